import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { sep } from 'node:path';
import { foldersOf } from './folders';

const KEPT_MS = 30 * 24 * 3600 * 1000;
const LARGEST = 2 ** 26;
const PIECE = 2 ** 15;
const OWN_NAME = /^(code|sealed)-/;
/** Version 0.1 wrote these with their sources in the clear. */
const UNSEALED_NAME = /^(module|schema)-/;

type Kind = 'code' | 'sealed';

let isSwept = false;

/** What is cached gets run, so a folder that another user could write to is not used. */
export function cacheFolder(): string | undefined {
  if (process.env.PRESETKIT_DISABLE_CACHE) return undefined;
  try {
    const folder = foldersOf('presetkit').cache;
    const stats =
      lstatSync(folder, { throwIfNoEntry: false }) ??
      (mkdirSync(folder, { recursive: true, mode: 0o700 }), lstatSync(folder));
    const isOwn = !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** FNV-1a. Two slots that meet only push each other out. */
function nameOf(slot: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < slot.length; at++) hash = Math.imul(hash ^ slot.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Whether the rest of a file is `bytes`. It is read in pieces, since fresh memory is slow. */
function isFollowedBy(descriptor: number, bytes: Buffer): boolean {
  const piece = Buffer.allocUnsafeSlow(PIECE);
  for (let at = 0; at < bytes.length; at += PIECE) {
    const length = readSync(descriptor, piece);
    if (piece.compare(bytes, at, Math.min(at + PIECE, bytes.length), 0, length) !== 0) return false;
  }
  return true;
}

/** Removes what other versions and other projects left long ago. */
function sweep(folder: string): void {
  if (isSwept) return;
  isSwept = true;
  for (const name of readdirSync(folder)) {
    const file = folder + sep + name;
    const isOld = OWN_NAME.test(name) && lstatSync(file).mtimeMs < Date.now() - KEPT_MS;
    if (isOld || UNSEALED_NAME.test(name)) rmSync(file, { force: true });
  }
}

/**
 * One result on disk, for one `input`. Each `slot` has one file, so editing a file again and again
 * doesn't grow the cache.
 *
 * The file is the output's size, the input, and then the output twice. Comparing bytes shows another input or any damage
 * in less time than it takes to load node:crypto.
 */
export class CacheEntry {
  private readonly file: string;
  private readonly input: Buffer;

  constructor(
    kind: Kind,
    slot: string,
    input: string,
    private readonly folder = cacheFolder(),
  ) {
    this.input = Buffer.from(`${input.length} ${input}`);
    this.file = `${this.folder}${sep}${kind}-${nameOf(slot)}`;
  }

  read(): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      if (!this.folder) return undefined;
      descriptor = openSync(this.file, 'r');
      const { input } = this;
      const head = Buffer.allocUnsafe(4 + input.length);
      if (readSync(descriptor, head) < head.length || !input.equals(head.subarray(4)))
        return undefined;
      const size = head.readUInt32LE(0);
      if (size === 0 || size > LARGEST) return undefined;
      const output = Buffer.allocUnsafeSlow(size);
      return readSync(descriptor, output) === size && isFollowedBy(descriptor, output)
        ? output
        : undefined;
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** `compute` is called only if there is a place for what it gives. */
  write(compute: () => Buffer): void {
    if (!this.folder) return;
    const temporary = `${this.file}.${process.pid}.${Math.random().toString(36).slice(2)}`;
    try {
      writeFileSync(temporary, '', { mode: 0o600, flag: 'wx' });
      try {
        const [output, size] = [compute(), Buffer.alloc(4)];
        size.writeUInt32LE(output.length);
        writeFileSync(temporary, Buffer.concat([size, this.input, output, output]));
        renameSync(temporary, this.file);
      } finally {
        rmSync(temporary, { force: true });
      }
      sweep(this.folder);
    } catch {
      // A full or read-only disk only costs the next run some time.
    }
  }
}
