import type { Readable, Writable } from 'node:stream';
import type * as Servers from '@modelcontextprotocol/sdk/server/index.js';
import type * as Stdio from '@modelcontextprotocol/sdk/server/stdio.js';
import type * as Types from '@modelcontextprotocol/sdk/types.js';
import { MILLISECONDS, outcomeOf, Pool } from '@presetkit/daemon';
import { asError, checkOptions, invalidOption, is } from '@presetkit/errors';
import { findPeers } from '@presetkit/modules';
import { confinementOf, folderOf, READING, type LogRecord } from '@presetkit/operations';
import { CHOICES, resultOf, toolsOf } from './tools';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

const WORKERS = 2;

export interface McpOptions {
  /** The folder that requests are confined to. Default: the working folder. */
  root?: string;
  /** One of these three fixes the tool, as the options of the command do. `tool` is a module. */
  name?: string;
  tool?: string;
  dialect?: string;
  /** With `false`, no request can have a JS or TS config run. */
  code?: boolean;
  /** For one request, in milliseconds. Default: 30,000. */
  timeout?: number;
  processEnv?: Readonly<Record<string, string | undefined>>;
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

/** Serves the read-only operations as MCP tools, and resolves when `stdin` has ended. It needs the package @modelcontextprotocol/sdk. */
export async function serveMcp(options: McpOptions = {}): Promise<void> {
  checkOptions('serveMcp', options, {
    ...Object.fromEntries(['root', ...CHOICES].map((name) => [name, is.name])),
    code: is.boolean,
    timeout: MILLISECONDS,
    processEnv: is.variables,
    stdin: is.object,
    stdout: is.object,
  });
  const { timeout = 30_000, processEnv = process.env, stdin = process.stdin, stdout } = options;
  const confinement = { ...confinementOf(options.root ?? '', options), guardsHome: true };
  const { root, selection } = confinement;
  const sdk = loadSdk();
  // Configs run in child processes, so that nothing they print or do can reach the protocol's stream.
  const pool = new Pool({ confinement, size: WORKERS, timeout, isLoud: true });
  const running = new Set<Promise<unknown>>();

  async function call(
    operation: string,
    { cwd = '', ...input }: Record<string, unknown>,
    signal: AbortSignal,
  ): Promise<Types.CallToolResult> {
    let log: LogRecord[] = [];
    try {
      checkOptions(operation, { cwd }, { cwd: is.string });
      if (selection && CHOICES.some((field) => field in input))
        throw invalidOption('This server is for one tool, and takes no name, tool or dialect');
      const folder = folderOf({ cwd: cwd as string }, { cwd: root, confinement });
      const reply = await pool.run(
        { operation, input, cwd: folder, processEnv: { ...processEnv }, log: 'info' },
        signal,
      );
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
    tools: toolsOf(selection !== undefined),
  }));
  server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal }) => {
    if (!READING.has(params.name))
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
  await server.connect(new sdk.StdioServerTransport(stdin, stdout));
  await ended;
  // A client may write its requests and close the pipe at once. The SDK starts and answers each a turn later.
  await new Promise(setImmediate);
  await Promise.all(running);
  await new Promise(setImmediate);
  await Promise.all([server.close(), pool.close()]);
}
