import { checkOptions, didYouMean, invalidOption, is, PresetkitError } from '@presetkit/errors';
import type { Logger } from '@presetkit/operations';
import { outcomeOf } from './parts/protocol';
import {
  serveJson as listen,
  type JsonRequest,
  type JsonServer,
  type ServerOptions,
} from './parts/server';
import { inputOf, operationOf } from './routes';
import { Service, SERVICE_OPTIONS, type ServiceOptions } from './service';

/** For a server that answers `POST /v1/NAME` with a tool's operations and those of ours that only read. */
export interface OperationServerOptions extends Omit<ServerOptions, 'handle'>, ServiceOptions {
  operations: NonNullable<ServiceOptions['operations']>;
  /** Gets every request that is not for an operation. */
  handle?(request: JsonRequest): unknown;
  /** Gets the log of each request, with its secrets masked. */
  logger?: Logger;
}

/** Serves JSON over HTTP on a socket that only this user can reach: operations, or what `handle` gives. */
export async function serveJson(
  options: ServerOptions | OperationServerOptions,
): Promise<JsonServer> {
  checkOptions('serveJson', options, {
    ...SERVICE_OPTIONS,
    socket: is.name,
    handle: is.function,
    maxBytes: is.count,
    logger: is.object,
  });
  const { socket, maxBytes, handle, logger, ...served } = options as OperationServerOptions;
  if (!served.operations) {
    if (Object.values({ ...served, logger }).some((value) => value !== undefined))
      throw invalidOption('serveJson needs "operations" to serve a tool', 'The list may be empty.');
    return listen({ socket, maxBytes, handle } as ServerOptions);
  }
  const service = new Service(served);

  async function route(request: JsonRequest): Promise<unknown> {
    const { method, path, body, signal } = request;
    const name = operationOf(request);
    if (service.operations.has(name))
      return outcomeOf(await service.run(name, inputOf(body), signal, logger && 'debug'), logger);
    if (handle) return handle(request);
    const names = [...service.operations.keys()];
    throw new PresetkitError('UNKNOWN_OPERATION', `There is no ${method} ${path}`, {
      notes: [`there is POST /v1/ with ${names.join(', ')}`],
      hint: didYouMean(name, names),
    });
  }

  const server = await listen({ socket, maxBytes, handle: route });
  return { close: () => server.close().then(() => service.close()) };
}
