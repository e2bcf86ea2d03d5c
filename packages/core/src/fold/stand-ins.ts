import type { Data } from './data';

/** Makes an object that isn't plain, so that a merger has no reason to look inside. */
const REFERENCE = Object.create(Object.prototype, {
  constructor: { value: function Reference() {} },
  [Symbol.toStringTag]: { value: 'Reference' },
}) as object;

/**
 * Hides what is kept by reference from code that doesn't know our rules, and would merge it, copy
 * it or fill it with defaults. A stand-in reads like its original.
 */
export class StandIns {
  private readonly originals = new WeakMap<object, object>();

  constructor(private readonly data: Data) {}

  hide<T>(value: T): T {
    return this.data.copy(value, (kept) => {
      const prototype = Object.getPrototypeOf(kept) as object | null;
      if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return kept;
      const standIn = Object.assign(Object.create(REFERENCE) as object, kept);
      this.originals.set(standIn, kept);
      return standIn;
    });
  }

  readonly reveal = (value: object): object => this.originals.get(value) ?? value;
}
