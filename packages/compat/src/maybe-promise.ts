import { PresetkitError } from '@presetkit/errors';

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Goes on at once, or after a promise. So one chain serves a sync and an async call. */
export function andThen(value: unknown, next: (settled: unknown) => unknown): unknown {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

/** For what a user's function returns outside the engine, in a sync call. */
export function refusePromise<T>(value: T, who: string): T {
  if (!isPromise(value)) return value;
  // Nobody will wait for it, and its rejection must not end the process.
  Promise.resolve(value).catch(() => undefined);
  throw new PresetkitError('ASYNC_IN_SYNC', `${who} gave a promise, but this call is sync`, {
    hint: 'Use the async form of this call, or make that function synchronous.',
  });
}
