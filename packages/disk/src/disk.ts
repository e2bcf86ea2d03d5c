import { lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decode, parseJson } from '@presetkit/formats';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { orNothing } from './or-nothing';
import { inFolder } from './paths';
import { readFile } from './read-file';

const NOT_PLAIN_UTF8 = /[\0\uFEFF\uFFFD]/;

/** A regular file is known by its size. */
type Entry = number | 'other' | 'folder' | undefined;

const IF_THERE = { throwIfNoEntry: false };

/** Elsewhere a real path may also differ in the case of its letters, or in its drive. */
const DIFFERS_ONLY_BY_LINKS = process.platform === 'linux';

/** Questions about the file system, each asked once. What cannot be reached counts as absent. */
export class Disk {
  private readonly kinds = new Map<string, Entry>();
  /** The paths that are there, and whose last name is no link. */
  private readonly direct = new Set<string>();
  private readonly realPaths = new Map<string, string>();
  private readonly listings = new Map<string, string[] | undefined>();
  private readonly packageRoots = new Map<string, string | undefined>();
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
  text(file: string, maxBytes: number, size = this.look(file)): { text: string; isUtf8: boolean } {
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
    return remember(this.realPaths, path, () => {
      const name = basename(path);
      // The system would read every folder above it as a link again.
      if (
        DIFFERS_ONLY_BY_LINKS &&
        this.direct.has(path) &&
        /[^.]/.test(name) &&
        !path.endsWith('/')
      )
        return inFolder(this.realPath(dirname(path)), name);
      return orNothing(() => realpathSync.native(path)) ?? path;
    });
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
      const size = this.look(file);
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
    return remember(this.packageRoots, start, () => {
      if (this.isFile(inFolder(start, 'package.json'))) return start;
      return dirname(start) === start ? undefined : this.packageRoot(dirname(start));
    });
  }

  private entry(path: string): Entry {
    return remember(this.kinds, path, () => this.look(path));
  }

  private look(path: string): Entry {
    let stats: Stats | undefined;
    try {
      stats = lstatSync(path, IF_THERE);
      if (stats?.isSymbolicLink()) stats = statSync(path, IF_THERE);
      else if (stats) this.direct.add(path);
    } catch {
      return undefined;
    }
    return stats && (stats.isFile() ? stats.size : stats.isDirectory() ? 'folder' : 'other');
  }
}
