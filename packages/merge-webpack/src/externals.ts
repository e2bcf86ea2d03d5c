import {
  fingerprint,
  isList,
  isPlain,
  rulesOf,
  withoutForm,
  type Merging,
  type Plain,
  type Rules,
} from '@presetkit/merge-deep';
import { byKind } from './kinds';
import { each, listOf, LISTS_REPLACE, writtenItems } from './lists';

/** webpack takes the first item that makes a request external, so the later ones go first. */
function mergeAsLists(current: unknown, next: unknown, rules: Rules, merging: Merging): unknown[] {
  const inherited = listOf(current);
  const holders = new Map<string, Plain[]>();
  for (const item of inherited.filter(isPlain))
    for (const key of Object.keys(item))
      if (!holders.get(key)?.push(item)) holders.set(key, [item]);

  const replaced = new Set<string>();
  const later = writtenItems(next).map(({ value, at }) => {
    if (!isPlain(value)) {
      replaced.add(fingerprint(value));
      return value;
    }
    // After `false` webpack asks the next item, so a request must leave the earlier ones.
    const taken: Plain = {};
    for (const key of Object.keys(value)) {
      if (value[key] === undefined) continue;
      replaced.add(fingerprint(key));
      for (const holder of holders.get(key)?.reverse() ?? []) {
        taken[key] = holder[key];
        delete holder[key];
      }
      holders.delete(key);
    }
    return merging.mergeItem(taken, value, rules, ...at);
  });
  const kept = inherited.filter((item) => isPlain(item) || !replaced.has(fingerprint(item)));
  return [...later, ...kept].filter((item) => !isPlain(item) || Object.keys(item).length > 0);
}

/** A target for each kind of library, or `{ external, sideEffects }`. */
const TARGET = rulesOf(
  {
    arrays: 'replace',
    form: byKind((value) => value.external !== undefined || typeof value.sideEffects === 'boolean'),
  },
  each(LISTS_REPLACE, 'external', '*'),
);

const REQUESTS: Record<string, Rules> = { '*': TARGET, byLayer: rulesOf({}) };
(REQUESTS.byLayer as Rules).others = rulesOf({}, REQUESTS);

/** Objects merge. Names, RegExps, functions and lists of them all are gathered in one list. */
export const EXTERNALS = rulesOf(
  {
    form: {
      merge: (current, next, rules, merging) =>
        !isList(next) && (!current || (isPlain(current) && isPlain(next)))
          ? merging.merge(current, next, withoutForm(rules))
          : mergeAsLists(current, next, withoutForm(rules), merging),
      asList: listOf,
    },
  },
  REQUESTS,
);
