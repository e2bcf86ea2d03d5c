import { types } from 'node:util';
import { fingerprint, type Plain } from '@presetkit/merge-deep';
import { listOf } from './lists';

/** Whether `outer` takes in all that `inner` names. A RegExp is read as the path that it spells. */
function contains(outer: unknown, inner: unknown): boolean {
  if (fingerprint(outer) === fingerprint(inner)) return true;
  const path = types.isRegExp(inner) ? inner.source.replaceAll('\\', '') : inner;
  if (typeof path !== 'string') return false;
  if (typeof outer === 'string') return path.startsWith(outer);
  return types.isRegExp(outer) && `${path}/`.search(outer) >= 0;
}

const isReadable = (condition: unknown): boolean =>
  typeof condition === 'string' || types.isRegExp(condition);

/**
 * Whether two rules plainly have modules in common. Where that depends on a function, or on two
 * patterns that differ, their author is taken to have kept them apart.
 */
export function overlap(a: Plain, b: Plain, conditions: string[]): boolean {
  const differs = (key: string): boolean =>
    a[key] !== undefined && b[key] !== undefined && fingerprint(a[key]) !== fingerprint(b[key]);
  if (conditions.some((key) => key !== 'include' && key !== 'exclude' && differs(key)))
    return false;

  const [mine, theirs] = [listOf(a.include), listOf(b.include)];
  const excluded = [...listOf(a.exclude), ...listOf(b.exclude)];
  if (mine.length + theirs.length === 0) return true;
  const within = (inner: unknown[], outer: unknown[]): unknown[] =>
    inner.filter((path) => outer.length === 0 || outer.some((other) => contains(other, path)));
  return [...within(mine, theirs), ...within(theirs, mine)].some((path) =>
    excluded.every((other) => isReadable(other) && isReadable(path) && !contains(other, path)),
  );
}
