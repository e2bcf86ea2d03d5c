import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import type * as Http from 'node:http';
import { dirname } from 'node:path';
import { makePrivate } from '@presetkit/disk';
import {
  asError,
  checkOptions,
  describeThrown,
  invalidOption,
  is,
  PresetkitError,
} from '@presetkit/errors';
import { socketPath } from './socket-path';

const MIB = 1024 * 1024;
/** How long a closing server lets its last answers take. */
const GRACE_MS = 1000;

export interface JsonRequest {
  method: string;
  path: string;
  query: Record<string, string>;
  /** `undefined` if there is none. */
  body: unknown;
  /** Fires if the client goes away. */
  signal: AbortSignal;
}

export interface ServerOptions {
  /** A path in a private folder, which is made if need be. On Windows, the name of a pipe. */
  socket: string;
  /** Gives the answer. What it throws is sent as `{ error }`, with the status of its category. */
  handle(request: JsonRequest): unknown;
  /** The largest body. Default: 1 MiB. */
  maxBytes?: number;
}

export interface JsonServer {
  /** Removes the socket, and waits a moment for answers that are under way. */
  close(): Promise<void>;
}

/** A body that is too large is read to its end and dropped, since a client that still writes would miss the answer. */
function bodyOf(request: Http.IncomingMessage, maxBytes: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('error', reject).on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= maxBytes) chunks.push(chunk);
      else if (size - chunk.length <= maxBytes)
        reject(new PresetkitError('LIMIT_EXCEEDED', `The request has more than ${maxBytes} bytes`));
    });
    request.on('end', () => {
      try {
        resolve(
          size === 0
            ? undefined
            : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks))),
        );
      } catch {
        // The parser's own message would quote the body, which may hold secrets.
        reject(new PresetkitError('BAD_REQUEST', 'The body of the request is not JSON in UTF-8'));
      }
    });
  });
}

async function answer(
  { handle, maxBytes = MIB }: ServerOptions,
  request: Http.IncomingMessage,
  response: Http.ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  response.on('close', () => response.writableEnded || gone.abort());
  let status = 200;
  let text: string;
  try {
    const [path = '', ...rest] = (request.url ?? '').split('?');
    const query = Object.fromEntries(new URLSearchParams(rest.join('?')));
    const body = await bodyOf(request, maxBytes);
    text =
      JSON.stringify(
        await handle({ method: request.method ?? '', path, query, body, signal: gone.signal }),
      ) ?? 'null';
  } catch (thrown) {
    const error = asError(thrown);
    [status, text] = [error.httpStatus, JSON.stringify({ error })];
  }
  response
    .writeHead(status, {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(text) + 1,
    })
    .end(`${text}\n`);
}

function refuse(_: Error, socket: NodeJS.WritableStream & { destroy(): void }): void {
  const text = JSON.stringify({
    error: new PresetkitError('BAD_REQUEST', 'The request is not valid HTTP'),
  });
  if (!socket.writable) return socket.destroy();
  socket.end(
    `HTTP/1.1 400 Bad Request\r\nconnection: close\r\ncontent-type: application/json\r\ncontent-length: ${text.length}\r\n\r\n${text}`,
    () => socket.destroy(),
  );
}

/** Serves JSON over HTTP on a socket that only this user can reach. */
export async function serveJson(options: ServerOptions): Promise<JsonServer> {
  checkOptions('serveJson', options, { socket: is.name, handle: is.function, maxBytes: is.count });
  if (!options.socket || !options.handle)
    throw invalidOption('serveJson needs "socket" and "handle"');
  const path = socketPath(options.socket);
  const isFile = process.platform !== 'win32';
  if (isFile) makePrivate(dirname(path));
  const server = (require('node:http') as typeof Http)
    .createServer(
      { requireHostHeader: false },
      (request, response) =>
        void answer(options, request, response).catch(() => response.destroy()),
    )
    .on('clientError', refuse);
  await once(server.listen({ path }), 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'EADDRINUSE'
      ? new PresetkitError('ALREADY_EXISTS', 'Something is in the place of the socket', {
          file: path,
          hint: 'acquireLock removes the socket of a server that has died.',
        })
      : new PresetkitError('WRITE_FAILED', `Cannot listen: ${describeThrown(cause)}`, {
          file: path,
          cause,
        });
  });
  if (isFile) chmodSync(path, 0o600);
  return {
    close: () =>
      new Promise((closed) => {
        const timer = setTimeout(() => server.closeAllConnections(), GRACE_MS);
        server.close(() => closed(clearTimeout(timer)));
      }),
  };
}
