import { closest, formatPath, parsePath, PresetkitError, type Key } from '@presetkit/errors';
import { isPlain, ownValue, valueAt } from '@presetkit/merge-deep';
import { INSTANCE } from './display';

/** The paths and values at which a displayed config stops being an object. A list is one value. */
export function* leavesOf(value: unknown, path: string[] = []): Generator<[string[], unknown]> {
  const entries =
    isPlain(value) && !Object.hasOwn(value, INSTANCE) ? Object.entries(value) : undefined;
  if (!entries || (entries.length === 0 && path.length > 0)) return yield [path, value];
  for (const [key, inner] of entries) yield* leavesOf(inner, [...path, key]);
}

/** A path as a person types it, in which a key with dots of its own need not be quoted. */
export function readPath(text: string, root: unknown): Key[] {
  const keys = parsePath(text);
  const path: Key[] = [];
  for (let holder = root; keys.length > 0;) {
    const fits = keys.findIndex(
      (_, last) => ownValue(holder, keys.slice(0, last + 1).join('.')) !== undefined,
    );
    const taken = keys.splice(0, Math.max(fits, 0) + 1);
    const key = taken.length > 1 ? taken.join('.') : (taken[0] ?? '');
    path.push(key);
    holder = ownValue(holder, key);
  }
  return path;
}

function hintFor(path: Key[], root: unknown): string | undefined {
  const depth = path.findIndex((_, index) => valueAt(root, path.slice(0, index + 1)) === undefined);
  const parent = path.slice(0, depth);
  const holder = valueAt(root, parent);
  if (Array.isArray(holder))
    return `${formatPath(parent)} is a list of ${holder.length}, counted from 0.`;
  const keys = isPlain(holder) ? Object.keys(holder) : [];
  const near = closest(String(path[depth]), keys);
  const mended = near === undefined ? undefined : path.with(depth, near);
  if (mended)
    return `Did you mean "${formatPath(valueAt(root, mended) === undefined ? mended.slice(0, depth + 1) : mended)}"?`;
  const elsewhere = [...leavesOf(root)].find(([other]) => other.at(-1) === path.at(-1));
  if (elsewhere) return `Did you mean "${formatPath(elsewhere[0])}"?`;
  return keys.length > 0 && keys.length <= 20
    ? `The keys ${depth > 0 ? `of ${formatPath(parent)}` : 'at the top'} are: ${keys.join(', ')}.`
    : undefined;
}

export function notSet(path: Key[], root: unknown): PresetkitError {
  return new PresetkitError('KEY_NOT_FOUND', `Nothing sets ${formatPath(path)}`, {
    hint: hintFor(path, root),
  });
}
