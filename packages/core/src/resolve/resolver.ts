import { basename, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CODE_EXTENSIONS, DATA_EXTENSIONS } from '@presetkit/formats';
import type { Settings } from '../options/settings';
import { Disk, remember } from './disk';
import { FileFinder } from './files';
import { isPathId, packageNames, type EntryKind } from './names';
import { ownPreset } from './own-presets';

/** What an id asks for, before the disk is asked. */
export type Request = { path: string; names?: undefined } | { names: string[]; path?: undefined };

export interface Found {
  /** The real path. */
  file: string;
  /** The path as it was reached, with its symlinks. */
  reached: string;
  /** The package name that matched, with any subpath. */
  name?: string;
}

export function pathOf(id: string, from: string): string {
  try {
    const path = id.startsWith('file:') ? fileURLToPath(id) : id;
    // A closing separator, `.` or `..` says that a folder is meant.
    return resolve(from, path) + (/(^|[/\\])\.{0,2}$/.test(path) ? sep : '');
  } catch {
    return resolve(from, id);
  }
}

/** Turns ids into files. */
export class Resolver {
  readonly disk = new Disk();
  readonly finder: FileFinder;
  readonly extensions: string[];
  private readonly found = new Map<string, Found | undefined>();

  constructor(private readonly settings: Settings) {
    // Where code is refused, a data file is not hidden by a code file of the same name.
    const data = [
      ...DATA_EXTENSIONS,
      ...[...settings.formats.keys()].filter((key) => key.startsWith('.')),
    ];
    this.extensions = [
      ...new Set(
        settings.allowCode ? [...CODE_EXTENSIONS, ...data] : [...data, ...CODE_EXTENSIONS],
      ),
    ];
    this.finder = new FileFinder(this.disk, this.extensions);
  }

  request(id: string, kind: EntryKind, from: string, cwd: string): Request {
    const naming = this.settings.naming[kind];
    const target = naming.alias.get(id);
    if (isPathId(target ?? id))
      return { path: target === undefined ? pathOf(id, from) : pathOf(target, cwd) };
    return {
      names:
        target === undefined
          ? packageNames(id, naming)
          : [...new Set([target.replace(/^module:/, ''), ...packageNames(target, naming)])],
    };
  }

  /** `writer` is the file that wrote the id, and `from` its folder. */
  find(request: Request, from: string, writer: string | undefined): Found | undefined {
    const key = [from, ...(request.names ?? ['', request.path, writer])].join('\0');
    return remember(this.found, key, () => this.lookUp(request, from, writer));
  }

  private lookUp(
    { path, names }: Request,
    from: string,
    writer: string | undefined,
  ): Found | undefined {
    if (path !== undefined) {
      const reached = this.byPath(path, from, writer);
      return reached === undefined ? undefined : { file: this.disk.realPath(reached), reached };
    }
    for (const name of names) {
      const reached = this.finder.byName(name, from) ?? ownPreset(name, this.disk);
      if (reached) return { file: this.disk.realPath(reached), reached, name };
    }
    return undefined;
  }

  private byPath(path: string, from: string, writer: string | undefined): string | undefined {
    if (this.disk.kind(path) !== 'folder') return this.finder.byPath(path);
    const { name } = this.settings;
    const config = name && `${basename(name)}.config`;
    const own = this.disk.realPath(path) === from ? writer : undefined;
    // A tool's config that extends its own folder means itself, and never the project's main file.
    if (
      own &&
      name &&
      [config, `.${basename(name)}rc`].some((start) => start && basename(own).startsWith(start))
    )
      return own;
    return (
      this.finder.byPath(path) ??
      (config ? this.finder.byPath(join(path, config)) : undefined) ??
      own
    );
  }
}
