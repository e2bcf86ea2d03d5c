import type * as Net from 'node:net';
import { dirname, resolve } from 'node:path';
import { checkPrivate, ProcessLock } from '@presetkit/disk';
import { checkOptions, invalidOption, is } from '@presetkit/errors';
import { socketPath } from './socket-path';

function isListening(path: string): Promise<boolean> {
  return new Promise((done) => {
    const connection = (require('node:net') as typeof Net).connect({ path });
    connection.on('connect', () => (connection.destroy(), done(true)));
    // A full queue has a server behind it.
    connection.on('error', ({ code }: NodeJS.ErrnoException) => done(code === 'EAGAIN'));
  });
}

/**
 * Whether a running process has the lock, and something listens on `socket`, if that is given.
 * It sends no request, and leaves what a dead daemon has left.
 */
export async function isDaemonAlive(paths: { lock: string; socket?: string }): Promise<boolean> {
  checkOptions('isDaemonAlive', paths, { lock: is.name, socket: is.name });
  if (paths.lock === undefined) throw invalidOption('isDaemonAlive needs "lock"');
  const lock = resolve(paths.lock);
  const socket = paths.socket && socketPath(paths.socket);
  if (!checkPrivate(dirname(lock)) || !new ProcessLock(lock).holder) return false;
  if (!socket) return true;
  return (process.platform === 'win32' || checkPrivate(dirname(socket))) && isListening(socket);
}
