import { checkOptions, invalidOption, is, type OptionCheck } from '@presetkit/errors';
import type { ApiRequest } from './types';

/** A request whose headers are a plain object, with names in lower case. */
export type CheckedRequest = ApiRequest & { headers: Record<string, string> };

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const oneOf = (expected: string, ...kinds: string[]): OptionCheck => [
  expected,
  (value) => kinds.includes(kindOf(value)),
];

const CHECKS: Record<keyof ApiRequest, OptionCheck> = {
  params: oneOf('an object', 'Object'),
  query: oneOf('an object or URLSearchParams', 'Object', 'URLSearchParams'),
  body: is.anything,
  headers: oneOf('an object or Headers', 'Object', 'Headers'),
  signal: oneOf('an AbortSignal', 'AbortSignal'),
  baseUrl: [
    'an http or https URL',
    (value) => typeof value === 'string' && /^https?:\/\//i.test(value),
  ],
};

export function inLowerCase(headers: ApiRequest['headers'] = {}): Record<string, string> {
  const entries =
    kindOf(headers) === 'Headers' ? [...(headers as Headers)] : Object.entries(headers);
  return Object.fromEntries(
    entries.flatMap(([name, value]: [string, unknown]) => {
      if (value === undefined) return [];
      if (typeof value !== 'string' && typeof value !== 'number')
        throw invalidOption(`The header "${name}" must be a string`);
      return [[name.toLowerCase(), String(value)]];
    }),
  );
}

/** Every layer starts with this, since any of them may be the outermost. */
export function checkRequest(request: ApiRequest = {}): CheckedRequest {
  checkOptions('A request', request, CHECKS);
  return { ...request, headers: inLowerCase(request.headers) };
}
