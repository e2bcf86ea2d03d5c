import { fingerprint } from './fingerprint';
import { rulesAt, type ArrayStrategy, type MatchBy, type Merging, type Rules } from './rules';
import { ownValue } from './values';

type Identify = (item: unknown) => string | undefined;

// Kept from layer to layer, so that a long list isn't read again for each. A draft's list only
// grows at its end: any other change makes a new array, which has no index yet.
const indexes = new WeakMap<unknown[], { positions: Map<string, number>; length: number }>();

function indexOf(list: unknown[], identify: Identify): Map<string, number> {
  const index = indexes.get(list) ?? { positions: new Map<string, number>(), length: 0 };
  indexes.set(list, index);
  for (; index.length < list.length; index.length++) {
    const id = identify(list[index.length]);
    if (id !== undefined && !index.positions.has(id)) index.positions.set(id, index.length);
  }
  return index.positions;
}

export function copyItems(
  items: readonly unknown[],
  rules: Rules | undefined,
  merging: Merging,
): unknown[] {
  // A list that is pushed to takes room for 17 items, and most have two or three.
  const copies = [...items];
  for (let index = 0; index < copies.length; index++) {
    const item = copies[index];
    if (typeof item === 'object' && item !== null)
      copies[index] = merging.mergeItem(undefined, item, rulesAt(rules, index), index);
  }
  return copies;
}

function mergeMatched(
  draft: unknown[],
  next: unknown[],
  field: string,
  rules: Rules | undefined,
  merging: Merging,
): unknown[] {
  const identify: Identify = (item) => {
    const id = typeof item === 'object' ? ownValue(item, field) : item;
    return id === undefined ? undefined : fingerprint(id);
  };
  // Taken before any item is added: items are matched across layers, never within one.
  const index = indexOf(draft, identify);
  const inherited = draft.length;
  next.forEach((item, at) => {
    const id = identify(item);
    const position = (id === undefined ? undefined : index.get(id)) ?? draft.length;
    // A bare name only asks for the item to be there, and must not wipe its other fields.
    if (position < inherited && typeof item !== 'object') return;
    draft[position] = merging.mergeItem(draft[position], item, rulesAt(rules, at), at);
  });

  return draft;
}

/** Merges `next` into `draft`, which it may change. */
export function mergeLists(
  draft: unknown[],
  next: unknown[],
  strategy: ArrayStrategy | MatchBy,
  rules: Rules | undefined,
  merging: Merging,
): unknown[] {
  if (typeof strategy === 'object')
    return mergeMatched(draft, next, strategy.matchBy, rules, merging);
  const items = copyItems(next, rules, merging);
  if (strategy === 'unique') {
    for (const item of items)
      if (!indexOf(draft, fingerprint).has(fingerprint(item))) draft.push(item);
    return draft;
  }
  if (strategy === 'replace' || draft.length === 0) return items;
  if (strategy === 'prepend') return items.concat(draft);
  for (const item of items) draft.push(item);
  return draft;
}
