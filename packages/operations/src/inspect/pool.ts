/** A list that holds equal JSON values once. */
export class Pool<T> {
  readonly items: T[] = [];
  private readonly indexes = new Map<string, number>();

  /** Gives the index of the item with this identity. `make` is called only for a new one. */
  indexOf(identity: unknown, make: () => T): number {
    const key = JSON.stringify(identity);
    const index = this.indexes.get(key) ?? this.items.push(make()) - 1;
    this.indexes.set(key, index);
    return index;
  }

  add(item: T): number {
    return this.indexOf(item, () => item);
  }
}
