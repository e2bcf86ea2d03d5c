import type * as ChildProcess from 'node:child_process';
import { join, parse } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { checkPrivate, foldersUp, ProcessLock, type Holder } from '@presetkit/disk';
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

function holderOf({ folder, lock }: Address): Holder | undefined {
  return checkPrivate(folder) ? new ProcessLock(lock).holder : undefined;
}

function isUnheard({ code, cause }: PresetkitError): boolean {
  return code === 'STALE_SOCKET' || (cause as { code?: string } | undefined)?.code === 'ENOENT';
}

/** A daemon listens soon after it takes the lock. If nothing does by then, its id may be another process's. */
function isOverdue(holder: Holder): boolean {
  return !holder.isCertain && holder.ageMs > PATIENCE_MS;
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
      const holder = holderOf(address);
      if (holder && isOverdue(holder) && isUnheard(error as PresetkitError)) holder.evict();
      // Whoever has the lock is not listening yet, or is stopping.
      else if ((error as PresetkitError).category !== 'network' || Date.now() > deadline)
        throw error;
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

/** Asks until something listens, or `deadline` has passed. Gives the id that the daemon says it has. */
async function askToStop(
  address: Address,
  holder: Holder,
  deadline: number,
): Promise<number | 'unheard' | 'unanswered'> {
  const request = { socket: address.socket, method: 'POST', path: '/stop', timeout: STOP_MS };
  for (; ; await wait(POLL_MS)) {
    try {
      return ((await requestJson(request)) as { pid: number }).pid;
    } catch (error) {
      if (!isUnheard(error as PresetkitError)) return 'unanswered';
      const isGone = holderOf(address)?.pid !== holder.pid;
      if (isGone || isOverdue(holder) || Date.now() > deadline) return 'unheard';
    }
  }
}

/** Resolves once it is gone. One that doesn't stop when asked is killed, if the process is known to be the daemon. */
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
  const holder = holderOf(address);
  if (!holder) return { stopped: false };
  const { pid } = holder;
  const deadline = Date.now() + STOP_MS;
  const answer = await askToStop(address, holder, deadline);
  const isDaemon = holder.isCertain || answer === pid;
  if (!isDaemon && answer === 'unheard') {
    // Should it be a daemon after all, that ends by itself once it has lost its lock.
    holder.evict();
    return { stopped: false };
  }
  while (holderOf(address)?.pid === pid) {
    if (Date.now() > deadline + (isDaemon ? STOP_MS : 0))
      throw new PresetkitError('TIMEOUT', `The daemon, process ${pid}, does not end`, {
        hint: isDaemon
          ? undefined
          : 'It was not killed, since another process may have that id by now. If it is the daemon, kill it yourself.',
      });
    if (isDaemon && Date.now() > deadline) kill(pid);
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
