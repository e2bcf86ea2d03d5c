import { basename, join } from 'node:path';
import type { Disk } from '@presetkit/disk';
import { CODE_EXTENSIONS, DATA_EXTENSIONS, isCode } from '@presetkit/formats';
import { FileFinder, isPathId, pathOf } from '@presetkit/modules';
import { remember } from '@presetkit/task';
import type { Naming } from '../options/naming';
import type { Settings } from '../options/settings';
import { packageNames } from './names';
import { ownPreset } from './own-presets';

/** What an id asks for, before the disk is asked: a path, or the first of some package names. */
export type Request = { path: string; names?: undefined } | { names: string[]; path?: undefined };

export interface Found {
  /** The real path. */
  file: string;
  /** The path as it was reached, with its symlinks. */
  reached: string;
  /** The package name that matched, with any subpath. */
  name?: string;
}

/** A path starts from the folder `from`, but that of an alias from `cwd`. */
function requestOf(id: string, naming: Naming, from: string, cwd: string): Request {
  const alias = naming.alias.get(id);
  if (alias === undefined)
    return isPathId(id) ? { path: pathOf(id, from) } : { names: packageNames(id, naming) };
  if (isPathId(alias)) return { path: pathOf(alias, cwd) };
  return { names: [...new Set([alias.replace(/^module:/, ''), ...packageNames(alias, naming)])] };
}

/** Turns requests into files, each once. */
export class Resolver {
  readonly finder: FileFinder;
  readonly naming: Settings['naming'];
  private readonly toolName: string | undefined;
  private readonly extensions: string[];
  private readonly requests = {
    preset: new Map<string, Request>(),
    plugin: new Map<string, Request>(),
  };
  private readonly found = new Map<string, Found | undefined>();

  constructor(
    private readonly disk: Disk,
    settings: Pick<Settings, 'name' | 'naming' | 'formats' | 'allowCode'>,
  ) {
    const own = [...settings.formats.keys()].filter((key) => key.startsWith('.'));
    const data = [...DATA_EXTENSIONS, ...own];
    // Where code is refused, a data file is not hidden by a code file of the same name.
    const all = settings.allowCode ? [...CODE_EXTENSIONS, ...data] : [...data, ...CODE_EXTENSIONS];
    this.extensions = [...new Set(all)];
    this.finder = new FileFinder(disk, this.extensions);
    this.naming = settings.naming;
    this.toolName = settings.name && basename(settings.name);
  }

  /** Most ids are names, which mean the same wherever they are written. */
  request(id: string, naming: Naming, from: string, cwd: string): Request {
    const request = this.requests[naming.kind].get(id) ?? requestOf(id, naming, from, cwd);
    if (request.names) this.requests[naming.kind].set(id, request);
    return request;
  }

  /** `writer` is the file that wrote the id, and `from` its folder. */
  find({ path, names }: Request, from: string, writer?: string): Found | undefined {
    return remember(this.found, [from, ...(names ?? ['', path, writer])].join('\0'), () => {
      if (path !== undefined) {
        const reached = this.byPath(path, from, writer);
        return reached === undefined ? undefined : { file: this.fileOf(reached), reached };
      }
      for (const name of names) {
        const file = this.finder.byName(name, from) ?? ownPreset(name, this.disk);
        if (file) return { file, reached: file, name };
      }
      return undefined;
    });
  }

  /** The real file of a path, a `#name` or a whole package name, to which no name rule applies. */
  findExact(
    given: string,
    from: string,
    build: 'require' | 'import' = 'require',
  ): string | undefined {
    const id = (given.startsWith('#') && this.finder.byImportMap(given, from, build)) || given;
    if (isPathId(id)) return this.find({ path: pathOf(id, from) }, from)?.file;
    return this.finder.byName(id, from, build) ?? ownPreset(id, this.disk);
  }

  /** The real file at a path. Only a module under `--preserve-symlinks` is known by its link. */
  fileOf(path: string): string {
    return isCode(path) ? this.finder.identityOf(path) : this.disk.realPath(path);
  }

  private byPath(path: string, from: string, writer: string | undefined): string | undefined {
    const { disk, finder, toolName } = this;
    if (disk.kind(path) !== 'folder') return finder.byPath(path);
    const self = disk.realPath(path) === from ? writer : undefined;
    if (!toolName) return finder.byPath(path) ?? self;
    // A tool's config that extends its own folder means itself, and never the project's main file.
    const [config, rc] = [`${toolName}.config`, `.${toolName}rc`];
    if (self && [config, rc].some((start) => basename(self).startsWith(start))) return self;
    return (
      finder.byPath(path) ??
      finder.byPath(join(path, config)) ??
      self ??
      this.inDotConfig(path, [toolName, config])
    );
  }

  private inDotConfig(folder: string, stems: string[]): string | undefined {
    return stems
      .flatMap((stem) =>
        this.extensions.map((extension) => join(folder, '.config', stem + extension)),
      )
      .find((file) => this.disk.isFile(file));
  }
}
