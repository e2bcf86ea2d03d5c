import { createRequire } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inFolder, type Disk } from '@presetkit/disk';
import { isPlain, mapValues } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type * as PackageMaps from 'resolve-pkg-maps';
import { agentIn } from '../host/esm';
import { isAsFirstSeen } from '../host/first-seen';
import { quietly } from '../host/quiet';
import { conditionsOf, isNode, preservesSymlinks, type Mode } from '../host/runtime';
import { fileAt } from './paths';
import { splitName } from './specifiers';

const PACKAGE_NAME = /^(@[^/]+\/)?[^/@.][^/]*$/;

/** In a list of fallbacks Node passes over a target that is no path, where the library would give up. */
function withoutInvalid(exports: unknown): unknown {
  if (!Array.isArray(exports))
    return isPlain(exports) ? mapValues(exports, withoutInvalid) : exports;
  return exports
    .filter((one) => typeof one !== 'string' || one.startsWith('./'))
    .map(withoutInvalid);
}

/** Finds files by path and by package name, as Node does, but with more extensions and on the disk as it is now. */
export class FileFinder {
  private readonly extensions: string[];
  private readonly requires = new Map<string, NodeJS.Require>();
  private readonly searched = new Map<string, string[]>();
  private readonly answers = new Map<string, string | undefined>();

  /** Unless the first of `extensions` is Node's own first, Node is not asked for a package's file. */
  constructor(
    readonly disk: Disk,
    extensions: readonly string[],
  ) {
    this.extensions = [...extensions, ...extensions.map((extension) => extension.toUpperCase())];
  }

  /** The path by which Node knows a file: the real one, except under `--preserve-symlinks`. */
  identityOf(path: string): string {
    return preservesSymlinks ? path : this.disk.realPath(path);
  }

  /** The file at `path`, with or without its extension, or the main file of the folder there. It keeps its symlinks. */
  byPath(path: string): string | undefined {
    const { disk } = this;
    if (!path.endsWith(sep) && disk.isFile(path)) return path;
    const exported = disk.kind(path) === 'folder' ? this.exported(path, '', 'require') : undefined;
    return exported ?? fileAt(path, this.extensions, disk);
  }

  /** The file that a package name, with or without a subpath, means in the folder `from`. */
  byName(specifier: string, from: string, mode: Mode = 'require'): string | undefined {
    const [name] = splitName(specifier);
    const found = PACKAGE_NAME.test(name) ? this.locate(specifier, from, mode) : undefined;
    return found && isAbsolute(found) ? found : undefined;
  }

  /** What a specifier that is no path means in the folder `from`: a file or, if a hook says so, a URL. */
  locate(specifier: string, from: string, mode: Mode): string | undefined {
    const [name, subpath] = splitName(specifier);
    const isMapped = specifier.startsWith('#');
    const folder = isMapped ? this.disk.packageRoot(from) : this.packageFolder(name, from);
    const isSamePackage = isAsFirstSeen(`${from}\0${name}`, folder ?? '');
    return remember(this.answers, `${mode} ${specifier} ${folder ?? from} ${isSamePackage}`, () => {
      const state =
        folder && this.disk.realPath(folder) + JSON.stringify(this.disk.manifest(folder));
      const isCurrent = isSamePackage && (!folder || isAsFirstSeen(folder, state ?? ''));
      const answer =
        isCurrent && this.extensions[0] === '.js' && this.askNode(specifier, from, mode);
      if (answer || !folder) return answer || undefined;
      if (!isMapped) return this.inPackage(folder, subpath, mode);
      const target = this.byImportMap(specifier, from, mode);
      if (!target || target.startsWith('#')) return undefined;
      if (!isAbsolute(target)) return this.locate(target, from, mode);
      return this.disk.isFile(target) ? this.identityOf(target) : undefined;
    });
  }

  /** What Node and the host's hooks make of a relative specifier, which `path` is by the letter. */
  locateRelative(specifier: string, path: string, from: string, mode: Mode): string | undefined {
    const file = this.disk.isFile(path) ? this.identityOf(path) : undefined;
    if (file && mode === 'require') return file;
    const withEnding = ['.js', '.json'].map((ending) => path + ending);
    const meant =
      file ?? this.disk.realPath(withEnding.find((one) => this.disk.isFile(one)) ?? path);
    return (isAsFirstSeen(path, meant) && this.askNode(specifier, from, mode)) || file;
  }

