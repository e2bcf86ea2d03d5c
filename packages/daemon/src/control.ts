import type * as ChildProcess from 'node:child_process';
import { join, parse } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { checkPrivate, foldersUp, ProcessLock } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { folderOf, type Context, type Selection } from '@presetkit/operations';
import { addressOf, type Address } from './address';
import type { DaemonHealth, DaemonOptions } from './daemon';
import { requestJson } from './parts/client';
import { errorOf, type Reply } from './parts/protocol';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

const PATIENCE_MS = 30_000;
const STOP_MS = 5000;
const POLL_MS = 20;
/** The daemon has a time-out of its own, and a queue. */
const ANSWER_MS = 600_000;

export type DaemonStatus = DaemonHealth;
type Caller = Pick<Context, 'cwd' | 'processEnv'>;

function holderOf({ folder, lock }: Address): number | undefined {
  return checkPrivate(folder) ? new ProcessLock(lock).holder : undefined;
}

/** The daemon whose root is nearest above the caller's folder. */
function nearest({ cwd, processEnv }: Caller): Address {
  for (const folder of foldersUp(cwd)) {
    const address = addressOf(folder, processEnv);
    if (holderOf(address) !== undefined) return address;
  }
  throw new PresetkitError('CONNECTION_REFUSED', `No daemon serves ${cwd}`, {
    hint: 'To start one, run: presetkit daemon start',
  });
}

async function healthOf({ socket }: Address): Promise<DaemonStatus> {
  return (await requestJson({ socket, path: '/health', timeout: PATIENCE_MS })) as DaemonStatus;
}

export async function daemonStatus(caller: Caller): Promise<DaemonStatus> {
  return healthOf(nearest(caller));
}

/** Gives whether the new process became the daemon. */
function spawnDaemon(options: DaemonOptions): Promise<boolean> {
  const child = (require('node:child_process') as typeof ChildProcess).fork(
    join(__dirname, 'daemon.background.js'),
    {
      // Not the root, which Windows would then not let anyone remove.
      cwd: parse(options.root).root,
      detached: true,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    },
  );
  child.unref();
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void =>
      reject(
        new PresetkitError('INTERNAL', `The daemon ${reason}`, {
          hint: 'To see why, add --foreground.',
        }),
      );
    child.on('message', ({ failure }: Reply) =>
      failure && failure.code !== 'ALREADY_RUNNING' ? reject(errorOf(failure)) : resolve(!failure),
    );
    child
      .on('error', (error) => fail(`did not start: ${describeThrown(error)}`))
      .on('disconnect', () => fail('ended while it started'));
    child.send(options);
  });
}

/** Resolves once a daemon for this root answers, whoever started it. */
export async function startDaemon(
  options: DaemonOptions,
): Promise<DaemonStatus & { started: boolean }> {
  const address = addressOf(options.root, options.processEnv);
  const deadline = Date.now() + PATIENCE_MS;
  for (let started = false; ; await wait(POLL_MS)) {
    if (holderOf(address) === undefined) started = await spawnDaemon(options);
    try {
      return { started, ...(await healthOf(address)) };
    } catch (error) {
      // Whoever has the lock is not listening yet, or is stopping.
      if ((error as PresetkitError).category !== 'network' || Date.now() > deadline) throw error;
    }
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}

/** Resolves once it is gone. One that doesn't stop when asked is killed. */
export async function stopDaemon(
  caller: Caller,
): Promise<{ stopped: boolean; root?: string; pid?: number }> {
  let address: Address;
  try {
    address = nearest(caller);
  } catch (error) {
    if ((error as PresetkitError).code === 'CONNECTION_REFUSED') return { stopped: false };
    throw error;
  }
  const pid = holderOf(address);
  const deadline = Date.now() + STOP_MS;
  await requestJson({
    socket: address.socket,
    method: 'POST',
    path: '/stop',
    timeout: STOP_MS,
  }).catch(() => undefined);
  while (pid !== undefined && holderOf(address) === pid) {
    if (Date.now() > deadline + STOP_MS)
      throw new PresetkitError('TIMEOUT', `The daemon, process ${pid}, does not end`);
    if (Date.now() > deadline) kill(pid);
    await wait(POLL_MS);
  }
  return { stopped: true, root: address.root, pid };
}

/** Has the nearest daemon run an operation, with the caller's folder and variables. */
export async function askDaemon(
  operation: string,
  input: Selection,
  context: Context,
  log: 'info' | 'debug',
): Promise<Reply> {
  const { processEnv, signal } = context;
  const cwd = folderOf(input, context);
  return (await requestJson({
    socket: nearest({ cwd, processEnv }).socket,
    path: `/v1/${operation}?client=${encodeURIComponent(PRESETKIT_VERSION)}&log=${log}`,
    body: { ...input, cwd, processEnv },
    timeout: ANSWER_MS,
    signal,
  })) as Reply;
}
