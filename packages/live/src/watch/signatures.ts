import { statSync, type BigIntStats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Disk } from '@presetkit/disk';

/** As the last name of a path, it stands for the list of what is in a folder. */
export const ANY_NAME = '*';

export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs whenever the file at a path does, through whichever links. */
export function signatureOf(path: string): string {
  if (basename(path) === ANY_NAME) return JSON.stringify(new Disk().listing(dirname(path)) ?? null);
  const stats = statsOf(path);
  return !stats
    ? ''
    : stats.isDirectory()
      ? `folder ${new Disk().realPath(path)}`
      : [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
}

/** A file's time stamp may lag the clock by this many milliseconds. */
const CLOCK_LAG = 10;

/** For a file that was read after the time `start`. If it may have changed since, no signature equals this. */
export function signatureAsRead(path: string, start: number): string {
  const stats = statsOf(basename(path) === ANY_NAME ? dirname(path) : path);
  return Number(stats?.ctimeMs) >= start - CLOCK_LAG ? 'unknown' : signatureOf(path);
}

export function anyChanged(signatures: ReadonlyMap<string, string>): boolean {
  return [...signatures].some(([path, signature]) => signatureOf(path) !== signature);
}
