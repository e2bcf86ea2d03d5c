import type * as Crypto from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Disk, makePrivate, toolFolders, type Variables } from '@presetkit/disk';
import { checkOptions, describeValue, invalidOption, is } from '@presetkit/errors';
import { LONGEST_SOCKET } from './parts/socket-path';

const crypto = (): typeof Crypto => require('node:crypto') as typeof Crypto;

/** Where the daemon of one root is. */
export interface Address {
  root: string;
  folder: string;
  lock: string;
  socket: string;
}

/** Any user may make a pipe, so its name must be one that only this user knows. */
function pipeIn(folder: string, name: string): string {
  const file = join(folder, 'pipe-token');
  if (existsSync(folder) && !existsSync(file)) {
    const own = `${file}.${process.pid}`;
    writeFileSync(own, crypto().randomUUID());
    try {
      linkSync(own, file);
    } catch {
      // Another process was first.
    }
    rmSync(own);
  }
  return `\\\\.\\pipe\\presetkit-${name}-${existsSync(file) ? readFileSync(file, 'utf8') : ''}`;
}

export function addressOf(root: string, processEnv: Variables, tool = 'presetkit'): Address {
  const { runtime } = toolFolders(tool, { processEnv });
  // All tools share the folder for paths that are too long, and on Windows the names of pipes.
  const key = tool === 'presetkit' ? root : `${runtime}\0${root}`;
  const name = crypto().createHash('sha256').update(key).digest('hex').slice(0, 16);
  const isPipe = process.platform === 'win32';
  const fits = isPipe || Buffer.byteLength(join(runtime, `${name}.sock`)) <= LONGEST_SOCKET;
  const folder = fits ? runtime : `/tmp/presetkit-${process.getuid?.()}`;
  return {
    root,
    folder,
    lock: join(folder, `${name}.lock`),
    get socket() {
      return isPipe ? pipeIn(folder, name) : join(folder, `${name}.sock`);
    },
  };
}

/** Where a tool's daemon listens, and the lock that makes it the only one. */
export interface DaemonPaths {
  /** A named pipe on Windows. */
  socket: string;
  lock: string;
}

/** The paths of a tool's daemon, in the user's runtime folder. With `root`, those of its daemon for that folder. */
export function daemonPaths(
  name: string,
  options: { root?: string; processEnv?: Variables } = {},
): DaemonPaths {
  if (!is.name[1](name))
    throw invalidOption(`daemonPaths takes a tool's name, not ${describeValue(name)}`);
  checkOptions('daemonPaths', options, { root: is.name, processEnv: is.variables });
  const { root, processEnv = process.env } = options;
  const address = addressOf(root ? new Disk().realPath(resolve(root)) : '', processEnv, name);
  // A pipe's name is settled only once the folder is there.
  if (process.platform === 'win32') makePrivate(address.folder);
  return { socket: address.socket, lock: address.lock };
}
