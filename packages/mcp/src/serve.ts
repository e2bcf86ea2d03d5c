import type { Readable, Writable } from 'node:stream';
import type * as Servers from '@modelcontextprotocol/sdk/server/index.js';
import type * as Stdio from '@modelcontextprotocol/sdk/server/stdio.js';
import type * as Types from '@modelcontextprotocol/sdk/types.js';
import { outcomeOf, Service, SERVICE_OPTIONS, type ServiceOptions } from '@presetkit/daemon';
import { asError, checkOptions, is } from '@presetkit/errors';
import { findPeers } from '@presetkit/modules';
import type { LogRecord } from '@presetkit/operations';
import { reserveStdout } from './stdout';
import { resultOf, toolsOf } from './tools';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

export interface McpOptions extends ServiceOptions {
  stdin?: Readable;
  stdout?: Writable;
}

function loadSdk(): typeof Servers & typeof Stdio & typeof Types {
  const names = ['server/index.js', 'server/stdio.js', 'types.js'].map(
    (file) => `@modelcontextprotocol/sdk/${file}`,
  );
  const modules = Object.values(findPeers(names, __dirname)).map((file) => require(file) as object);
  return Object.assign({}, ...modules) as typeof Servers & typeof Stdio & typeof Types;
}

/** Serves a tool's own operations and our read-only ones as MCP tools, and resolves when `stdin` has ended. It needs the package @modelcontextprotocol/sdk. */
export async function serveMcp(options: McpOptions = {}): Promise<void> {
  checkOptions('serveMcp', options, { ...SERVICE_OPTIONS, stdin: is.object, stdout: is.object });
  const { stdin = process.stdin, stdout = process.stdout } = options;
  const service = new Service(options);
  const { root } = service.confinement;
  const sdk = loadSdk();
  const running = new Set<Promise<unknown>>();

  async function call(
    operation: string,
    input: Record<string, unknown>,
    signal: AbortSignal,
  ): Promise<Types.CallToolResult> {
    let log: LogRecord[] = [];
    try {
      const reply = await service.run(operation, input, signal);
      ({ log } = reply);
      return resultOf({ value: outcomeOf(reply) }, log);
    } catch (error) {
      return resultOf({ error: asError(error) }, log);
    }
  }

  const server = new sdk.Server(
    { name: 'presetkit', version: PRESETKIT_VERSION },
    {
      capabilities: { tools: {} },
      instructions: `Says what the configs under ${root} resolve to, and which file and line set each value. Paths start from there.`,
    },
  );
  server.setRequestHandler(sdk.ListToolsRequestSchema, () => ({
    tools: toolsOf(service),
  }));
  server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal }) => {
    if (!service.operations.has(params.name))
      throw new sdk.McpError(sdk.ErrorCode.InvalidParams, `There is no tool "${params.name}"`);
    const answer = call(params.name, params.arguments ?? {}, signal).finally(() =>
      running.delete(answer),
    );
    running.add(answer);
    return answer;
  });
  const ended = new Promise<void>((done) => {
    server.onclose = done;
    stdin.once('end', done).once('close', done);
  });
  // Nothing that a handler or a config prints may reach the protocol's stream.
  const reserved = service.runsHere && stdout === process.stdout ? reserveStdout() : undefined;
  await server.connect(new sdk.StdioServerTransport(stdin, reserved?.stream ?? stdout));
  await ended;
  // A client may write its requests and close the pipe at once. The SDK starts and answers each a turn later.
  await new Promise(setImmediate);
  await Promise.all(running);
  await new Promise(setImmediate);
  await Promise.all([server.close(), service.close()]).finally(reserved?.release);
}
