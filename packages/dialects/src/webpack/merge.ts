import { createDeepMerge } from '@presetkit/merge-deep';

const PLUGIN_LISTS = [
  'plugins',
  'optimization.minimizer',
  'resolve.plugins',
  'resolveLoader.plugins',
];
const RULES = ['module.rules.*', 'module.rules.*.oneOf.*'];

/** What a config hands on without looking inside. It may be vast, or contain itself. */
const REFERENCES = [
  ...PLUGIN_LISTS.map((list) => `${list}.*`),
  ...RULES.flatMap((rule) =>
    ['', '.use', '.use.*'].map((loader) => `${rule}${loader}.options.implementation`),
  ),
];

/** The paths of a webpack config that are kept by reference, as rules of a merger. */
export function referencesUnder(prefix: string): Record<string, 'reference'> {
  return Object.fromEntries(REFERENCES.map((path) => [prefix + path, 'reference']));
}

const isSyncFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  Object.prototype.toString.call(value) === '[object Function]';

/** Two functions become one, which merges what they return. */
function joinFunctions(earlier: unknown, later: unknown): unknown {
  if (!isSyncFunction(earlier) || !isSyncFunction(later)) return undefined;
  return (...args: unknown[]) =>
    mergeExtended({ value: earlier(...args) }, { value: later(...args) }).value;
}

/** What `merge` of webpack-merge does, which both CLIs use for `extends`: every list is appended. */
export const mergeExtended = createDeepMerge({
  rules: referencesUnder(''),
  customizer: joinFunctions,
});
