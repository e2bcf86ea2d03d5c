import type { Key } from '@presetkit/errors';
import {
  fingerprint,
  isList,
  rulesAt,
  rulesOf,
  withoutForm,
  type Form,
  type Merging,
  type Rules,
} from '@presetkit/merge-deep';

/** Stands for webpack's own defaults in a list. */
export const DEFAULTS = '...';

/** A value as the list that it stands for. Falsy items are what `condition && item` leaves. */
export function listOf(value: unknown): unknown[] {
  return (isList(value) ? value : [value]).filter(Boolean);
}

/** An item of a layer's list, and the keys from that list to it. */
export interface Written {
  value: unknown;
  at: Key[];
}

/** Like `listOf`, for a layer's value, whose places errors must name. */
export function writtenItems(value: unknown): Written[] {
  const all = isList(value)
    ? value.map((item, index) => ({ value: item, at: [index] }))
    : [{ value, at: [] }];
  return all.filter((item) => item.value);
}

export function mergeWritten(
  current: unknown,
  { value, at }: Written,
  rules: Rules,
  merging: Merging,
): unknown {
  return merging.mergeItem(current, value, rulesAt(rules, at[0] ?? 0), ...at);
}

/** Adds the items that are not there yet. One that is written before `'...'` stays before it. */
export function mergeSets(
  current: unknown,
  next: unknown,
  rules: Rules,
  merging: Merging,
): unknown[] {
  const items = listOf(current);
  const known = new Set(items.map((item) => fingerprint(item)));
  const written = writtenItems(next);
  const defaultsAt = items.includes(DEFAULTS)
    ? written.findIndex(({ value }) => value === DEFAULTS)
    : -1;
  for (const [index, item] of written.entries()) {
    const id = fingerprint(item.value);
    if (known.has(id)) continue;
    known.add(id);
    items.splice(
      index < defaultsAt ? items.indexOf(DEFAULTS) : items.length,
      0,
      mergeWritten(undefined, item, rules, merging),
    );
  }
  return items;
}

/** Makes one list of two. In the place of either there may be a lone value. */
export type ListMerger = (
  current: unknown,
  next: unknown,
  rules: Rules,
  merging: Merging,
) => unknown[];

/** A form for two lists. Any other value is left to the fold. */
export function listForm(
  merge: (current: unknown[], next: unknown[], rules: Rules, merging: Merging) => unknown[],
): Form {
  return {
    merge: (current, next, rules, merging) =>
      isList(next)
        ? merge(isList(current) ? current : [], next, rules, merging)
        : merging.merge(current, next, withoutForm(rules)),
  };
}

/** A list without repeats. */
export const SET = rulesOf({ form: listForm(mergeSets) });

/** A list in which repeats mean something, or in which the last item wins. */
export const APPEND = rulesOf({ arrays: 'append' });

/** The same rules for several keys. */
export function each(rules: Rules, ...keys: string[]): Record<string, Rules> {
  return Object.fromEntries(keys.map((key) => [key, rules]));
}

/** A list without repeats, for which a lone value may stand. `split` reads a lone value. */
export function namesRule(
  join: ListMerger = mergeSets,
  split: (value: unknown) => unknown = (value) => value,
): Rules {
  const merge: Form['merge'] = (current, next, rules, merging) =>
    current || isList(next)
      ? join(split(current), split(next), rules, merging)
      : merging.merge(undefined, next, withoutForm(rules));
  return rulesOf({ form: { merge, asList: (current) => listOf(split(current)) } });
}

/** Like `namesRule`, except that a value for which `standsAlone` holds replaces, and is replaced. */
export function namesOr(standsAlone: (value: unknown) => boolean): Rules {
  const names = namesRule().form as Form;
  const merge: Form['merge'] = (current, next, rules, merging) =>
    names.merge(
      standsAlone(current) || standsAlone(next) ? undefined : current,
      next,
      rules,
      merging,
    );
  return rulesOf({ form: { ...names, merge } });
}

/** Objects merge and lists are replaced, at every depth. */
export const LISTS_REPLACE = rulesOf({ arrays: 'replace' });
LISTS_REPLACE.others = LISTS_REPLACE;

/** For each written item, the index of the inherited one with its name. Each is taken once, in order. */
export function pairByName(
  inherited: unknown[],
  written: Written[],
  nameOf: (item: unknown) => string,
): (number | undefined)[] {
  const free = new Map<string, number[]>();
  for (const [index, item] of inherited.entries()) {
    const name = nameOf(item);
    if (!free.get(name)?.push(index)) free.set(name, [index]);
  }
  return written.map(({ value }) => free.get(nameOf(value))?.shift());
}

/** Merges the items that have one name, in the place of the first, and appends the rest. */
export function mergeByName(nameOf: (item: unknown) => string): ListMerger {
  return (current, next, rules, merging) => {
    const items = listOf(current);
    const written = writtenItems(next);
    const pairs = pairByName(items, written, nameOf);
    for (const [index, item] of written.entries()) {
      const position = pairs[index] ?? items.length;
      items[position] = mergeWritten(items[position], item, rules, merging);
    }
    return items;
  };
}
