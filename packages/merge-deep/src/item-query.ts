import { types } from 'node:util';
import { fingerprint } from './fingerprint';
import { matches } from './matches';
import type { Rules } from './rules';
import { isPlain, ownValue, valueAt } from './values';

/** Narrows down the items that a pattern may match: they have its `key`, or none. */
export interface Lookup {
  /** Equal for lookups that have the same `keyOf`. */
  kind: string;
  key: string | undefined;
  keyOf: (item: unknown) => string | undefined;
}

/** A directive's pattern, as a way to find items. */
export interface ItemQuery {
  test: (item: unknown, index: number) => boolean;
  /** Between them they lead to every item that passes. Without them, each item must be tested. */
  lookups?: Lookup[];
}

type Leaf = [path: string[], isRegExp: boolean];

function leavesOf(pattern: unknown, path: string[]): Leaf[] {
  if (!isPlain(pattern)) return [[path, types.isRegExp(pattern)]];
  return Object.keys(pattern)
    .sort()
    .flatMap((key) => leavesOf(pattern[key], [...path, key]));
}

/** An item is known by what it has in the fields that the pattern names. */
function lookupOf(pattern: unknown): Lookup {
  const leaves = leavesOf(pattern, []);
  const keyOf = (item: unknown): string | undefined => {
    let key = '';
    for (const [path, isRegExp] of leaves) {
      const value = valueAt(item, path);
      // Only the RegExp itself can tell whether it matches a string.
      if (isRegExp && typeof value === 'string') return undefined;
      key += `${fingerprint(value)},`;
    }
    return key;
  };
  return { kind: JSON.stringify(leaves), key: keyOf(pattern), keyOf };
}

/** In a list that has functions, a function is an item to look for and not a test to run. */
export function queryFor(
  pattern: unknown,
  rules: Rules | undefined,
  hasFunctions: boolean,
): ItemQuery {
  const { form, strategy } = rules ?? {};
  const own = form?.testFor?.(pattern);
  if (own) {
    const keyOf = form?.nameOf;
    return { test: own, lookups: keyOf && [{ kind: 'name', key: keyOf(pattern), keyOf }] };
  }
  if (typeof pattern === 'function' && !hasFunctions)
    return { test: (item, index) => Boolean(pattern(item, index)) };
  if (typeof strategy !== 'object' || typeof pattern === 'function')
    return { test: (item) => matches(item, pattern), lookups: [lookupOf(pattern)] };
  const field = strategy.matchBy;
  return {
    test: (item) => matches(item, pattern) || matches(ownValue(item, field), pattern),
    lookups: [lookupOf(pattern), lookupOf({ [field]: pattern })],
  };
}
