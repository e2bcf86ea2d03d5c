/** An item's place in an `ItemList`. */
export interface Slot {
  value: unknown;
  /** Grows along the list, so that two slots can be compared without walking it. */
  order: number;
  previous: Slot;
  next: Slot;
}

/** The room that a slot at the end leaves for later ones before it. */
const GAP = 2 ** 20;

/** A linked list, in which an item is inserted or moved without shifting the others. */
export class ItemList {
  /** Stands before the first slot and after the last. */
  private readonly head = { value: undefined, order: 0 } as Slot;

  constructor(items: readonly unknown[]) {
    this.head.previous = this.head.next = this.head;
    for (const item of items) this.insertAfter(this.head.previous, item);
  }

  /** Gives the first slot that passes, and asks about none after it. */
  find(test: (slot: Slot, index: number) => boolean): Slot | undefined {
    for (let [slot, index] = [this.head.next, 0]; slot !== this.head; slot = slot.next)
      if (test(slot, index++)) return slot;
    return undefined;
  }

  slots(): Slot[] {
    const slots: Slot[] = [];
    for (let slot = this.head.next; slot !== this.head; slot = slot.next) slots.push(slot);
    return slots;
  }

  insertAfter(previous: Slot, value: unknown): Slot {
    const slot = { value, order: 0, previous, next: previous.next };
    previous.next = slot.next.previous = slot;
    // Dietz and Sleator's rule: spreading `count` slots over more than `count²` keeps renumbering rare.
    let [end, count] = [slot.next, 2];
    for (; end !== this.head && end.order - previous.order <= count * count; count++)
      end = end.next;
    const step = end === this.head ? GAP : (end.order - previous.order) / count;
    for (let one: Slot = slot; one !== end; one = one.next) one.order = one.previous.order + step;
    return slot;
  }

  remove({ previous, next }: Slot): void {
    previous.next = next;
    next.previous = previous;
  }
}
