import {
  checkOptions,
  describeValue,
  didYouMean,
  invalidOption,
  is,
  type OptionCheck,
} from '@presetkit/errors';
import { DATA_FORMATS } from '@presetkit/formats';
import { DEFAULT_LIMITS } from './limits';
import type { EngineOptions } from './types';

const PROCESSES = ['append', 'prepend', 'replace', 'deep'];

const objectOrFalse: OptionCheck = [
  'an object or false',
  (value) => value === false || is.object[1](value),
];
const keyPaths: OptionCheck = [
  'a list of key paths',
  (value) => Array.isArray(value) && value.every(is.name[1]),
];
const recordOf = (expected: string, test: (value: unknown) => boolean): OptionCheck => [
  expected,
  (value) => is.object[1](value) && Object.values(value).every(test),
];
const schema: OptionCheck = [
  'a JSON Schema or a Standard Schema',
  (value) => is.object[1](value) || (typeof value === 'function' && '~standard' in value),
];
const enginePlugins: OptionCheck = [
  'a list of { name, apply }',
  (value) =>
    Array.isArray(value) &&
    value.every(
      (plugin: { name?: unknown; apply?: unknown }) =>
        is.object[1](plugin) && is.name[1](plugin.name) && is.function[1](plugin.apply),
    ),
];

export const ENGINE_OPTIONS: Readonly<Record<keyof EngineOptions, OptionCheck>> = {
  name: is.name,
  presets: objectOrFalse,
  plugins: objectOrFalse,
  merger: is.function,
  keys: is.object,
  schema,
  jsonSchema: is.object,
  layerSchema: schema,
  call: is.function,
  props: is.object,
  api: is.anything,
  paths: keyPaths,
  secrets: keyPaths,
  allowCode: is.boolean,
  formats: recordOf(
    `an object of parser functions, or of ${DATA_FORMATS.join(', ')}`,
    (value) => is.function[1](value) || DATA_FORMATS.includes(value as string),
  ),
  blocks: recordOf('an object of { when, omit, presetsFirst }', (value) =>
    is.function[1]((value as { when?: unknown } | null)?.when),
  ),
  plain: is.boolean,
  skipImports: ['a list of package names', keyPaths[1]],
  limits: is.object,
  use: enginePlugins,
};

export const RESOLVE_OPTIONS = { cwd: is.name, env: is.string, filename: is.name };

const NAMING_OPTIONS = {
  key: [
    'a key or a list of keys',
    (value) => [value].flat().length > 0 && [value].flat().every(is.name[1]),
  ],
  prefix: is.strings,
  org: is.name,
  orgPrefix: is.strings,
  strict: is.boolean,
  alias: recordOf('an object of ids', is.name[1]),
} satisfies Record<string, OptionCheck>;

/** Checks what lies inside the engine's options, whose own names and types are already checked. */
export function checkNestedOptions({
  presets,
  plugins,
  limits,
  keys = {},
  blocks = {},
}: EngineOptions<unknown>): void {
  if (presets)
    checkOptions('"presets"', presets, {
      ...NAMING_OPTIONS,
      dedupe: is.boolean,
      unusedOptions: ['"error" or "ignore"', (value) => value === 'error' || value === 'ignore'],
    });
  if (plugins) checkOptions('"plugins"', plugins, NAMING_OPTIONS);
  if (limits) {
    checkOptions(
      '"limits"',
      limits,
      Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, is.count])),
    );
  }
  for (const [key, block] of Object.entries(blocks))
    checkOptions(`"blocks.${key}"`, block, {
      when: is.function,
      omit: keyPaths,
      presetsFirst: is.boolean,
    });
  for (const [key, hooks] of Object.entries(keys)) {
    const owner = `"keys.${key}"`;
    checkOptions(owner, hooks, {
      preprocess: is.function,
      validate: is.function,
      process: is.anything,
    });
    const { process } = hooks;
    if (process === undefined || typeof process === 'function' || PROCESSES.includes(process))
      continue;
    const given = typeof process === 'string' ? `"${process}"` : describeValue(process);
    throw invalidOption(
      `The option "process" of ${owner} must be a function or one of ${PROCESSES.join(', ')}, not ${given}`,
      didYouMean(String(process), PROCESSES),
    );
  }
}
