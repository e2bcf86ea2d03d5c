import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { asError, checkOptions, invalidOption, is, type PresetkitError } from '@presetkit/errors';
import type { LoaderOptions } from '@presetkit/loader';
import { createContext, createLogger } from '@presetkit/operations';
import type { LogRecord, Operation, Selection } from '@presetkit/operations';
import { CommanderError } from 'commander';
import { addCommands, type Ask } from './commands';
import { createProgram, type CommonOptions } from './program';
import { json } from './render/value';
import type { View } from './render/view';
import { addServers, viaDaemon } from './servers';
import { inFolder, withStdoutAside } from './surroundings';
import { oneLine, paintFor, safe, type Stream } from './render/terminal';

export interface CliOptions {
  /** The tool that the commands are about. They then take no --name, --tool or --dialect. */
  tool?: LoaderOptions<unknown>;
  /** What a user types before the command, as the help shows it: `mytool config`. */
  command?: string;
  cwd?: string;
  processEnv?: Readonly<Record<string, string | undefined>>;
  signal?: AbortSignal;
  stdout?: Stream;
  stderr?: Stream;
}

/** As webpack's --env: a bare key is `true`, and one with nothing after "=" is unset. */
function propsOf(pairs: string[]): Selection['prop'] {
  const props = new Map<string, unknown>();
  for (const pair of pairs) {
    const [key = '', value] = pair.split(/=(.*)/s);
    if (!key) throw invalidOption('--prop takes key=value, or a key');
    // They apply in order, so a key that is given again moves to the end.
    props.delete(key);
    props.set(key, value === '' ? null : (value ?? true));
  }
  return Object.fromEntries(props);
}

function selectionOf({
  json: isJson,
  debug,
  daemon,
  set,
  prop,
  code,
  ...rest
}: CommonOptions): Selection {
  const pairs = set?.map((pair) => {
    const at = pair.indexOf('=');
    // The argument is not quoted, since it may be a secret.
    if (at < 1) throw invalidOption('--set takes key=value');
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return {
    ...rest,
    set: pairs && (Object.fromEntries(pairs) as Selection['set']),
    prop: prop && propsOf(prop),
    code: code === false ? false : undefined,
  };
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
  const isJson = args.includes('--json');
  const isDebug = args.includes('--debug');
  const paint = paintFor(stderr, processEnv);
  const program = createProgram(command, tool).configureOutput({
    writeOut: (text) => stdout.write(text),
    writeErr: (text) => stderr.write(text),
    outputError: () => undefined,
  });
  const clearLine = stderr.isTTY ? '\r\u001b[K' : '';
  const lineOf = (record: LogRecord): string =>
    record.level === 'warn'
      ? `${paint('yellow', 'warning')}: ${safe(record.message)}`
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

  async function ask<Input, Output>(
    operation: Operation<Input, Output>,
    input: Input,
    render: (output: Output, view: View) => string,
  ): Promise<void> {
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
    const whole = { ...selection, ...input };
    const outcome = await withStdoutAside(stderr, () =>
      inFolder(folder, () =>
        program.opts<CommonOptions>().daemon
          ? viaDaemon(operation, whole, context, isDebug)
          : operation(whole, context),
      ),
    );
    if (hasProgress) stderr.write(clearLine);
    const view = {
      paint: paintFor(stdout, processEnv),
      cwd: existsSync(context.cwd) ? realpathSync(context.cwd) : context.cwd,
    };
    if (outcome.isOk())
      return void stdout.write(`${isJson ? json(outcome.value) : render(outcome.value, view)}\n`);
    // A check that fails has its report in the error.
    const { data } = outcome.error.details;
    if (data && !isJson) stdout.write(`${render(data as Output, view)}\n`);
    throw outcome.error.with({ cwd: view.cwd });
  }

  try {
    checkOptions('runCli', options, {
      tool: is.object,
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
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
    const error = errorOf(thrown, command);
    if (isJson) stdout.write(`${json({ error })}\n`);
    else if (!error.details.data?.problems)
      stderr.write(`${paint('red', 'error')}: ${safe(error.message)}\n`);
    if (isDebug) stderr.write(`${safe(inspect(error))}\n`);
    return error.exitCode;
  }
}
