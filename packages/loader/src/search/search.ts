import { basename, dirname, join, resolve, sep } from 'node:path';
import type { ConfigFile } from '@presetkit/core/internal';
import {
  foldersOf,
  foldersUp,
  homeFolder,
  type ToolFolders,
  type Variables,
} from '@presetkit/disk';
import { describeValue, invalidOption, is } from '@presetkit/errors';
import { remember } from '@presetkit/task';
import { dotenvOptions } from '../options/dotenv';
import type { LoaderOptions, SearchOptions } from '../options/types';
import type { Contents, Folders, PlaceKind } from './folders';
import { configMissing } from './not-found';
import { shortName } from './places';
import { isRoot } from './roots';

export type SharedKind = 'user' | 'system';

/** Where one load looks for its files. */
export class Search {
  readonly cwd: string;
  /** `cwd` without symlinks, as `process.cwd()` would give it there. */
  readonly realCwd: string;
  /** The first folder to search. */
  readonly start: string;
  readonly processEnv: Variables;
  /** The file that was asked for, if any. */
  readonly asked: string | undefined;
  /** The folders that were looked into so far. */
  readonly visited = new Set<Contents>();
  /** The folders of the project that were searched so far. */
  private readonly climbed = new Set<string>();
  /** For each config that was found so far, the one to use. */
  private readonly redirected = new Map<string, ConfigFile>();
  /** The files whose edit may lead to another config. */
  readonly consulted = new Set<string>();
  readonly env: string | undefined;
  /** The absolute path of the file that the config is for. */
  private readonly filename: string | undefined;
  /** For a store's preview: the priorities whose layers are left out. */
  skips?: (priority: number) => boolean;
  private own: ToolFolders | undefined;

  constructor(
    readonly options: LoaderOptions<unknown>,
    readonly folders: Folders,
    { cwd = '', file, filename, processEnv = process.env, env }: SearchOptions,
  ) {
    this.cwd = resolve(cwd);
    this.realCwd = folders.disk.realPath(this.cwd);
    const given = filename === undefined ? undefined : resolve(this.realCwd, filename);
    const folder = given && folders.disk.realPath(dirname(given));
    this.filename = given && folder && join(folder, basename(given));
    this.start = folder && options.searchFrom === 'filename' ? folder : this.realCwd;
    this.processEnv = processEnv;
    this.env = env ?? options.defaultEnv?.(processEnv) ?? processEnv.NODE_ENV;
    this.asked = file && this.pathOf(file);
  }

  /** The folders of the project, from the nearest up. Each is tested only when the climb goes on. */
  *climb(): Generator<string> {
    const { disk } = this.folders;
    const { stopAt } = this.options;
    const all = [...foldersUp(this.start)];
    const last = typeof stopAt === 'string' && disk.realPath(this.pathOf(stopAt));
    if (last && all.includes(last)) return yield* all.slice(0, all.indexOf(last) + 1);
    for (const folder of all) {
      yield folder;
      const home = disk.realPath(homeFolder(this));
      if (
        typeof stopAt === 'function'
          ? stopAt(folder, { cwd: this.realCwd, home })
          : isRoot(disk, folder) || folder === home
      )
        return;
    }
  }

  /** The project's configs, the nearest first. */
  *projectConfigs(): Generator<ConfigFile> {
    if (this.asked) return yield this.askedConfig(this.asked);
    let hasConfig = false;
    for (const folder of this.climb()) {
      this.climbed.add(folder);
      for (const found of this.firstIn(folder, 'project')) {
        hasConfig = true;
        yield this.redirect(found);
      }
    }
    if (hasConfig || this.baseConfigs().length > 0) return;
    for (const folder of this.withoutHome(this.climbed))
      yield* this.firstIn(folder, 'fallback').map((found) => this.redirect(found));
  }

  /** The folders that have fallback places. The home folder's `.config` belongs to the user, and to no project. */
  withoutHome(folders: Iterable<string>): string[] {
    const home = this.folders.disk.realPath(homeFolder(this));
    return [...folders].filter((folder) => folder !== home);
  }

