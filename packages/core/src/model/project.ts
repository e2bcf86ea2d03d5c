import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Disk, Variables } from '@presetkit/disk';
import { displayFile } from '@presetkit/errors';
import { topOrigin, type Origin } from './origin';

/** A test of the run's file, which can be made again for another. */
export interface FileQuestion {
  ask(filename: string): boolean;
  answer: boolean;
}

/** What a run is for: a folder, an environment, and perhaps one file. */
export class Project {
  /** The parent of the outermost sources. */
  readonly top: Origin;
  /** The folder of the outermost config file once that is found, or else `cwd`. */
  folder: string;
  /** The real path of that file. */
  configFile: string | undefined;
  /** Told whenever the run looks at which file it is for. */
  onFilenameRead?: (question?: FileQuestion) => void;
  private variables: Variables | undefined;

  constructor(
    readonly disk: Disk,
    readonly cwd: string,
    readonly env?: string,
    private readonly filename?: string,
    private readonly readVariables: () => Variables = () => ({ ...process.env }),
  ) {
    this.top = topOrigin(cwd);
    this.folder = cwd;
  }

  /** The environment variables, with those of a loader's `.env` files under them. They are read when first asked for. */
  get processEnv(): Variables {
    return (this.variables ??= Object.freeze(this.readVariables()));
  }

  /** What `<rootDir>` and globs start from in a layer. */
  folderOf(origin: Origin): string {
    return origin.project ?? this.folder;
  }

  /** A file's name as a person would give it: inside its package, or from the project's folder. */
  nameOf(file: string): string {
    const name = this.nameInPackages(file)?.replaceAll(sep, '/');
    return name ?? displayFile(file, this.disk.realPath(this.folder));
  }

  isInstalled(file: string): boolean {
    return this.nameInPackages(file) !== undefined;
  }

  /** `NAME@VERSION` of the installed package that has a file. */
  installedPackageOf(file: string): string | undefined {
    const inside = this.nameInPackages(file);
    if (inside === undefined) return undefined;
    const folders = inside.split(sep, inside.startsWith('@') ? 2 : 1);
    const { name, version } =
      this.disk.manifest(join(file.slice(0, -inside.length), ...folders)) ?? {};
    if (typeof name !== 'string') return undefined;
    return typeof version === 'string' ? `${name}@${version}` : name;
  }

  /** A file's path from the last `node_modules`, unless the project is in there too. */
  private nameInPackages(file: string): string | undefined {
    const marker = `${sep}node_modules${sep}`;
    const start = file.lastIndexOf(marker) + marker.length;
    const isInPackage =
      file.includes(marker) && !this.disk.realPath(this.folder).startsWith(file.slice(0, start));
    return isInPackage ? file.slice(start) : undefined;
  }

  /** The absolute path of the file that the config is for, with no symlink among its folders. */
  get realFilename(): string | undefined {
    this.onFilenameRead?.();
    if (this.filename === undefined) return undefined;
    const file = resolve(this.disk.realPath(this.cwd), this.filename);
    return join(this.disk.realPath(dirname(file)), basename(file));
  }

  /** Whether there is such a file, and it passes a test of a layer's. */
  filenameFits(origin: Origin, test: (path: string) => boolean): boolean {
    const ask = (filename: string): boolean => test(this.filenameFor(origin, filename));
    const answer = this.filename !== undefined && ask(this.filename);
    this.onFilenameRead?.({ ask, answer });
    return answer;
  }

  /** A file as a layer's globs see it, whether it or the layer's folder is reached by a symlink. */
  private filenameFor(origin: Origin, filename: string): string {
    const { disk, cwd } = this;
    const [folder, file] = [this.folderOf(origin), resolve(cwd, filename)];
    const real = disk.kind(file) ? disk.realPath(file) : resolve(disk.realPath(cwd), filename);
    const [asGiven, asReal] = [relative(folder, file), relative(disk.realPath(folder), real)];
    const inside = [asGiven, asReal].find((path) => !path.startsWith(`..${sep}`));
    return (inside ?? asGiven).replaceAll(sep, '/');
  }
}
