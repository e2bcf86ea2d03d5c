import {
  createVariant,
  isList,
  isPlain,
  rulesOf,
  withoutForm,
  type Form,
} from '@presetkit/merge-deep';
import { HTML } from './html';
import { LIBRARY } from './library';
import { listOf, namesRule } from './lists';
import { mergeSteps } from './order';

/** One module takes the place of another, as a project's entry does a default. With a list, both count. */
const MODULES: Form = {
  merge: (current, next, rules, merging) =>
    isList(next) || (isList(current) && typeof next === 'string')
      ? mergeSteps(current, next, withoutForm(rules), merging)
      : merging.merge(current, next, withoutForm(rules)),
  asList: (current) => (typeof current === 'string' ? listOf(current) : current),
};

/** Modules, or an object that has them under `key`. Where both forms meet, the object is the one to use. */
function modulesOr(key: string): Form {
  const long = (value: unknown): unknown => (!value || isPlain(value) ? value : { [key]: value });
  return {
    ...MODULES,
    listKey: key,
    merge: (current, next, rules, merging) =>
      isPlain(current) || isPlain(next)
        ? merging.merge(long(current), long(next), withoutForm(rules))
        : MODULES.merge(current, next, rulesOf({}), merging),
  };
}

const POINT = rulesOf(
  { form: modulesOr('import') },
  { import: rulesOf({ form: MODULES }), dependOn: namesRule(), library: LIBRARY, html: HTML },
);
const STATIC = modulesOr('main');

/** A copy in which directives are not yet applied. An entry is never nested deeper than this. */
function snapshot(value: unknown, depth = 12): unknown {
  if (depth === 0) return value;
  if (isList(value)) return value.map((item) => snapshot(item, depth - 1));
  return isPlain(value)
    ? Object.fromEntries(
        Object.entries(value).map(([key, inner]) => [key, snapshot(inner, depth - 1)]),
      )
    : value;
}

/** webpack calls an entry function at every build, so what it gives can only be merged then. */
function mergeLater(...entries: unknown[]): () => unknown {
  const merge = (values: unknown[]): unknown =>
    createVariant({ name: 'webpackMerge', rules: rulesOf({}, { entry: ENTRY }) })(
      ...values.map((entry) => ({ entry })),
    ).entry;
  return function entry() {
    const values = entries.map((one) =>
      typeof one === 'function' ? (one as () => unknown)() : one,
    );
    const waits = values.some(
      (value) => typeof (value as PromiseLike<unknown> | undefined)?.then === 'function',
    );
    return waits ? Promise.all(values).then(merge) : merge(values);
  };
}

export const ENTRY = rulesOf(
  {
    form: {
      ...STATIC,
      merge(current, next, rules, merging) {
        if (typeof current !== 'function' && typeof next !== 'function')
          return STATIC.merge(current, next, rules, merging);
        return current ? mergeLater(current, snapshot(next)) : next;
      },
    },
  },
  { '*': POINT },
);
