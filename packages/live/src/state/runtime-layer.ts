import { isObjectForm, renamePath, type Rename } from '@presetkit/core/internal';
import { describeValue, invalidOption, parsePath, type Key, type KeyPath } from '@presetkit/errors';
import { deepMerge, isDirective, isDirectiveKey, valueAt } from '@presetkit/merge-deep';
import { startsWith, withValue } from './values';

/** What the target had at a path when something was set, by which another's edit is known. */
export interface Base {
  path: Key[];
  value: unknown;
}

/** One `set`, or without a value one `unset`. A list of them is never changed, so that a failed change leaves nothing behind. */
export interface Write {
  path: Key[];
  value: unknown;
  /** The path that was given, if `renamed` has made `path` of it. */
  oldPath?: Key[];
  /** Its own, and those of the unsaved writes whose place it took. */
  bases: Base[];
  /** It is in the target, and stays here only because a stronger source hides it there. */
  isSaved?: boolean;
}

export const isSet = ({ value }: Pick<Write, 'value'>): boolean => value !== undefined;

export function readPath(path: KeyPath): Key[] {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  if (typeof path === 'string' || (Array.isArray(path) && path.every(isKey)))
    return parsePath(path);
  throw invalidOption(`A key path is a string or a list of keys, not ${describeValue(path)}`);
}

/** The path and a copy of the value, which the caller may go on to change. */
export function readWrite(
  given: KeyPath,
  value: unknown,
  renames: readonly Rename[],
  owner = 'set',
): Pick<Write, 'path' | 'value' | 'oldPath'> {
  const path = readPath(given);
  if (path.length === 0 || path.some((key) => key === '__proto__' || isDirectiveKey(String(key))))
    throw invalidOption(`${owner} needs a key path, in which no key is "__proto__" or a directive`);
  if (isDirective(value)) throw invalidOption('set takes a value, and not a directive');
  const newPath = renamePath(renames, path, value === undefined || isObjectForm(value));
  const oldPath = newPath === path ? undefined : path;
  return { path: [...newPath], oldPath, value: deepMerge({ value }).value };
}

function checkIndexes(root: unknown, path: readonly Key[]): void {
  for (const [depth, key] of path.entries()) {
    const holder = valueAt(root, path.slice(0, depth));
    if (Array.isArray(holder) && !(/^\d+$/.test(String(key)) && Number(key) <= holder.length))
      throw invalidOption(`The list has ${holder.length} items, and so cannot have "${key}"`);
  }
}

/** With `value` undefined, it takes back what was written at the path, and with `isUnset` leaves an `unset` there. */
export function withWrite(
  writes: readonly Write[],
  { path, value, oldPath }: Pick<Write, 'path' | 'value' | 'oldPath'>,
  baseFor: (path: Key[]) => Base,
  isUnset = false,
): Write[] {
  const inner = writes.filter((other) => startsWith(other.path, path));
  const kept = writes.filter((other) => !startsWith(other.path, path));
  // What is set inside an unset key stands beside it, since a save removes first.
  const around = kept.filter((other) => startsWith(path, other.path));
  const outer = around.find(isSet);
  if (!outer && value === undefined && (!isUnset || around.length > 0)) return kept;
  if (!outer) {
    const earlier = inner.flatMap(({ bases, isSaved }) => (isSaved ? [] : bases));
    const own = baseFor(path);
    const bases = earlier.some((base) => startsWith(own.path, base.path))
      ? earlier
      : [...earlier, own];
    // In the place of the first, since a list's later items may depend on it.
    return kept.toSpliced(inner[0] ? writes.indexOf(inner[0]) : kept.length, 0, {
      path,
      value,
      oldPath,
      bases,
    });
  }
  const inside = path.slice(outer.path.length);
  if (value === undefined && valueAt(outer.value, inside) === undefined) return kept;
  checkIndexes(outer.value, inside);
  return kept.with(kept.indexOf(outer), {
    path: outer.path,
    value: withValue(outer.value, inside, value),
    bases: outer.isSaved ? [baseFor(outer.path)] : outer.bases,
  });
}
