import { randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { writeFailed } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';

/** After this long, a holder on another machine, or whose process id is used again, counts as gone. */
const STALE_MS = 30_000;
const PATIENCE_MS = 40_000;

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === 'EPERM';
  }
}

const host = (): string => encodeURIComponent(hostname());

function isStale(lock: string, holder: string): boolean {
  const [pid, , machine] = holder.split('@');
  const age = Date.now() - (orNothing(() => statSync(join(lock, holder)).mtimeMs) ?? Date.now());
  return age > STALE_MS || (machine === host() && !isRunning(Number(pid)));
}

/**
 * The lock is a folder with one file, named for its holder, and is taken by a rename, which fails
 * while a file is there. Removing a dead holder's file by name can never remove a live one's.
 */
function tryToTake(lock: string, holder: string): boolean {
  const own = `${lock}.${process.pid}.${randomUUID().slice(0, 8)}.tmp`;
  mkdirSync(own);
  try {
    writeFileSync(join(own, holder), '');
    for (const other of orNothing(() => readdirSync(lock)) ?? [])
      if (isStale(lock, other)) rmSync(join(lock, other), { force: true });
    orNothing(() => rmdirSync(lock));
    return orNothing(() => (renameSync(own, lock), true)) ?? false;
  } finally {
    rmSync(own, { recursive: true, force: true });
  }
}

/** Removes the temporary files of saves that were killed. */
function sweep(file: string): void {
  const start = `.${basename(file)}.`;
  for (const name of orNothing(() => readdirSync(dirname(file))) ?? []) {
    const pid =
      name.startsWith(start) &&
      /^(?:lock\.)?(\d+)\.[\da-z]+\.tmp$/.exec(name.slice(start.length))?.[1];
    if (pid && !isRunning(Number(pid)))
      orNothing(() => rmSync(join(dirname(file), name), { recursive: true, force: true }));
  }
}

/** Runs `work` while no other store, in any process, saves to `file`. */
export async function withFileLock<T>(file: string, work: () => Promise<T>): Promise<T> {
  const lock = join(dirname(file), `.${basename(file)}.lock`);
  const holder = [process.pid, randomUUID(), host()].join('@');
  const deadline = Date.now() + PATIENCE_MS;
  const take = (): boolean => {
    try {
      return tryToTake(lock, holder);
    } catch (cause) {
      throw writeFailed(file, cause);
    }
  };
  while (!take()) {
    if (Date.now() > deadline)
      throw new PresetkitError('TIMEOUT', 'Another process keeps the file locked', {
        file,
        hint: `If none does, remove ${lock}.`,
      });
    await wait(2 + Math.random() * 15);
  }
  try {
    sweep(file);
    return await work();
  } finally {
    orNothing(() => (rmSync(join(lock, holder)), rmdirSync(lock)));
  }
}
