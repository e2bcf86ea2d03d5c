import { aborted, ApiError } from '../client/api-error';
import { checkRequest } from '../client/request';
import type { Wrapper } from '../client/types';

/** A longer timer would fire at once. */
export const MILLISECONDS = { type: 'number', minimum: 0, maximum: 2 ** 31 - 1 };

export interface TimeoutOptions {
  /** Default: 10,000. */
  ms?: number;
}

/** Ends a call that takes too long, the reading of its body included. */
export function timeout({ ms = 10_000 }: TimeoutOptions = {}): Wrapper {
  return (inner) => async (route, given) => {
    const request = checkRequest(given);
    const { signal } = request;
    if (signal?.aborted) throw aborted(route, signal);
    const controller = new AbortController();
    const passOn = (): void => controller.abort(signal?.reason);
    const timer = setTimeout(
      () => controller.abort(new ApiError(route, `timed out after ${ms} ms`, 'timeout')),
      ms,
    );
    signal?.addEventListener('abort', passOn);
    try {
      // An inner layer may not heed the signal.
      return await new Promise((resolve, reject) => {
        controller.signal.addEventListener('abort', () =>
          reject(aborted(route, controller.signal)),
        );
        inner(route, { ...request, signal: controller.signal }).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', passOn);
    }
  };
}
timeout.optionsSchema = {
  properties: { ms: { ...MILLISECONDS, minimum: 1 } },
  additionalProperties: false,
};
