import { types } from 'node:util';
import { fingerprint } from './fingerprint';
import { isPlain, keysOf, ownValue } from './values';

/**
 * Whether `pattern` picks out `item`. An object matches whatever has those fields, a RegExp also
 * matches strings, and anything else must be equal.
 */
export function matches(item: unknown, pattern: unknown): boolean {
  if (Object.is(item, pattern)) return true;
  if (types.isRegExp(pattern) && typeof item === 'string') return item.search(pattern) >= 0;
  if (typeof pattern !== 'object') return item === pattern;
  if (!isPlain(pattern)) return fingerprint(item) === fingerprint(pattern);
  if (typeof item !== 'object' || item === null) return false;
  const keys = keysOf(pattern);
  if (keys.length === 0) return isPlain(item) && keysOf(item).length === 0;
  return keys.every((key) => matches(ownValue(item, key), ownValue(pattern, key)));
}
