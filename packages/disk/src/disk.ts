import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { decode, parseJson } from '@presetkit/formats';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { orNothing } from './or-nothing';
import { foldersUp, inFolder } from './paths';
import { readFile } from './read-file';

const NOT_PLAIN_UTF8 = /[\0\uFEFF\uFFFD]/;

/** A regular file is known by its size. */
type Entry = number | 'other' | 'folder' | undefined;

function entryOf(path: string): Entry {
  const stats = orNothing(() => statSync(path, { throwIfNoEntry: false }));
  return stats && (stats.isFile() ? stats.size : stats.isDirectory() ? 'folder' : 'other');
}

/** Questions about the file system, each asked once. What cannot be reached counts as absent. */
export class Disk {
  private readonly kinds = new Map<string, Entry>();
  private readonly realPaths = new Map<string, string>();
  private readonly listings = new Map<string, string[] | undefined>();
  private readonly manifests = new Map<string, Plain | undefined>();

  /** A pipe or a device counts as a file here, so that reading it can say what it is. */
  kind(path: string): 'file' | 'folder' | undefined {
    const entry = this.entry(path);
    return entry === undefined || entry === 'folder' ? entry : 'file';
  }

  /**
   * A file's text. Nearly every one is small and in UTF-8, and Node reads that in one call.
   * `size` is never from memory: a pipe may have taken the place of the file since it was found.
   */
  text(file: string, maxBytes: number, size = entryOf(file)): { text: string; isUtf8: boolean } {
    const text =
      typeof size === 'number' && size > 0 && size <= maxBytes
        ? orNothing(() => readFileSync(file, 'utf8'))
        : undefined;
    if (text !== undefined && text.length <= maxBytes && !NOT_PLAIN_UTF8.test(text))
      return { text, isUtf8: true };
    const bytes = readFile(file, maxBytes);
    const decoded = decode(bytes, file);
    return {
      text: decoded,
      isUtf8: bytes.length - Buffer.byteLength(decoded) === (bytes[0] === 0xef ? 3 : 0),
    };
  }

  /** The paths that were asked about, and are files or are not there. */
  get askedFiles(): string[] {
    return [...this.kinds].flatMap(([path, kind]) => (kind === 'folder' ? [] : path));
  }

  /** The paths that were found to lead through a link. */
  get askedLinks(): string[] {
    return [...this.realPaths].flatMap(([path, real]) => (real === path ? [] : path));
  }

  isFile(path: string): boolean {
    return this.kind(path) === 'file';
  }

  /** Whether it is a pipe or a device. */
  isSpecial(path: string): boolean {
    return this.entry(path) === 'other';
  }

  realPath(path: string): string {
    return remember(this.realPaths, path, () => orNothing(() => realpathSync.native(path)) ?? path);
  }

  list(folder: string): string[] {
    return this.listing(folder) ?? [];
  }

  /** Like `list`, but tells a folder that cannot be listed from an empty one. */
  listing(folder: string): string[] | undefined {
    return remember(this.listings, folder, () => orNothing(() => readdirSync(folder)));
  }

  /** A folder's package.json. */
  manifest(folder: string): Plain | undefined {
    return remember(this.manifests, folder, () => {
      const file = inFolder(folder, 'package.json');
      const size = entryOf(file);
      if (typeof remember(this.kinds, file, () => size) !== 'number') return undefined;
      let text: string;
      try {
        ({ text } = this.text(file, Infinity, size));
      } catch (error) {
        if ((error as { code?: string }).code === 'LOAD_FAILED') return undefined;
        throw error;
      }
      // As lenient as Node about duplicate keys: the package is often not the user's to mend.
      const manifest = orNothing((): unknown => JSON.parse(text)) ?? parseJson(text, file);
      return isPlain(manifest) ? manifest : undefined;
    });
  }

  /** The nearest folder from `start` up that has a package.json. */
  packageRoot(start: string): string | undefined {
    for (const folder of foldersUp(start))
      if (this.isFile(inFolder(folder, 'package.json'))) return folder;
    return undefined;
  }

  private entry(path: string): Entry {
    return remember(this.kinds, path, () => entryOf(path));
  }
}
