import { closest, formatPath, type Key } from '@presetkit/errors';
import { badDirective, type ListPatch } from './directives';
import { IndexedList } from './indexed-list';
import type { Slot } from './item-list';
import { queryFor, type ItemQuery } from './item-query';
import { rulesAt, type Merging, type Rules } from './rules';
import { isList, isPlain, ownValue } from './values';

/** An inherited list while `$remove` and `$patch` are applied to it. */
export class ListEdit {
  private readonly list: IndexedList;
  /** Only such a rule needs an item's position, which takes a walk of the list. */
  private readonly hasRuleByIndex: boolean;

  constructor(
    items: readonly unknown[],
    private readonly rules: Rules | undefined,
    private readonly merging: Merging,
  ) {
    this.list = new IndexedList(items);
    this.hasRuleByIndex = [...(rules?.named.keys() ?? [])].some((key) => /^\d+$/.test(key));
  }

  get items(): unknown[] {
    return this.list.slots().map(({ value }) => value);
  }

  remove(patterns: readonly unknown[]): void {
    const removed = new Set<Slot>();
    const unmatched: number[] = [];
    for (const [index, pattern] of patterns.entries()) {
      const found = this.list.all(this.query(pattern, ['$remove', index]));
      for (const slot of found) removed.add(slot);
      // `condition && pattern` asks for nothing.
      if (found.length === 0 && pattern !== false && pattern != null) unmatched.push(index);
    }
    this.warnOfUnmatched(patterns, unmatched);
    for (const slot of removed) this.list.remove(slot);
  }

  patch(patch: ListPatch, at: Key[]): void {
    const { list } = this;
    let slot = this.find(patch.match, [...at, 'match']);
    if (patch.set !== undefined) {
      const rules = rulesAt(this.rules, this.hasRuleByIndex ? list.slots().indexOf(slot) : 0);
      const current = isPlain(patch.set) ? slot.value : undefined;
      list.remove(slot);
      const merged = this.merging.mergeItem(current, patch.set, rules, ...at, 'set');
      slot = list.insertAfter(slot.previous, merged);
    }
    for (const side of ['before', 'after'] as const) {
      if (patch[side] === undefined || isList(patch[side])) continue;
      list.remove(slot);
      const hint = `To insert an item and not move one, give "${side}" a list.`;
      const other = this.find(patch[side], [...at, side], hint);
      slot = list.insertAfter(side === 'after' ? other : other.previous, slot.value);
    }
    if (isList(patch.after)) this.insert(slot, patch.after, [...at, 'after']);
    if (isList(patch.before)) this.insert(slot.previous, patch.before, [...at, 'before']);
  }

  private insert(after: Slot, items: readonly unknown[], at: Key[]): void {
    let last = after;
    for (const copy of newItems(items, this.rules, this.merging, at))
      last = this.list.insertAfter(last, copy);
  }

  private find(pattern: unknown, at: Key[], hint?: string): Slot {
    const slot = this.list.first(this.query(pattern, at));
    if (slot) return slot;
    const summary = `$patch matches none of the ${this.items.length} items that it could change`;
    throw badDirective(summary, [...this.merging.path, ...at], hint);
  }

  private query(written: unknown, at: Key[]): ItemQuery {
    const pattern = this.merging.mergeItem(undefined, written, undefined, ...at);
    return queryFor(pattern, this.rules, this.list.hasFunctions);
  }

  /** One warning for the whole directive. It quotes no item, since that may be a secret. */
  private warnOfUnmatched(patterns: readonly unknown[], [first, ...others]: number[]): void {
    const { warn, path } = this.merging;
    if (!warn || first === undefined) return;
    const { items } = this;
    const more = others.length > 0 ? `, and the same goes for ${others.length} more` : '';
    const what = `Pattern ${first + 1} of $remove matches nothing in "${formatPath(path)}"${more}`;
    const hint =
      items.length === 0
        ? 'No earlier layer has put an item there.'
        : this.hintFor(patterns[first], items);
    warn('UNMATCHED_ITEM', what, ['$remove', first], hint);
  }

  private hintFor(pattern: unknown, items: unknown[]): string | undefined {
    const strategy = this.rules?.strategy;
    const names = items.map((item) =>
      typeof strategy === 'object' && isPlain(item) ? ownValue(item, strategy.matchBy) : item,
    );
    const texts = names.filter((name) => typeof name === 'string');
    const near = typeof pattern === 'string' ? closest(pattern, texts) : undefined;
    return near && `Did you mean item ${names.indexOf(near) + 1} of the inherited list?`;
  }
}

/** Copies of the items that a directive brings in at `at`. */
export function newItems(
  items: readonly unknown[],
  rules: Rules | undefined,
  merging: Merging,
  at: Key[],
): unknown[] {
  return items.map((item, index) =>
    merging.mergeItem(undefined, item, rulesAt(rules, index), ...at, index),
  );
}
