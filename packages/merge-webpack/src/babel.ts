import {
  fingerprint,
  isList,
  rulesAt,
  rulesOf,
  withoutForm,
  type Form,
  type Rules,
} from '@presetkit/merge-deep';
import { listForm, listOf, mergeByName } from './lists';
import { betterId, moduleName } from './module-names';

const tupleOf = (entry: unknown): unknown[] => (isList(entry) ? entry : [entry]);

/** A package's name without a subpath. Babel completes no other id. */
const PACKAGE = /^(@[^/]+\/)?[^/]+$/;

/**
 * Equal for the ids that Babel takes for one: `@babel/env` and `@babel/preset-env`, `x` and
 * `babel-plugin-x`. The package `x` itself is another, which only `module:x` or a path names.
 */
function shortId(id: unknown): string {
  if (typeof id !== 'string') return fingerprint(id);
  const name = moduleName(id.replace(/^module:/, ''));
  if (!PACKAGE.test(name)) return name;
  const short = name
    .replace(/^@babel\/(preset|plugin)-/, '@babel/')
    .replace(/^(@[^/]+)\/babel-(preset|plugin)$/, '$1')
    .replace(/^(@[^/]+\/)?babel-(preset|plugin)-/, '$1');
  const isComplete = short !== name || /^@.*\/.*babel-(preset|plugin)(-|$)/.test(name);
  return isComplete || name === id ? short : `module:${name}`;
}

export function babelName(entry: unknown): string {
  const [id, , instance] = tupleOf(entry);
  return fingerprint([shortId(id), instance]);
}

const ENTRY: Form = {
  merge(current, next, rules, merging) {
    if (!current) return merging.merge(undefined, next, withoutForm(rules));
    const [[oldId, oldOptions], [id, options, ...instance]] = [tupleOf(current), tupleOf(next)];
    const merged =
      options === undefined
        ? oldOptions || undefined
        : merging.merge(oldOptions, options, rulesAt(rules, 1), 1);
    const better = typeof id === 'string' ? betterId(oldId, id) : oldId;
    return merged === undefined && instance.length === 0 ? better : [better, merged, ...instance];
  },
};

const ENTRIES = rulesOf(
  {
    form: {
      ...listForm(mergeByName(babelName)),
      asList: listOf,
      testFor: (pattern) =>
        typeof pattern === 'string'
          ? (entry) => shortId(tupleOf(entry)[0]) === shortId(pattern)
          : undefined,
    },
  },
  { '*': rulesOf({ form: ENTRY }) },
);

const BLOCK: Record<string, Rules> = { presets: ENTRIES, plugins: ENTRIES };

/** What babel-loader has beyond the rules of any loader. */
export const BABEL_LOADER = rulesOf(
  {},
  { options: rulesOf({}, { ...BLOCK, env: rulesOf({}, { '*': rulesOf({}, BLOCK) }) }) },
);
