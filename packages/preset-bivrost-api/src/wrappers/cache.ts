import { aborted } from '../client/api-error';
import { checkRequest, type CheckedRequest } from '../client/request';
import { splitRoute, urlOf } from '../client/route';
import type { Wrapper } from '../client/types';

export interface CacheOptions {
  /** How many answers are kept. The one unused for longest goes first. Default: 100. */
  max?: number;
  /** For how many milliseconds. Default: 60,000. */
  ttl?: number;
}

interface Entry {
  data: Promise<unknown>;
  isShared: boolean;
  /** Absent until the answer has come. */
  expires?: number;
}

/** With the headers, so that one user's answer is never another's. */
function keyOf(path: string, request: CheckedRequest): string {
  const url = urlOf(path, { ...request, baseUrl: request.baseUrl ?? 'http://base.invalid' });
  return JSON.stringify([url, Object.entries(request.headers).sort()]);
}

/** Remembers the answers to GETs. A call that may change something makes it forget them all. */
export function cache({ max = 100, ttl = 60_000 }: CacheOptions = {}): Wrapper {
  return (inner) => {
    const entries = new Map<string, Entry>();

    function remember(key: string, entry: Entry): void {
      entries.delete(key);
      entries.set(key, entry);
      for (const oldest of entries.keys()) {
        if (entries.size <= max) break;
        entries.delete(oldest);
      }
    }

    return async (route, given) => {
      const request = checkRequest(given);
      const { method, path } = splitRoute(route);
      const { signal, body } = request;
      if (['HEAD', 'OPTIONS'].includes(method)) return inner(route, request);
      if (method !== 'GET' || body !== undefined)
        return inner(route, request).finally(() => entries.clear());
      if (signal?.aborted) throw aborted(route, signal);

      const key = keyOf(path, request);
      const known = entries.get(key);
      const isFresh = known?.expires !== undefined && known.expires > performance.now();
      // A call that can be cancelled neither waits for another nor is waited for.
      const isShared = known && known.expires === undefined && known.isShared && !signal;
      const entry: Entry =
        known && (isFresh || isShared) ? known : { data: inner(route, request), isShared: !signal };
      remember(key, entry);
      try {
        const data = await entry.data;
        entry.expires ??= performance.now() + ttl;
        return structuredClone(data);
      } catch (error) {
        if (entries.get(key) === entry) entries.delete(key);
        throw error;
      }
    };
  };
}
cache.optionsSchema = {
  properties: { max: { type: 'integer', minimum: 1 }, ttl: { type: 'number', minimum: 0 } },
  additionalProperties: false,
};
