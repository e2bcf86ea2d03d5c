import { describeThrown, PresetkitError } from '@presetkit/errors';
import { Result } from 'better-result';
import type * as Library from 'better-result' with { 'resolution-mode': 'import' };

/** A Result of the package better-result. */
export type Outcome<T> = Library.Result<T, PresetkitError>;

function failed<T>(cause: unknown): Outcome<T> {
  return Result.err(
    cause instanceof PresetkitError
      ? cause
      : new PresetkitError('INTERNAL', `Unexpected failure: ${describeThrown(cause)}`, { cause }),
  );
}

/** Whatever `work` throws becomes the Result's error. */
export function attemptSync<T>(work: () => T): Outcome<T> {
  try {
    return Result.ok(work());
  } catch (cause) {
    return failed(cause);
  }
}

export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return Result.ok(await work());
  } catch (cause) {
    return failed(cause);
  }
}
