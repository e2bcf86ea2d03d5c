import type * as Crypto from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolFolders, type Variables } from '@presetkit/disk';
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

export function addressOf(root: string, processEnv: Variables): Address {
  const name = crypto().createHash('sha256').update(root).digest('hex').slice(0, 16);
  const { runtime } = toolFolders('presetkit', { processEnv });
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