  /** The configs at fallback places on the way, if a config at another place has kept them from being searched. */
  shadowed(): ConfigFile[] {
    const all = [...this.climbed].filter(
      (folder) => this.folders.contentsOf(folder, 'fallback').configs.length > 0,
    );
    if (all.length === 0) return [];
    const contents = this.withoutHome(all).map((folder) =>
      this.folders.contentsOf(folder, 'fallback'),
    );
    return contents.some((one) => this.visited.has(one))
      ? []
      : contents.flatMap(({ configs }) => configs);
  }

  baseConfigs(): ConfigFile[] {
    return this.asked || !this.options.basePlaces ? [] : this.firstIn(this.realCwd, 'base');
  }

  nearest(): ConfigFile | undefined {
    const [found = this.baseConfigs()[0]] = this.projectConfigs();
    return found;
  }

  /** The user's or the system's folders, the most important first. One of `searchPaths` may be a file. */
  sharedPaths(kind: SharedKind): string[] {
    const { name, user, searchPaths } = this.options;
    if (user === false) return [];
    if (searchPaths) return kind === 'user' ? searchPaths.map((path) => this.pathOf(path)) : [];
    const { config, systemConfig } = (this.own ??= foldersOf(shortName(name), this));
    return kind === 'user' ? [config] : systemConfig;
  }

  sharedConfigs(kind: SharedKind): ConfigFile[] {
    return this.sharedPaths(kind).flatMap((path) =>
      this.isListedFile(path) ? (this.folders.configIn(path) ?? []) : this.firstIn(path, 'user'),
    );
  }

  isListedFile(path: string): boolean {
    return this.options.searchPaths !== undefined && this.folders.disk.isFile(path);
  }

  /** The `.env` files that may exist, the weakest first. */
  dotenvFiles(project = this.realCwd): string[] {
    const { files, local } = dotenvOptions(this.options);
    const all =
      files === undefined
        ? this.usualDotenvFiles(project)
        : [files].flat().map((file) => this.pathOf(file));
    return local ? [...new Set(all.flatMap((file) => [file, `${file}.local`]))] : all;
  }

  private usualDotenvFiles(project: string): string[] {
    const { env } = this;
    const names = env && !/[/\\\0]/.test(env) ? ['.env', `.env.${env}`] : ['.env'];
    const folders = new Set([this.folders.disk.realPath(project), this.realCwd]);
    return [...folders].flatMap((folder) => names.map((name) => join(folder, name)));
  }

  /** A path from `cwd`. No shell expands the `~` of `--config=~/x`. */
  pathOf(path: string): string {
    const isInHome = path.startsWith('~') && ['', '/', sep].includes(path.charAt(1));
    return isInHome ? join(homeFolder(this), path.slice(1)) : resolve(this.cwd, path);
  }

  private firstIn(folder: string, kind: PlaceKind): ConfigFile[] {
    const contents = this.folders.contentsOf(folder, kind);
    this.visited.add(contents);
    return contents.configs.slice(0, 1);
  }

  private redirect(found: ConfigFile): ConfigFile {
    const { options, filename } = this;
    return remember(this.redirected, found.file, () => {
      const dependOn = (file: string): void =>
        void this.consulted.add(resolve(dirname(found.file), file));
      const answer = options.redirect?.(found.file, { filename, dependOn }) ?? found.file;
      if (!is.name[1](answer))
        throw invalidOption(
          `"redirect" must return a path or undefined, not ${describeValue(answer)}`,
        );
      const file = resolve(dirname(found.file), answer);
      if (file === found.file) return found;
      dependOn(found.file);
      return this.askedConfig(file);
    });
  }

  private askedConfig(file: string): ConfigFile {
    const config = this.folders.disk.isFile(file) ? this.folders.configIn(file) : undefined;
    if (!config) throw configMissing(this, file, this.folders.keysFor(file)[0]);
    const folder = dirname(file);
    return { ...config, project: basename(folder) === '.config' ? dirname(folder) : folder };
  }
}
