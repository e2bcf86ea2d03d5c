import type { JsonSchema } from '@presetkit/core';
import { createClient } from './client/client';
import type { Api } from './client/types';
import { base, type BaseOptions } from './wrappers/base';
import { cache, type CacheOptions } from './wrappers/cache';
import { retry, type RetryOptions } from './wrappers/retry';
import { timeout } from './wrappers/timeout';

export interface Options extends BaseOptions {
  /** Milliseconds for each try. Default: no limit. */
  timeout?: number;
  /** Default: `false`. */
  retry?: boolean | RetryOptions;
  /** Default: `false`. */
  cache?: boolean | CacheOptions;
  /** Default: the global one. */
  fetch?: typeof fetch;
}

const optionsSchema: JsonSchema = {
  properties: {
    ...base.optionsSchema.properties,
    timeout: timeout.optionsSchema.properties.ms,
    retry: { type: ['boolean', 'object'], ...retry.optionsSchema },
    cache: { type: ['boolean', 'object'], ...cache.optionsSchema },
    // JSON Schema has no word for a function, which is none of its types.
    fetch: { not: { type: ['string', 'number', 'boolean', 'null', 'array', 'object'] } },
  },
  additionalProperties: false,
};

/** An HTTP client, as the first layer for `functionalMerge`. Its options add the usual wrappers. */
export function bivrostApi(options: Options = {}): Api {
  const own = <T extends object>(given: true | T): T | undefined =>
    given === true ? undefined : given;
  let call = createClient(options.fetch);
  if (options.timeout) call = timeout({ ms: options.timeout })(call);
  if (options.retry) call = retry(own(options.retry))(call);
  if (options.cache) call = cache(own(options.cache))(call);
  return base(options)(call) as Api;
}
bivrostApi.optionsSchema = optionsSchema;
