import { lstatSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { makePrivate, ProcessLock, writeFailed } from '@presetkit/disk';
import { checkOptions, invalidOption, is, PresetkitError } from '@presetkit/errors';

/** The holder may let go between a try and the question of who it is. */
const TRIES = 5;

export interface InstanceLock {
  /** Is false after `release`, and if someone has removed the lock. */
  readonly isHeld: boolean;
  release(): void;
}

/**
 * Makes this process the only one with the lock at `path`, or throws `ALREADY_RUNNING`. The lock of
 * a dead process is taken over, and the `socket` that it left is removed.
 */
export function acquireLock(options: { path: string; socket?: string }): InstanceLock {
  checkOptions('acquireLock', options, { path: is.name, socket: is.name });
  if (options.path === undefined) throw invalidOption('acquireLock needs "path"');
  const { socket } = options;
  const path = resolve(options.path);
  makePrivate(dirname(path));
  const lock = new ProcessLock(path);
  try {
    for (let tries = 1; !lock.tryToTake(); tries++) {
      const pid = lock.holder?.pid;
      if (pid !== undefined)
        throw new PresetkitError('ALREADY_RUNNING', `The process ${pid} has the lock`, {
          file: path,
          data: { pid },
        });
      if (tries === TRIES)
        throw new PresetkitError('ALREADY_EXISTS', 'This is not a lock, and is left as it is', {
          file: path,
        });
    }
    if (
      socket &&
      process.platform !== 'win32' &&
      lstatSync(socket, { throwIfNoEntry: false })?.isSocket()
    )
      rmSync(socket);
  } catch (error) {
    lock.release();
    throw error instanceof PresetkitError ? error : writeFailed(path, error);
  }
  return {
    get isHeld() {
      return lock.isHeld;
    },
    release: () => lock.release(),
  };
}
