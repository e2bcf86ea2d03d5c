import { pathToFileURL } from 'node:url';
import {
  describeThrown,
  PresetkitError,
  type ErrorCode,
  type ErrorDetails,
  type Place,
} from '@presetkit/errors';
import { isThenable, type Task } from './task';

/** A piece of a user's code that is about to run, as an error would name it. */
export interface UserCode {
  /** Starts a sentence: `Preset "react"`. */
  name: string;
  code: ErrorCode;
  /** Where it stands. Asked only on a failure, since finding a line means parsing a file. */
  details?: () => ErrorDetails;
}

export function asyncInSync(what: string, details?: ErrorDetails): PresetkitError {
  return new PresetkitError('ASYNC_IN_SYNC', `${what}, but this run is sync`, {
    ...details,
    hint: 'Use the async form of this call, or make that code synchronous.',
  });
}

/** The line of `file` that a stack passes through. Columns aren't exact in compiled TypeScript. */
export function lineInStack(thrown: unknown, file: string | undefined): Place {
  const stack = (thrown as Error | null | undefined)?.stack;
  if (file === undefined || typeof stack !== 'string') return {};
  for (const name of [file, pathToFileURL(file).href]) {
    // A module that was loaded again has a query.
    const lines = stack
      .split(name)
      .slice(1)
      .map((rest) => /^(?:\?[^:\s]*)?:(\d+)/.exec(rest)?.[1]);
    const line = Number(lines.find(Boolean));
    if (line > 0) return { line, column: undefined };
  }
  return {};
}

export function failureOf({ name, code, details }: UserCode, cause: unknown): PresetkitError {
  const known = details?.();
  const thrownAt = code === 'LOAD_FAILED' ? lineInStack(cause, known?.file) : {};
  return new PresetkitError(code, `${name} failed: ${describeThrown(cause)}`, {
    ...known,
    ...thrownAt,
    cause,
  });
}

/** Runs a user's code and, unless the run is sync, waits for what it returns. */
export function* runUserCode(sync: boolean, who: UserCode, call: () => unknown): Task<unknown> {
  let promise: PromiseLike<unknown>;
  try {
    const value = call();
    if (!isThenable(value)) return value;
    if (!sync) return yield value;
    promise = value;
  } catch (cause) {
    throw failureOf(who, cause);
  }
  // Nobody will wait for it, and its rejection must not end the process.
  Promise.resolve(promise).catch(() => undefined);
  throw asyncInSync(`${who.name} gave a promise`, who.details?.());
}
