import type { Key } from '@presetkit/errors';

export type Plain = Record<string, unknown>;

/** A plain object, for code that reads or writes its symbol keys too. */
export type Fields = Record<string | symbol, unknown>;

// On the global object, because a preset may bring its own copy of presetkit.
const shared = globalThis as Record<symbol, WeakSet<object> | undefined>;
const opaqueValues = (shared[Symbol.for('presetkit.opaque')] ??= new WeakSet());

const labels = new WeakMap<object, string>();

/**
 * Marks a value to be kept by reference: never merged, copied or frozen. Returns it unchanged.
 * The commands print a `label` that is a string in place of its content.
 */
export function opaque<T>(value: T, label?: unknown): T {
  if (typeof value !== 'object' || value === null) return value;
  opaqueValues.add(value);
  // As the callback of `map`, it gets an index here.
  if (typeof label === 'string') labels.set(value, label);
  return value;
}

export function labelOf(value: object): string | undefined {
  return labels.get(value);
}

/** True for an object of any realm that is merged and copied key by key. */
export function isPlain(value: unknown): value is Plain {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype !== Object.prototype && prototype !== null) {
    const isRoot = Object.getPrototypeOf(prototype) === null;
    if (!isRoot || !Object.hasOwn(prototype, 'isPrototypeOf')) return false;
  }
  const { __esModule, [Symbol.toStringTag]: tag } = value as Record<PropertyKey, unknown>;
  return tag === undefined && __esModule !== true && !opaqueValues.has(value);
}

/** True for an array that is merged and copied item by item. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !opaqueValues.has(value);
}

/** A value's own property: `constructor` and `toString` are keys like any other. */
export function ownValue(holder: unknown, key: Key | symbol): unknown {
  if ((typeof holder !== 'object' && typeof holder !== 'function') || !holder) return undefined;
  return Object.hasOwn(holder, key) ? (holder as Fields)[key] : undefined;
}

/** The symbols that a spread would take along. */
export function symbolsOf(holder: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(holder);
  if (symbols.length === 0) return symbols;
  return symbols.filter(Object.prototype.propertyIsEnumerable, holder);
}

/** Like `Object.keys`, with the symbols too. */
export function keysOf(holder: object): (string | symbol)[] {
  const symbols = symbolsOf(holder);
  return symbols.length === 0 ? Object.keys(holder) : [...Object.keys(holder), ...symbols];
}

/** The value at a path of own properties. */
export function valueAt(root: unknown, path: readonly (Key | symbol)[]): unknown {
  return path.reduce(ownValue, root);
}

/** A new object with the same keys, and what `map` makes of each value. */
export function mapValues(record: object, map: (value: unknown, key: string) => unknown): Plain {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
