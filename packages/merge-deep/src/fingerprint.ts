import { types } from 'node:util';
import { isList, isPlain, keysOf, ownValue } from './values';

const objectIds = new WeakMap<object, number>();
const symbolIds = new Map<symbol, number>();
let lastId = 0;

function identity<T>(
  value: T,
  ids: { get(key: T): number | undefined; set(key: T, id: number): unknown },
): string {
  if (ids.get(value) === undefined) ids.set(value, ++lastId);
  return `#${ids.get(value)}`;
}

function print(value: unknown, ancestors: object[], kept?: WeakSet<object>): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return identity(value, symbolIds);
  if (typeof value === 'function') return identity<object>(value, objectIds);
  if (typeof value !== 'object' || value === null) return String(value);
  if (types.isRegExp(value)) return `R${JSON.stringify(String(value))}`;
  if (types.isDate(value)) return `D${value.getTime()}`;
  if (kept?.has(value) || ancestors.includes(value)) return identity(value, objectIds);

  const inside = [...ancestors, value];
  if (isList(value)) return `[${value.map((item) => print(item, inside, kept)).join()}]`;
  if (!isPlain(value)) return identity(value, objectIds);
  const fields = keysOf(value)
    .filter((key) => ownValue(value, key) !== undefined)
    .map((key) => `${print(key, inside)}:${print(ownValue(value, key), inside, kept)}`);
  return `{${fields.sort().join()}}`;
}

/**
 * A text that two values share exactly when they are equal: data by content in any key order,
 * RegExps and Dates by value, and everything else, `kept` included, by identity.
 */
export function fingerprint(value: unknown, kept?: WeakSet<object>): string {
  return print(value, [], kept);
}
