import { fingerprint } from './fingerprint';
import type { Merging } from './merging';
import { rulesAt, type ArrayStrategy, type MatchBy, type Rules } from './rules';
import { ownValue } from './values';

type Identify = (item: unknown) => string | undefined;

// Kept from layer to layer, so that a long list isn't read again for each. Whatever else changes a
// draft's list makes a new array, which has no index yet.
const indexes = new WeakMap<unknown[], Map<string, number>>();

function indexOf(list: unknown[], identify: Identify): Map<string, number> {
  let index = indexes.get(list);
  if (!index) {
    indexes.set(list, (index = new Map()));
    addToIndex(index, list, 0, identify);
  }
  return index;
}

function addToIndex(
  index: Map<string, number>,
  list: unknown[],
  from: number,
  identify: Identify,
): void {
  for (let position = from; position < list.length; position++) {
    const id = identify(list[position]);
    if (id !== undefined && !index.has(id)) index.set(id, position);
  }
}

export function copyItems(
  items: readonly unknown[],
  rules: Rules | undefined,
  merging: Merging,
): unknown[] {
  const copies: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const isLeaf = typeof item !== 'object' || item === null;
    copies.push(isLeaf ? item : merging.mergeItem(undefined, item, rulesAt(rules, index), index));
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
  const index = indexOf(draft, identify);
  const inherited = draft.length;
  next.forEach((item, at) => {
    const id = identify(item);
    const position = (id === undefined ? undefined : index.get(id)) ?? draft.length;
    // A bare name only asks for the item to be there, and must not wipe its other fields.
    if (position < inherited && typeof item !== 'object') return;
    draft[position] = merging.mergeItem(draft[position], item, rulesAt(rules, at), at);
  });
  // Indexed only now: items are matched across layers, never within one.
  addToIndex(index, draft, inherited, identify);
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
    const index = indexOf(draft, fingerprint);
    for (const item of items) {
      const id = fingerprint(item);
      if (!index.has(id)) index.set(id, draft.push(item) - 1);
    }
    return draft;
  }
  if (strategy === 'replace' || draft.length === 0) return items;
  if (strategy === 'prepend') return items.concat(draft);
  for (const item of items) draft.push(item);
  return draft;
}
