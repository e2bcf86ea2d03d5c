import { describeValue, invalidOption, parsePath, type Key, type KeyPath } from '@presetkit/errors';
import { deepMerge, isDirective, isDirectiveKey } from '@presetkit/merge-deep';
import { startsWith, valueAt, withValue } from './values';

/** One `set`. A list of them is never changed, so that a failed change leaves nothing behind. */
export interface Write {
  path: Key[];
  value: unknown;
  /** What the writable source had there at the time, by which another's edit is known. */
  base: unknown;
  /** It is in the writable source, and stays here only because a stronger source hides it there. */
  isSaved?: boolean;
}

export function readPath(path: KeyPath): Key[] {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  if (typeof path === 'string' || (Array.isArray(path) && path.every(isKey)))
    return parsePath(path);
  throw invalidOption(`A key path is a string or a list of keys, not ${describeValue(path)}`);
}

/** The path and a copy of the value, which the caller may go on to change. */
export function readWrite(given: KeyPath, value: unknown): Pick<Write, 'path' | 'value'> {
  const path = readPath(given);
  if (path.length === 0 || path.some((key) => key === '__proto__' || isDirectiveKey(String(key))))
    throw invalidOption('set needs a key path, in which no key is "__proto__" or a directive');
  if (isDirective(value)) throw invalidOption('set takes a value, and not a directive');
  return { path, value: deepMerge({ value }).value };
}

/** With `value` undefined, it takes back what was written at the path. */
export function withWrite(writes: readonly Write[], write: Write): Write[] {
  const { path, value } = write;
  const kept = writes.filter((other) => !startsWith(other.path, path));
  const outer = kept.find((other) => startsWith(path, other.path));
  if (!outer) return value === undefined ? kept : [...kept, write];
  const inside = path.slice(outer.path.length);
  if (value === undefined && valueAt(outer.value, inside) === undefined) return kept;
  const holder = valueAt(outer.value, inside.slice(0, -1));
  if (Array.isArray(holder) && !(Number(inside.at(-1)) <= holder.length))
    throw invalidOption(
      `The list has ${holder.length} items, and so cannot have "${inside.at(-1)}"`,
    );
  return kept.with(kept.indexOf(outer), {
    ...outer,
    value: withValue(outer.value, inside, value),
    isSaved: false,
  });
}
