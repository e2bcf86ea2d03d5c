import { setTimeout as wait } from 'node:timers/promises';
import { aborted, ApiError } from '../client/api-error';
import { isStream } from '../client/client';
import { splitRoute } from '../client/route';
import { checkRequest } from '../client/request';
import type { Wrapper } from '../client/types';
import { MILLISECONDS } from './timeout';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const PASSING = [408, 429, 500, 502, 503, 504];

export interface RetryOptions {
  /** Tries after the first. Default: 2. */
  retries?: number;
  /** Milliseconds before the first retry, doubled for each next. Default: 100. */
  delay?: number;
  /** The longest wait. If the server asks for a longer one, the call fails. Default: 10,000. */
  maxDelay?: number;
}

function mayPass(error: unknown): error is ApiError {
  if (!(error instanceof ApiError)) return false;
  return error.status === undefined
    ? ['network', 'timeout'].includes(error.category)
    : PASSING.includes(error.status);
}

/** The milliseconds that Retry-After asks for, which it gives as seconds or as a date. */
function askedDelay({ headers }: ApiError): number {
  const asked = headers?.['retry-after'] ?? '';
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}

/** Tries an idempotent call again after a failure that may pass. */
export function retry({ retries = 2, delay = 100, maxDelay = 10_000 }: RetryOptions = {}): Wrapper {
  return (inner) => async (route, given) => {
    const request = checkRequest(given);
    const { body, signal } = request;
    const allowed = IDEMPOTENT.includes(splitRoute(route).method) && !isStream(body) ? retries : 0;
    for (let tried = 0; ; tried++) {
      try {
        return await inner(route, request);
      } catch (error) {
        if (tried >= allowed || !mayPass(error) || askedDelay(error) > maxDelay) throw error;
        // Spread out, so that clients which failed together don't come back together.
        const own = Math.min(maxDelay, delay * 2 ** tried) * (0.5 + Math.random() / 2);
        await wait(Math.max(own, askedDelay(error)), undefined, { signal }).catch(() => undefined);
        if (signal?.aborted) throw aborted(route, signal);
      }
    }
  };
}
retry.optionsSchema = {
  properties: {
    retries: { type: 'integer', minimum: 0, maximum: 100 },
    delay: MILLISECONDS,
    maxDelay: MILLISECONDS,
  },
  additionalProperties: false,
};
