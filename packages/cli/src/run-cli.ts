import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { asError, checkOptions, invalidOption, is, type PresetkitError } from '@presetkit/errors';
import type { LoaderOptions } from '@presetkit/loader';
import { commandOf, createContext, createLogger, OPERATIONS } from '@presetkit/operations';
import type {
  Context,
  LogRecord,
  Operation,
  Selection,
  ServedContext,
  ToolOperation,
} from '@presetkit/operations';
import type { Outcome } from '@presetkit/result';
import { CommanderError } from 'commander';
import { addCommands, type Ask } from './commands';
import { addOwnCommands, type AskOwn } from './own-commands';
import { createProgram, type CommonOptions } from './program';
import { json } from './render/value';
import type { View } from './render/view';
import { selectionOf } from './selection';
import { addServers, viaDaemon } from './servers';
import { inFolder, withStdoutAside } from './surroundings';
import { oneLine, paintFor, safe, type Stream } from './render/terminal';

export interface CliOptions {
  /** The tool that the commands are about. They then take no --name, --tool or --dialect. */
  tool?: LoaderOptions<unknown>;
  /** The tool's own, from `defineOperation`. Each is a command, and replaces ours of the same name. */
  operations?: readonly ToolOperation[];
  /** What a user types before the command, as the help shows it: `mytool config`. */
  command?: string;
  cwd?: string;
  processEnv?: Readonly<Record<string, string | undefined>>;
  signal?: AbortSignal;
  stdout?: Stream;
  stderr?: Stream;
}

/** A reader such as `head` may close the pipe before the end. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

function errorOf(thrown: unknown, command: string): PresetkitError {
  if (!(thrown instanceof CommanderError)) return asError(thrown);
  const [summary = '', suggestion] = thrown.message
    .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
    .replace(/(option '[^'=]*)=.*'/, "$1'")
    .split('\n');
  return invalidOption(
    thrown.code === 'commander.help' ? 'Say which command is meant' : summary,
    suggestion?.slice(1, -1) ?? `See "${command} --help".`,
  );
}

/** Runs one command, such as `['explain', 'port']`, and gives its exit code. It never throws or exits. */
export async function runCli(args: readonly string[], options: CliOptions = {}): Promise<number> {
  const {
    tool,
    operations = [],
    command = 'presetkit',
    cwd,
    processEnv = process.env,
    signal,
    stdout = process.stdout,
    stderr = process.stderr,
  } = options;
  for (const stream of [process.stdout, process.stderr])
    stream.off('error', ignoreClosedPipe).on('error', ignoreClosedPipe);
  // Known before parsing, since a mistake in the arguments must be reported as JSON too.
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const isJson = flags.includes('--json');
  const isDebug = flags.includes('--debug');
  /** Whether stdout has the problems that an error is about. */
  let isReported = false;
  const paint = paintFor(stderr, processEnv);
  const isOwn = (name: string): boolean => operations.some((one) => commandOf(one).name === name);
  const program = createProgram(command, tool, isOwn).configureOutput({
    writeOut: (text) => stdout.write(text),
    writeErr: (text) => stderr.write(text),
    outputError: () => undefined,
  });
  const clearLine = stderr.isTTY ? '\r\u001b[K' : '';
  const labels = { warn: paint('yellow', 'warning'), error: paint('red', 'error') };
  const lineOf = (record: LogRecord): string =>
    record.level === 'warn' || record.level === 'error'
      ? `${labels[record.level]}: ${safe(record.message)}`
      : safe(record.level === 'info' ? record.message : JSON.stringify(record));
  const logger = createLogger(
    (record) => stderr.write(`${lineOf(record)}\n`),
    isDebug ? 'debug' : 'info',
  );
  const progress = (done: number, total: number, label: string): void =>
    void (
      stderr.isTTY &&
      stderr.write(
        clearLine + `[${done + 1}/${total}] ${oneLine(label)}`.slice(0, (stderr.columns || 80) - 1),
      )
    );

  function commonOptions(): Selection & { cwd: string } {
    const selection = selectionOf(program.opts());
    return { ...selection, cwd: resolve(cwd ?? '', selection.cwd ?? '') };
  }

  async function run<Output>(
    work: (selection: Selection, context: Context) => Promise<Outcome<Output>>,
  ): Promise<[Outcome<Output>, View]> {
    const { cwd: folder, ...selection } = commonOptions();
    let hasProgress = false;
    const context = createContext({
      tool,
      processEnv,
      signal,
      logger,
      cwd: folder,
      progress: (...step) => ((hasProgress = true), progress(...step)),
    });
    const outcome = await withStdoutAside(stderr, () =>
      inFolder(folder, () => work(selection, context)),
    );
    if (hasProgress) stderr.write(clearLine);
    const view = {
      paint: paintFor(stdout, processEnv),
      cwd: existsSync(context.cwd) ? realpathSync(context.cwd) : context.cwd,
    };
    return [outcome, view];
  }

  async function ask<Input, Output>(
    operation: Operation<Input, Output>,
    input: Input,
    render: (output: Output, view: View) => string,
  ): Promise<void> {
    const [outcome, view] = await run((selection, context) => {
      const whole = { ...selection, ...input };
      return program.opts<CommonOptions>().daemon
        ? viaDaemon(operation, whole, context, isDebug)
        : operation(whole, context);
    });
    if (outcome.isOk())
      return void stdout.write(`${isJson ? json(outcome.value) : render(outcome.value, view)}\n`);
    // A check that fails has its report in the error.
    const { data } = outcome.error.details;
    if (data && !isJson) stdout.write(`${render(data as Output, view)}\n`);
    isReported = Boolean(data?.problems);
    throw outcome.error.with({ cwd: view.cwd });
  }

  const askOwn: AskOwn = async (operation, input, render) => {
    if (program.opts<CommonOptions>().daemon)
      throw invalidOption(`The daemon does not have the operation ${operation.name}`);
    const [outcome, view] = await run((selection, context) => {
      const served: ServedContext = { ...context, selection };
      return operation(input as never, served);
    });
    if (outcome.isErr()) throw outcome.error.with({ cwd: view.cwd });
    const text = isJson ? json(outcome.value) : render(outcome.value);
    if (text) stdout.write(text.replace(/\n?$/, '\n'));
  };

  try {
    checkOptions('runCli', options, {
      tool: is.object,
      operations: OPERATIONS,
      command: is.name,
      cwd: is.name,
      processEnv: is.variables,
      signal: is.object,
      stdout: is.object,
      stderr: is.object,
    });
    addCommands(program, Object.assign(ask, { isJson }) satisfies Ask);
    // A tool that is an object in this process cannot be handed to another.
    if (!tool)
      addServers(program, {
        options: commonOptions,
        processEnv,
        say: (value, text) => stdout.write(`${isJson ? json(value) : text}\n`),
      });
    addOwnCommands(program, operations, args, askOwn, isJson);
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
    const error = errorOf(thrown, command);
    if (isJson) stdout.write(`${json({ error })}\n`);
    else if (!isReported) stderr.write(`${labels.error}: ${safe(error.message)}\n`);
    if (isDebug) stderr.write(`${safe(inspect(error))}\n`);
    return error.exitCode;
  }
}
