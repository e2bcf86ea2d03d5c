import {
  fingerprint,
  isPlain,
  rulesOf,
  withoutForm,
  type Form,
  type Plain,
  type Rules,
} from '@presetkit/merge-deep';
import {
  DEFAULTS,
  listForm,
  listOf,
  mergeWritten,
  pairByName,
  writtenItems,
  type ListMerger,
} from './lists';

/** An item of a later layer, and the index of the inherited one that it takes the place of. */
export interface Paired<T> {
  value: T;
  position: number | undefined;
}

/**
 * One list in which `later` keeps its order. Its paired items share the places of their partners,
 * and its new ones go as near to the start, or to the end, as that order allows.
 */
export function interleave<T>(inherited: T[], later: Paired<T>[], side: 'start' | 'end'): T[] {
  const places = later.flatMap(({ position }) => position ?? []).sort((a, b) => a - b);
  const groups = inherited.map((item) => [item]);
  for (const place of places) groups[place] = [];
  const edge: T[] = [];
  let taken = 0;
  for (const { value, position } of later) {
    const index = position !== undefined ? taken++ : side === 'start' ? taken - 1 : taken;
    (groups[places[index] ?? -1] ?? edge).push(value);
  }
  return side === 'start' ? edge.concat(groups.flat()) : groups.flat().concat(edge);
}

/** For items that all run, in order. Those with one name merge, and the later list's order holds. */
export function mergeInOrder(nameOf: (item: unknown) => string): ListMerger {
  return (current, next, rules, merging) => {
    const inherited = listOf(current);
    const written = writtenItems(next);
    const pairs = pairByName(inherited, written, nameOf);
    const later = written.map((item, index) => {
      const position = pairs[index];
      return { position, value: mergeWritten(inherited[position ?? -1], item, rules, merging) };
    });
    return interleave(inherited, later, 'end');
  };
}

function withoutRepeats(items: unknown[]): unknown[] {
  return [...new Map(items.map((item) => [fingerprint(item), item])).values()];
}

/** `mergeInOrder` for names, each of which is there once. */
export const mergeSteps: ListMerger = (...given) =>
  withoutRepeats(mergeInOrder((item) => fingerprint(item))(...given));

export const STEPS = rulesOf({ form: listForm(mergeSteps) });

/**
 * For a list of which the first item that fits is used: the later items go first, and replace those
 * with their name. What came before the defaults stays before them.
 */
export function laterFirst(nameOf: (item: unknown) => unknown = (item) => item): ListMerger {
  return (current, next, rules, merging) => {
    const later = withoutRepeats(
      writtenItems(next).map((item) => mergeWritten(undefined, item, rules, merging)),
    );
    const names = new Set(later.map((item) => fingerprint(nameOf(item))));
    const kept = (items: unknown[]): unknown[] =>
      items.filter((item) => !names.has(fingerprint(nameOf(item))));
    const [before, after] = splitAtDefaults(listOf(current));
    const [first, last] = splitAtDefaults(later);
    return [...first, ...kept(before), ...last, ...kept(after)];
  };
}

function splitAtDefaults(items: unknown[]): [unknown[], unknown[]] {
  const index = items.indexOf(DEFAULTS);
  return index < 0 ? [items, []] : [items.slice(0, index), items.slice(index)];
}

export const LATER_FIRST = rulesOf({ form: listForm(laterFirst()) });

/** From the keys that an object had and those that a layer wrote: their new order, if they need one. */
export type KeyOrder = (inherited: string[], written: string[]) => string[] | undefined;

/** A form for an object whose keys are tried, or applied, in order. */
export function orderedKeys(order: KeyOrder): Form {
  return {
    merge(current, next, rules, merging) {
      const inherited = isPlain(current) ? Object.keys(current) : [];
      const merged = merging.merge(current, next, withoutForm(rules));
      if (inherited.length === 0 || !isPlain(next)) return merged;
      const draft = merged as Plain;
      const written = Object.keys(next).filter((key) => next[key] !== undefined);
      const keys = order(inherited, written);
      if (!keys) return draft;
      // An object's key can only be moved to its end, so those before the first change stay.
      const now = Object.keys(draft);
      const start = keys.findIndex((key, index) => key !== now[index]);
      for (const key of start < 0 ? [] : keys.slice(start)) {
        if (!Object.hasOwn(draft, key)) continue;
        const value = draft[key];
        delete draft[key];
        draft[key] = value;
      }
      return draft;
    },
  };
}

/** For an object in which the first key wins. A key that is written again only changes its value. */
export const newKeysFirst: KeyOrder = (inherited, written) => {
  const positions = new Map(inherited.map((key, index) => [key, index]));
  const later = written.map((value) => ({ value, position: positions.get(value) }));
  return interleave(inherited, later, 'start');
};

/** A list or an object that is applied from first to last, so that what is written later must come last. */
export function laterLast(below?: Record<string, Rules>): Rules {
  const form = orderedKeys((inherited, written) => [...inherited, ...written]);
  return rulesOf({ form, arrays: 'append' }, below);
}
