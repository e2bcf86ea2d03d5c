import type * as Crypto from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolFolders } from './folders';

const crypto = (): typeof Crypto => require('node:crypto') as typeof Crypto;
const digest = (...parts: string[]): string =>
  crypto().createHash('sha256').update(parts.join('\0')).digest('hex');

/** What is cached gets run, so a folder that another user could write to is not used. */
function privateFolder(): string | undefined {
  try {
    const folder = toolFolders('presetkit').cache;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    const isOwn = !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

function read(file: string, input: string): string | undefined {
  try {
    const text = readFileSync(file, 'utf8');
    const output = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(digest(input, output)) ? output : undefined;
  } catch {
    return undefined;
  }
}

function write(file: string, input: string, output: string): void {
  const temporary = `${file}.${crypto().randomUUID()}`;
  try {
    try {
      writeFileSync(temporary, `${digest(input, output)}\n${output}`, { mode: 0o600, flag: 'wx' });
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A full or read-only disk only costs the next run some time.
  }
}

/**
 * Gives `compute()`, from disk if it was last computed from the same `input`. Each `slot` holds
 * one result, so editing a file again and again doesn't grow the cache.
 */
export function cachedOnDisk(slot: string, input: string, compute: () => string): string {
  const folder = privateFolder();
  const file = folder && join(folder, digest(slot).slice(0, 32));
  const cached = file && read(file, input);
  if (cached) return cached;
  const output = compute();
  if (file) write(file, input, output);
  return output;
}
