import { isDeepStrictEqual } from 'node:util';
import type { Key } from '@presetkit/errors';
import { isList, isPlain, ownValue, symbolsOf } from '@presetkit/merge-deep';

export function startsWith(path: readonly Key[], start: readonly Key[]): boolean {
  return (
    start.length <= path.length && start.every((key, depth) => String(key) === String(path[depth]))
  );
}

/**
 * A copy of `root` with `value` at `path`, or without that key if `value` is `undefined`. Calls that
 * share `copies` change each other's results in place, so that a wide object is copied only once.
 */
export function withValue(
  root: unknown,
  [key, ...rest]: readonly Key[],
  value: unknown,
  copies = new Set<unknown>(),
): unknown {
  if (key === undefined) return value;
  const inner = withValue(ownValue(root, key), rest, value, copies);
  const copy = copies.has(root) ? root : isList(root) ? [...root] : { ...(isPlain(root) && root) };
  copies.add(copy);
  if (isList(copy)) copy.splice(Number(key), 1, ...(inner === undefined ? [] : [inner]));
  else if (inner === undefined) Reflect.deleteProperty(copy as object, key);
  else
    Object.defineProperty(copy, key, {
      value: inner,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  return copy;
}

/** A function's source without what compiling changes: Node may run a module the first time, and the evaluator later. */
function gistOf(fn: unknown): string {
  return String(fn).replace(/\(0, ?_[\w$]+\.|\b_[\w$]+\.|[\s;(),]/g, '');
}

/** A module that runs again makes new symbols, so a symbol key is known by its text. */
function withSymbolsAsText(value: object): object {
  const symbols = isPlain(value) ? symbolsOf(value) : [];
  const fields = symbols.map((symbol) => [String(symbol), ownValue(value, symbol)] as const);
  return fields.length === 0 ? value : { ...value, ...Object.fromEntries(fields) };
}

/**
 * The paths at which two configs differ; a list is one value. A module that runs again makes new
 * functions and instances, so with `isSameCode` those are compared by their content.
 */
export function changedPaths(before: unknown, after: unknown, isSameCode: boolean): string[][] {
  const open = new Set<unknown>();
  const isEqual = (a: unknown, b: unknown): boolean => {
    if (Object.is(a, b) || open.has(a)) return true;
    if (typeof a === 'function' && typeof b === 'function')
      return isSameCode && gistOf(a) === gistOf(b);
    if (
      typeof a !== 'object' ||
      typeof b !== 'object' ||
      !a ||
      !b ||
      Array.isArray(a) !== Array.isArray(b)
    )
      return false;
    const tag = Object.prototype.toString.call(a);
    if (!/Object|Array\b/.test(tag.slice(8)) || ArrayBuffer.isView(a))
      return isDeepStrictEqual(a, b);
    // An instance may have state that no key shows.
    const isData = Array.isArray(a) || (isPlain(a) && isPlain(b));
    if (!isData && (!isSameCode || a.constructor?.name !== b.constructor?.name)) return false;
    open.add(a);
    const [old, now] = [withSymbolsAsText(a), withSymbolsAsText(b)];
    const keys = new Set([...Object.keys(old), ...Object.keys(now), 'length']);
    const equal = [...keys].every((key) => isEqual(ownValue(old, key), ownValue(now, key)));
    open.delete(a);
    return equal;
  };
  const visit = (a: unknown, b: unknown, path: string[]): string[][] => {
    if (!isPlain(a) || !isPlain(b) || a === b || open.has(a)) return isEqual(a, b) ? [] : [path];
    open.add(a);
    const [old, now] = [withSymbolsAsText(a), withSymbolsAsText(b)];
    const paths = [...new Set([...Object.keys(old), ...Object.keys(now)])].flatMap((key) =>
      visit(ownValue(old, key), ownValue(now, key), [...path, key]),
    );
    open.delete(a);
    return paths;
  };
  return visit(before, after, []);
}

export function isSame(a: unknown, b: unknown): boolean {
  return changedPaths(a, b, true).length === 0;
}
