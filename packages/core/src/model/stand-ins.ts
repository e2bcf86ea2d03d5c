import type { Values } from './values';

/** Makes an object that isn't plain, so that a merger has no reason to look inside. */
const REFERENCE = Object.create(Object.prototype, {
  constructor: { value: function Reference() {} },
  [Symbol.toStringTag]: { value: 'Reference', writable: true },
}) as object;

/**
 * Hides what is kept by reference from code that doesn't know our rules, and would merge it, copy
 * it or fill it with defaults. A stand-in reads like its original.
 */
export class StandIns {
  private readonly originals = new Map<object, object>();

  constructor(private readonly values: Values) {}

  hide<T>(value: T): T {
    return this.values.copy(value, (kept) => {
      const prototype = Object.getPrototypeOf(kept) as object | null;
      if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return kept;
      const standIn = Object.assign(Object.create(REFERENCE) as object, kept);
      this.originals.set(standIn, kept);
      return standIn;
    });
  }

  /** Like `hide`, for code that writes at any depth: instances get stand-ins too. */
  shield<T>(value: T): T {
    const inside = (kept: unknown): unknown => {
      if (Array.isArray(kept)) return Array.from(kept, standIn);
      const made = Object.create(REFERENCE) as object;
      // Lazily, since what is kept by reference may be vast, or contain itself.
      for (const key of Object.keys(kept as object)) {
        const get = (): unknown => standIn(Reflect.get(kept as object, key));
        Object.defineProperty(made, key, { enumerable: true, get, set: () => undefined });
      }
      return made;
    };
    const standIn = (kept: unknown): unknown => {
      if (!/Object|Array|Module/.test(Object.prototype.toString.call(kept).slice(8))) return kept;
      const made = inside(kept) as object;
      this.originals.set(made, kept as object);
      this.values.keepByReference(made);
      return made;
    };
    return this.values.copy(value, standIn);
  }

  /** What `shield` gave, with the originals back in it. */
  unshield<T>(value: T): T {
    return this.originals.size > 0 ? this.values.copy(value, this.reveal) : value;
  }

  readonly reveal = (value: object): object => this.originals.get(value) ?? value;
}
