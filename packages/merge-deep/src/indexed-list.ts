import { ItemList, type Slot } from './item-list';
import type { ItemQuery, Lookup } from './item-query';

/** An index costs as much as several searches of the whole list, and most directives need fewer. */
const SEARCHES_WITHOUT_INDEX = 8;

/** Slots by key. Each group has its last slot first, since edits tend to go down the list. */
class Index {
  private readonly groups = new Map<string | undefined, Slot[]>();

  constructor(
    private readonly keyOf: Lookup['keyOf'],
    slots: Slot[],
  ) {
    for (const slot of slots.reverse()) this.groupOf(slot).push(slot);
  }

  get(key: string | undefined): Slot[] {
    return this.groups.get(key) ?? [];
  }

  /** Adds a slot, or takes it out if it is there. */
  toggle(slot: Slot): void {
    const group = this.groupOf(slot);
    let [low, high] = [0, group.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((group[middle] as Slot).order > slot.order) low = middle + 1;
      else high = middle;
    }
    if (group[low] === slot) group.splice(low, 1);
    else group.splice(low, 0, slot);
  }

  private groupOf({ value }: Slot): Slot[] {
    const key = this.keyOf(value);
    if (!this.groups.has(key)) this.groups.set(key, []);
    return this.get(key);
  }
}

/** A list that finds items for many patterns, while it is changed, without reading all items for each. */
export class IndexedList {
  private readonly list: ItemList;
  private readonly indexes = new Map<string, Index>();
  private readonly searches = new Map<string, number>();
  private functions: number;

  constructor(items: readonly unknown[]) {
    this.list = new ItemList(items);
    this.functions = items.filter((item) => typeof item === 'function').length;
  }

  get hasFunctions(): boolean {
    return this.functions > 0;
  }

  slots(): Slot[] {
    return this.list.slots();
  }

  first({ test, lookups }: ItemQuery): Slot | undefined {
    const groups = this.groupsFor(lookups);
    if (!groups) return this.list.find(({ value }, index) => test(value, index));
    return groups
      .flatMap((group) => group.findLast(({ value }) => test(value, -1)) ?? [])
      .sort((a, b) => a.order - b.order)[0];
  }

  all({ test, lookups }: ItemQuery): Slot[] {
    const slots = this.groupsFor(lookups)?.flat() ?? this.slots();
    return slots.filter(({ value }, index) => test(value, index));
  }

  insertAfter(previous: Slot, value: unknown): Slot {
    const slot = this.list.insertAfter(previous, value);
    this.note(slot, 1);
    return slot;
  }

  /** An item may be changed only while it is out of the list. Its slot still knows its neighbours. */
  remove(slot: Slot): void {
    this.note(slot, -1);
    this.list.remove(slot);
  }

  private note(slot: Slot, change: 1 | -1): void {
    if (typeof slot.value === 'function') this.functions += change;
    for (const index of this.indexes.values()) index.toggle(slot);
  }

  private groupsFor(lookups: Lookup[] | undefined): Slot[][] | undefined {
    const [first] = lookups ?? [];
    if (!lookups || !first) return undefined;
    const searches = (this.searches.get(first.kind) ?? 0) + 1;
    this.searches.set(first.kind, searches);
    if (searches <= SEARCHES_WITHOUT_INDEX) return undefined;
    return lookups.flatMap(({ kind, key, keyOf }) => {
      const index = this.indexes.get(kind) ?? new Index(keyOf, this.slots());
      this.indexes.set(kind, index);
      return [index.get(key), index.get(undefined)];
    });
  }
}
