import type { Key } from '@presetkit/errors';
import { isDirective, isPlain } from '@presetkit/merge-deep';

/** An old key path and the new one. In the option `renamed`, a `*` in both is any key or index. */
export interface Rename {
  from: Key[];
  to: Key[];
}

/** Whether two paths agree as far as the shorter one goes. */
export function overlap(a: readonly Key[], b: readonly Key[]): boolean {
  return a.every(
    (key, at) => at >= b.length || key === '*' || b[at] === '*' || String(key) === String(b[at]),
  );
}

export const isInside = (inner: readonly Key[], outer: readonly Key[]): boolean =>
  inner.length > outer.length && overlap(inner, outer);

/** How many keys both paths begin with. */
export function sharedLength({ from, to }: Rename): number {
  const length = from.findIndex((key, at) => at >= to.length || String(key) !== String(to[at]));
  return length < 0 ? from.length : length;
}

/** The key becomes an object that holds its old value, as with `server` to `server.host`. */
export const wraps = (rename: Rename): boolean => sharedLength(rename) === rename.from.length;

/** The key takes the place of the object around it, as with `log.level` to `log`. */
export const unwraps = (rename: Rename): boolean => sharedLength(rename) === rename.to.length;

/** Whether a written value is an object, and so already has the new form of a key that `wraps`. */
export function isObjectForm(value: unknown): boolean {
  return isDirective(value)
    ? value.$delete === true || isObjectForm(value.$replace)
    : isPlain(value);
}

/** Today's name of a path. `isObject` says what stands at its end. */
export function renamePath(
  renames: readonly Rename[],
  given: readonly Key[],
  isObject = true,
): readonly Key[] {
  return renames.reduce((path, rename) => {
    const { from, to } = rename;
    if (path.length < from.length || !from.every((key, at) => key === '*' || key === path[at]))
      return path;
    const rest = path.slice(from.length);
    if (wraps(rename) && (rest.length > 0 ? typeof rest[0] !== 'number' : isObject)) return path;
    const shared = sharedLength(rename);
    return [...path.slice(0, shared), ...to.slice(shared), ...rest];
  }, given);
}
