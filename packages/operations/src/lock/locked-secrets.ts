import { MASK, type RunRedactor } from '@presetkit/core/internal';
import { parsePath } from '@presetkit/errors';
import type { Change } from '../values/changes';
import { canonical, type ConfigRecord } from '../values/record';

const masksIn = (value: unknown): number => canonical(value ?? null).split(MASK).length - 1;

/**
 * The paths at which a lock may hold a secret. It may be older than the tool's list of secrets, or than
 * the secret that is in use, so a value also counts if it has fewer masks than the config has there.
 */
export function secretsInLock(
  locked: Pick<ConfigRecord, 'values'>,
  current: Pick<ConfigRecord, 'values'>,
  redactor?: RunRedactor,
): Set<string> {
  const paths = Array.from(locked.values).flatMap(([path, { value }]) => {
    const others = [redactor?.maskValue(value, parsePath(path)), current.values.get(path)?.value];
    return others.some((other) => masksIn(other) > masksIn(value)) ? path : [];
  });
  return new Set(paths);
}

/** The changes, without the values that the lock, which is one `side` of them, has at those paths. */
export function withoutLocked(
  changes: Change[],
  side: 'before' | 'after',
  paths: Set<string>,
): Change[] {
  return changes.map((change) => {
    const locked = change[side];
    return locked && paths.has(change.path)
      ? { ...change, [side]: { ...locked, value: MASK } }
      : change;
  });
}
