import { MASK, type RunRedactor } from '@presetkit/core/internal';
import { parsePath } from '@presetkit/errors';
import { canonical, type ConfigRecord } from '../values/record';

const masksIn = (value: unknown): number => canonical(value ?? null).split(MASK).length - 1;

/**
 * The paths at which a lock may hold a secret. It may be older than the tool's list of secrets, or than
 * the secret that is in use, so a value also counts if it has fewer masks than the config has there.
 */
export function secretsInLock(
  locked: ConfigRecord,
  current: ConfigRecord,
  redactor: RunRedactor | undefined,
): Set<string> {
  const paths = Array.from(locked.values).flatMap(([path, { value }]) => {
    const others = [redactor?.maskValue(value, parsePath(path)), current.values.get(path)?.value];
    return others.some((other) => masksIn(other) > masksIn(value)) ? path : [];
  });
  return new Set(paths);
}
