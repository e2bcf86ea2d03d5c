import {
  fingerprint,
  isList,
  isPlain,
  rulesOf,
  withoutForm,
  type Merging,
  type Rules,
} from '@presetkit/merge-deep';
import { listOf, LISTS_REPLACE, writtenItems } from './lists';

function mergeAsLists(current: unknown, next: unknown, rules: Rules, merging: Merging): unknown[] {
  const inherited = listOf(current);
  const known = new Set(inherited.map((item) => fingerprint(item)));
  const added: unknown[] = [];
  for (const { value, at } of writtenItems(next)) {
    if (!isPlain(value)) {
      if (!known.has(fingerprint(value))) added.push(value);
      continue;
    }
    const rest = { ...value };
    // webpack takes the first item that has a request, so a later layer must change that one.
    for (const [key, external] of Object.entries(value)) {
      const holder = inherited.find((item) => isPlain(item) && Object.hasOwn(item, key));
      if (!holder) continue;
      merging.merge(holder, { [key]: external }, rules, ...at);
      delete rest[key];
    }
    if (Object.keys(rest).length > 0) added.push(merging.mergeItem(undefined, rest, rules, ...at));
  }
  return [...inherited, ...added];
}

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
  { '*': LISTS_REPLACE },
);
