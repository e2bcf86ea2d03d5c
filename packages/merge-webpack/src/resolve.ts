import {
  fingerprint,
  isList,
  isPlain,
  ownValue,
  rulesOf,
  withoutForm,
} from '@presetkit/merge-deep';
import { LISTS_REPLACE, mergeByName, SET } from './lists';
import { pluginsRule } from './plugins';

/** Aliases in their list form. In the object form, a closing `$` is `onlyModule`. */
function aliasList(aliases: unknown): unknown[] {
  if (!isPlain(aliases)) return isList(aliases) ? aliases : [];
  return Object.entries(aliases).flatMap(([name, alias]) => {
    if (alias === undefined) return [];
    return name.endsWith('$')
      ? { name: name.slice(0, -1), alias, onlyModule: true }
      : { name, alias };
  });
}

const mergeAliases = mergeByName((item) =>
  fingerprint([ownValue(item, 'name'), Boolean(ownValue(item, 'onlyModule'))]),
);

const ALIASES = rulesOf(
  {
    form: {
      merge: (current, next, rules, merging) =>
        isList(next) || (isList(current) && isPlain(next))
          ? mergeAliases(aliasList(current), aliasList(next), rules, merging)
          : merging.merge(current, next, withoutForm(rules)),
    },
  },
  { '*': LISTS_REPLACE },
);

/** For `resolve`, `resolveLoader`, and the `resolve` of a rule. Its lists are sets of names. */
export const RESOLVE = rulesOf(
  {},
  {
    alias: ALIASES,
    fallback: ALIASES,
    extensionAlias: LISTS_REPLACE,
    plugins: pluginsRule([]),
    '*': SET,
  },
);
RESOLVE.named.set('byDependency', rulesOf({}, { '*': RESOLVE }));