  /** The folder of the package `name`, as a file in `from` sees it. */
  packageFolder(name: string, from: string): string | undefined {
    const { disk } = this;
    const root = disk.packageRoot(from);
    const own = root === undefined ? undefined : disk.manifest(root);
    if (own?.name === name && own.exports != null) return root;
    const inZip = process.versions.pnp ? this.pnpFolder(name, from) : undefined;
    if (inZip) return inZip;
    for (const modules of this.searchedFrom(from)) {
      const folder = inFolder(modules, sep === '/' ? name : name.replace('/', sep));
      if (disk.kind(folder) === 'folder') return folder;
    }
    return undefined;
  }

  /** What `#name` means in the folder `from`: a path, or a package name. */
  byImportMap(specifier: string, from: string, mode: Mode): string | undefined {
    const root = this.disk.packageRoot(from);
    const [target] = root ? this.targets('imports', root, specifier, mode) : [];
    return root && target?.startsWith('.') ? join(root, target) : target;
  }

  /** The names of all that is in the folders where a file in `from` finds packages. */
  installedPackages(from: string): string[] {
    const namesIn = (modules: string, name: string): string[] =>
      name.startsWith('@')
        ? this.disk.list(join(modules, name)).map((inner) => `${name}/${inner}`)
        : [name];
    return this.searchedFrom(from).flatMap((modules) =>
      this.disk.list(modules).flatMap((name) => namesIn(modules, name)),
    );
  }

  /** Node reads the nearest package.json for all that it does in a folder, and would wait for ever on a pipe. */
  blocksNode(folder: string): boolean {
    const root = this.disk.packageRoot(folder);
    return root !== undefined && this.disk.isSpecial(inFolder(root, 'package.json'));
  }

  /** A `require` of a file in this folder. */
  requireIn(folder: string): NodeJS.Require {
    return remember(this.requires, folder, () => createRequire(inFolder(folder, 'noop.js')));
  }

  private askNode(specifier: string, from: string, mode: Mode): string | undefined {
    if (!isNode || this.blocksNode(from)) return undefined;
    let answer: string;
    try {
      answer =
        mode === 'require'
          ? this.requireIn(from).resolve(specifier)
          : quietly(() => agentIn(from).resolve(specifier));
    } catch {
      return undefined;
    }
    if (mode === 'import' && !answer.startsWith('file:')) return answer;
    const file = mode === 'import' ? fileURLToPath(answer) : answer;
    if (!isAbsolute(file) || !this.disk.isFile(file)) return undefined;
    return mode === 'import' && answer !== pathToFileURL(file).href ? answer : file;
  }

  /** The folders in which Node looks for packages, NODE_PATH's among them. */
  private searchedFrom(from: string): string[] {
    return remember(this.searched, from, () =>
      (this.requireIn(from).resolve.paths('package') ?? []).filter(
        (one) => this.disk.kind(one) === 'folder',
      ),
    );
  }

  private inPackage(folder: string, subpath: string, mode: Mode): string | undefined {
    const file =
      this.disk.manifest(folder)?.exports != null
        ? this.exported(folder, subpath, mode)
        : this.byPath(subpath ? join(folder, subpath) : folder + sep);
    return file && this.identityOf(file);
  }

  private exported(folder: string, subpath: string, mode: Mode): string | undefined {
    return this.targets('exports', folder, subpath.slice(1), mode)
      .map((target) => fileURLToPath(new URL(target, pathToFileURL(folder + sep))))
      .find((file) => this.disk.isFile(file));
  }

  /** Those for `mode` lead, and the other mode's follow, so that a package which is only for `import` works too. */
  private targets(
    field: 'exports' | 'imports',
    folder: string,
    entry: string,
    mode: Mode,
  ): string[] {
    const map = this.disk.manifest(folder)?.[field];
    if (map == null) return [];
    const { resolveExports, resolveImports } = require('resolve-pkg-maps') as typeof PackageMaps;
    const lookUp = field === 'exports' ? resolveExports : resolveImports;
    return ([mode, mode === 'require' ? 'import' : 'require'] as const).flatMap((one) => {
      try {
        return lookUp(
          (field === 'exports' ? withoutInvalid(map) : map) as PackageMaps.PathConditionsMap,
          entry,
          conditionsOf(one),
        );
      } catch {
        return [];
      }
    });
  }

  private pnpFolder(name: string, from: string): string | undefined {
    try {
      const pnp = this.requireIn(from)('pnpapi') as {
        resolveToUnqualified(name: string, from: string, options: object): string | null;
      };
      const folder = pnp.resolveToUnqualified(name, from + sep, { considerBuiltins: false });
      return folder ? join(folder, '.').replace(/[/\\]$/, '') : undefined;
    } catch {
      return undefined;
    }
  }
}
