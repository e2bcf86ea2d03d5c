import type * as Http from 'node:http';
import { dirname } from 'node:path';
import { checkPrivate } from '@presetkit/disk';
import { checkOptions, describeThrown, invalidOption, is, PresetkitError } from '@presetkit/errors';
import { errorFromJson } from './protocol';
import { MILLISECONDS } from './deadline';
import { socketPath } from './socket-path';

export interface RequestOptions {
  socket: string;
  /** Such as `/health`. */
  path: string;
  /** Default: `POST` with a body, and `GET` without. */
  method?: string;
  body?: unknown;
  /** For the whole exchange, in milliseconds. Default: 30,000. */
  timeout?: number;
  signal?: AbortSignal;
}

function failureOf(cause: NodeJS.ErrnoException, file: string): PresetkitError {
  const details = { file, cause };
  if (cause.code === 'ECONNREFUSED')
    return new PresetkitError(
      'STALE_SOCKET',
      'The socket is there, but its server is gone',
      details,
    );
  if (cause.code === 'ENOENT')
    return new PresetkitError('CONNECTION_REFUSED', 'No server is listening', details);
  if (cause.syscall === 'connect')
    return new PresetkitError('CONNECTION_REFUSED', `Cannot connect: ${cause.code}`, details);
  return new PresetkitError(
    'PROTOCOL_ERROR',
    `The server gave no whole answer: ${describeThrown(cause)}`,
    details,
  );
}

function exchange(
  socket: string,
  options: RequestOptions,
): Promise<{ status: number; text: string }> {
  const {
    path,
    body,
    method = body === undefined ? 'GET' : 'POST',
    timeout = 30_000,
    signal,
  } = options;
  const sent = JSON.stringify(body) ?? '';
  return new Promise((resolve, reject) => {
    const headers = {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(sent),
    };
    const request = (require('node:http') as typeof Http).request({
      socketPath: socket,
      path,
      method,
      headers,
      signal,
      agent: false,
    });
    const timer = setTimeout(() => {
      reject(
        new PresetkitError('TIMEOUT', `The server did not answer within ${timeout} ms`, {
          file: socket,
        }),
      );
      request.destroy();
    }, timeout);
    const fail = (cause: Error): void =>
      reject(
        signal?.aborted
          ? new PresetkitError('CANCELLED', 'The request was cancelled')
          : failureOf(cause, socket),
      );
    request.on('error', fail).on('close', () => clearTimeout(timer));
    request.on('response', (response) => {
      let text = '';
      response.setEncoding('utf8').on('error', fail);
      response
        .on('data', (chunk: string) => (text += chunk))
        .on('end', () => resolve({ status: response.statusCode ?? 0, text }));
    });
    request.end(sent);
  });
}

/** Asks a server of `serveJson`, and gives its answer. The error that it sends is thrown as a PresetkitError. */
export async function requestJson(options: RequestOptions): Promise<unknown> {
  checkOptions('requestJson', options, {
    socket: is.name,
    path: [
      'a URL path such as "/health"',
      (value) => typeof value === 'string' && /^\/[!-~]*$/.test(value),
    ],
    method: ['an HTTP method', (value) => typeof value === 'string' && /^[A-Z]+$/i.test(value)],
    body: is.anything,
    timeout: MILLISECONDS,
    signal: is.object,
  });
  if (!options.socket || !options.path)
    throw invalidOption('requestJson needs "socket" and "path"');
  const socket = socketPath(options.socket);
  if (process.platform !== 'win32') checkPrivate(dirname(socket));
  const { status, text } = await exchange(socket, options);
  let answer: unknown;
  try {
    answer = JSON.parse(text);
  } catch {
    throw new PresetkitError(
      'PROTOCOL_ERROR',
      `The answer, with the status ${status}, is not JSON`,
      { file: socket },
    );
  }
  if (status < 300) return answer;
  throw (
    errorFromJson((answer as { error?: unknown } | null)?.error) ??
    new PresetkitError('PROTOCOL_ERROR', `The server answered with the status ${status}`, {
      file: socket,
    })
  );
}
