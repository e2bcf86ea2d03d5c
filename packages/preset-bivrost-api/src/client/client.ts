import { isUtf8 } from 'node:buffer';
import { describeThrown, invalidOption } from '@presetkit/errors';
import { aborted, ApiError, refused } from './api-error';
import { checkRequest, type CheckedRequest } from './request';
import { splitRoute, urlOf } from './route';
import type { Call } from './types';

const RAW_BODIES = /^\[object (FormData|URLSearchParams|Blob|File|ArrayBuffer)\]$/;

/** A body that can be read only once. */
export function isStream(body: unknown): boolean {
  return typeof body === 'object' && body !== null && Symbol.asyncIterator in body;
}

function initOf(method: string, { body, headers: given, signal }: CheckedRequest): RequestInit {
  const headers = new Headers(given);
  if (body !== undefined && ['GET', 'HEAD'].includes(method))
    throw new Error(`${method} cannot have a body`);
  const isRaw =
    body === undefined ||
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    isStream(body) ||
    RAW_BODIES.test(Object.prototype.toString.call(body));
  if (!isRaw && !headers.has('content-type')) headers.set('content-type', 'application/json');
  if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
  return {
    method,
    headers,
    signal,
    body: isRaw ? (body as RequestInit['body']) : JSON.stringify(body),
    duplex: 'half',
  };
}

function dataOf(bytes: Uint8Array, type: string): unknown {
  if (bytes.length === 0) return undefined;
  const isText = type
    ? /^text\/|[/+](json|xml|javascript|x-www-form-urlencoded)\s*(;|$)/i.test(type)
    : isUtf8(bytes);
  if (!isText) return bytes;
  const text = new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
  return /[/+]json\s*(;|$)/i.test(type) ? JSON.parse(text) : text;
}

/** The innermost layer: one call is one fetch. */
export function createClient(given?: typeof fetch): Call {
  return async (route, asked) => {
    const { method, path } = splitRoute(route);
    const request = checkRequest(asked);
    const url = urlOf(path, request);
    if (url.username || url.password)
      throw invalidOption(
        'A URL cannot have a user or a password',
        'Send them in an authorization header.',
      );
    let init: RequestInit;
    try {
      init = initOf(method, request);
    } catch (cause) {
      // Without the quoted value, which for a header may be a token.
      throw invalidOption(
        `The request cannot be sent: ${describeThrown(cause).replace(/"[^]*"/, 'a value')}`,
      );
    }

    let response: Response;
    let bytes: Uint8Array;
    try {
      response = await (given ?? fetch)(url, init);
      bytes = new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      if (request.signal?.aborted) throw aborted(route, request.signal);
      const reason = describeThrown((cause as Error | undefined)?.cause ?? cause);
      throw new ApiError(route, `got no answer from ${url.host}: ${reason}`, 'network', { cause });
    }

    const answer = {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      data: undefined as unknown,
    };
    try {
      answer.data = dataOf(bytes, response.headers.get('content-type') ?? '');
    } catch (cause) {
      answer.data = new TextDecoder().decode(bytes);
      if (response.ok)
        throw new ApiError(
          route,
          'got an answer that is not what its content-type says',
          'validation',
          { cause, answer },
        );
    }
    if (!response.ok) throw refused(route, answer);
    return answer.data;
  };
}
