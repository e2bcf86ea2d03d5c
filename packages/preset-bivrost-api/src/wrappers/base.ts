import { checkRequest, inLowerCase } from '../client/request';
import type { Wrapper } from '../client/types';

export interface BaseOptions {
  /** Stands before each route that is not a whole URL. Its own path is kept. */
  baseUrl?: string;
  /** For every call. A call's own win. */
  headers?: Record<string, string>;
}

/** Gives calls a base URL and headers. */
export function base({ baseUrl, headers }: BaseOptions = {}): Wrapper {
  return (inner) => async (route, given) => {
    const request = checkRequest(given);
    return inner(route, {
      ...request,
      baseUrl: request.baseUrl ?? baseUrl,
      headers: { ...inLowerCase(headers), ...request.headers },
    });
  };
}
base.optionsSchema = {
  properties: {
    baseUrl: { type: 'string', pattern: '^https?://[^/]' },
    headers: { type: 'object', additionalProperties: { type: 'string', writeOnly: true } },
  },
  additionalProperties: false,
};
