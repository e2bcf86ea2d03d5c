import { asError, type PresetkitError } from '@presetkit/errors';
import { Result } from 'better-result';
import type * as Library from 'better-result' with { 'resolution-mode': 'import' };

/** A Result of the package better-result. */
export type Outcome<T> = Library.Result<T, PresetkitError>;

/** Whatever `work` throws becomes the Result's error. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return Result.ok(await work());
  } catch (cause) {
    return Result.err(asError(cause));
  }
}
