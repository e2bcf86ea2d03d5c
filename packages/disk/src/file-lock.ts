import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type * as Timers from 'node:timers/promises';
import { PresetkitError } from '@presetkit/errors';
import { orNothing } from './or-nothing';
import { isRunning, ProcessLock } from './process-lock';
import { writeFailed } from './write-file';

/** After this long, a holder on another machine counts as gone. */
const STALE_MS = 30_000;
const PATIENCE_MS = 40_000;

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
  const lock = new ProcessLock(join(dirname(file), `.${basename(file)}.lock`), STALE_MS);
  const deadline = Date.now() + PATIENCE_MS;
  const take = (): boolean => {
    try {
      return lock.tryToTake();
    } catch (cause) {
      throw writeFailed(file, cause);
    }
  };
  while (!take()) {
    if (Date.now() > deadline)
      throw new PresetkitError('TIMEOUT', 'Another process keeps the file locked', {
        file,
        hint: `If none does, remove ${lock.folder}.`,
      });
    await (require('node:timers/promises') as typeof Timers).setTimeout(2 + Math.random() * 15);
  }
  try {
    sweep(file);
    return await work();
  } finally {
    lock.release();
  }
}
