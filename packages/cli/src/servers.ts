import { resolve } from 'node:path';
import type * as Daemon from '@presetkit/daemon';
import { invalidOption, PresetkitError } from '@presetkit/errors';
import type * as Mcp from '@presetkit/mcp';
import {
  confinementOf,
  READING,
  type Context,
  type Operation,
  type Selection,
} from '@presetkit/operations';
import { attempt, type Outcome } from '@presetkit/result';
import { Option, type Command } from 'commander';
import { count, oneLine } from './render/terminal';
import { wholeNumber } from './whole-number';

const daemon = (): typeof Daemon => require('@presetkit/daemon') as typeof Daemon;

export interface Session {
  /** The options of the command, with `cwd` made absolute. */
  options(): Selection & { cwd: string };
  processEnv: Context['processEnv'];
  /** Prints the text or, with --json, the value. */
  say(value: unknown, text: string): void;
}

/** Asks the daemon. Where there is none that can answer, it says so, and runs the operation here. */
export async function viaDaemon<Input, Output>(
  operation: Operation<Input, Output>,
  input: Input,
  context: Context,
  isDebug: boolean,
): Promise<Outcome<Output>> {
  const [name] = [...READING].find(([, one]) => one === operation) ?? [];
  if (!name)
    throw invalidOption(
      '--daemon is for commands that only read',
      `They are: ${[...READING.keys()].join(', ')}.`,
    );
  const { askDaemon, outcomeOf } = daemon();
  try {
    const reply = await askDaemon(name, input as Selection, context, isDebug ? 'debug' : 'info');
    return await attempt(() => outcomeOf(reply, context.logger) as Output);
  } catch (error) {
    if (
      !(error instanceof PresetkitError) ||
      (error.category !== 'network' && error.code !== 'UNSAFE_FOLDER')
    )
      throw error;
    context.logger.warn(`${error.summary}, so this process answers`, { code: error.code });
    return operation(input, context);
  }
}

function describe(
  { root, pid, socket, version, workers, uptimeSeconds }: Daemon.DaemonStatus,
  what: string,
): string {
  return [
    `${what} for ${root}`,
    `  socket   ${socket}`,
    `  process  ${pid}, presetkit ${version}, up ${uptimeSeconds} s, ${count(workers, 'worker')}`,
  ]
    .map(oneLine)
    .join('\n');
}

export function addServers(program: Command, { options, processEnv, say }: Session): void {
  const rootOption = (): Option =>
    new Option('--root <folder>', 'the folder that it serves (default: the working folder)');
  const timeoutOption = (): Option =>
    new Option('--timeout <seconds>', 'how long one request may take (default: 30)').argParser(
      wholeNumber(1, 500),
    );
  const confinement = (root = ''): ReturnType<typeof confinementOf> =>
    confinementOf(resolve(options().cwd, root), options());
  const caller = (root?: string): Pick<Context, 'cwd' | 'processEnv'> => ({
    cwd: confinement(root).root,
    processEnv,
  });
  /** These would be ignored in silence, since each request has its own. */
  function checkStart(): void {
    const stray = (['config', 'env', 'file', 'set', 'prop', 'configName'] as const).find(
      (name) => options()[name] !== undefined,
    );
    if (stray)
      throw invalidOption(
        `--${stray.replace('N', '-n')} belongs to a request, and not to a server`,
      );
  }

  const commands = program
    .command('daemon')
    .description('keep configs warm, for --daemon and for other programs');
  commands
    .command('start')
    .description('start it, unless it is running')
    .addOption(rootOption())
    .addOption(timeoutOption())
    .option('--workers <count>', 'how many processes load configs (default: 4)', wholeNumber(1, 64))
    .option('--foreground', 'stay in this process, until SIGINT or SIGTERM')
    .action(
      async ({
        root,
        timeout,
        workers,
        foreground,
      }: {
        root?: string;
        timeout?: number;
        workers?: number;
        foreground?: boolean;
      }) => {
        checkStart();
        const given = {
          ...confinement(root),
          timeout: timeout && timeout * 1000,
          workers,
          processEnv,
        };
        const { runDaemon, startDaemon } = daemon();
        if (foreground)
          return runDaemon(given, (status) =>
            say({ started: true, ...status }, describe(status, 'Started the daemon')),
          );
        const status = await startDaemon(given);
        const isIgnored =
          !status.started &&
          [timeout, workers, given.selection, given.code].some((one) => one !== undefined);
        say(
          status,
          describe(
            status,
            status.started
              ? 'Started the daemon'
              : `The daemon is already running${isIgnored ? ', with the options of its own start,' : ''}`,
          ),
        );
      },
    );
  commands
    .command('stop')
    .description('stop the one that serves this folder')
    .addOption(rootOption())
    .action(async ({ root }: { root?: string }) => {
      const outcome = await daemon().stopDaemon(caller(root));
      say(
        outcome,
        outcome.stopped
          ? oneLine(`Stopped the daemon for ${outcome.root}`)
          : 'No daemon is running',
      );
    });
  commands
    .command('status')
    .description('say whether one serves this folder, and at which socket')
    .addOption(rootOption())
    .action(async ({ root }: { root?: string }) => {
      const status = await daemon().daemonStatus(caller(root));
      say(status, describe(status, 'The daemon is running'));
    });

  program
    .command('mcp')
    .description('serve the commands that only read as MCP tools, on stdio')
    .addOption(timeoutOption())
    .action(({ timeout }: { timeout?: number }) => {
      checkStart();
      const { cwd, name, tool, dialect, code } = options();
      return (require('@presetkit/mcp') as typeof Mcp).serveMcp({
        root: cwd,
        name,
        tool,
        dialect,
        code,
        timeout: timeout && timeout * 1000,
        processEnv,
      });
    });
}
