import { createRequire } from 'node:module';
import { basename, dirname, join, sep } from 'node:path';
import { inFolder, type Disk } from '@presetkit/disk';
import { remember } from '@presetkit/task';
import type Resolve from 'resolve';
import type * as ResolveExports from 'resolve.exports';
import { splitName } from './specifiers';

export type Condition = 'require' | 'import';

/** Finds files by path and by package name. It gives paths as found, with symlinks still in them. */
export class FileFinder {
  private readonly extensions: string[];
  private readonly modules = new Map<string, string[]>();

  constructor(
    readonly disk: Disk,
    extensions: readonly string[],
  ) {
    this.extensions = [...extensions, ...extensions.map((extension) => extension.toUpperCase())];
  }

  /** The file at `path`, with or without its extension, or the main file of the folder there. */
  byPath(path: string): string | undefined {
    const { disk } = this;
    if (!path.endsWith(sep) && disk.isFile(path)) return path;
    const exported = disk.kind(path) === 'folder' ? this.exported(path, '.', 'require') : undefined;
    if (exported) return exported;
    try {
      return (require('resolve') as typeof Resolve).sync(path, {
        basedir: sep,
        extensions: this.extensions,
        preserveSymlinks: true,
        isFile: (file) => disk.isFile(file),
        isDirectory: (folder) => disk.kind(folder) === 'folder',
        readPackageSync: (_, file) =>
          file.startsWith(path) ? disk.manifest(join(file, '..')) : undefined,
      });
    } catch (error) {
      if (
        /^(MODULE_NOT_FOUND|\w+_PACKAGE_MAIN|EINVALID\w+)$/.test(
          String((error as { code?: unknown }).code),
        )
      )
        return undefined;
      throw error;
    }
  }

  /** The folder of the package `name`, as a file in `from` sees it. */
  packageFolder(name: string, from: string): string | undefined {
    const root = process.versions.pnp ? this.pnpFolder(name, from) : undefined;
    if (root) return root;
    for (const modules of this.modulesAbove(from)) {
      const folder = inFolder(modules, sep === '/' ? name : name.replace('/', sep));
      if (this.disk.kind(folder) === 'folder') return folder;
    }
    return undefined;
  }

  /** The file that a package name, with or without a subpath, means in the folder `from`. */
  byName(specifier: string, from: string, condition: Condition = 'require'): string | undefined {
    const [name, subpath] = splitName(specifier);
    if (!/^(@[^/]+\/)?[^/@.][^/]*$/.test(name)) return undefined;
    const folder = this.packageFolder(name, from) ?? this.ownPackage(name, from);
    if (!folder) return undefined;
    const { exports, main = 'index.js' } = this.disk.manifest(folder) ?? {};
    if (exports != null) return this.exported(folder, `.${subpath}`, condition);
    if (subpath) return this.byPath(join(folder, subpath));
    // Most packages name their file exactly, and then `resolve` need not be loaded.
    const file = main === 'index.js' ? inFolder(folder, main) : join(folder, String(main));
    return this.disk.isFile(file) ? file : this.byPath(folder + sep);
  }

  /** What `#name` means in the folder `from`: a path, or a package name. */
  byImportMap(specifier: string, from: string, condition: Condition): string | undefined {
    const root = this.disk.packageRoot(from);
    const [target] = root ? this.targets('imports', root, specifier, condition) : [];
    return root && target?.startsWith('.') ? join(root, target) : target;
  }

  /** The names of all that is in the node_modules folders which a file in `from` sees. */
  installedPackages(from: string): string[] {
    const { disk } = this;
    return this.modulesAbove(from).flatMap((modules) =>
      disk
        .list(modules)
        .flatMap((name) =>
          name.startsWith('@')
            ? disk.list(join(modules, name)).map((inner) => `${name}/${inner}`)
            : name,
        ),
    );
  }

  /** The node_modules folders that a file in `folder` sees, the nearest first. */
  private modulesAbove(folder: string): string[] {
    return remember(this.modules, folder, () => {
      const [parent, own] = [dirname(folder), inFolder(folder, 'node_modules')];
      const above = parent === folder ? [] : this.modulesAbove(parent);
      return basename(folder) !== 'node_modules' && this.disk.kind(own) === 'folder'
        ? [own, ...above]
        : above;
    });
  }

  private exported(folder: string, subpath: string, condition: Condition): string | undefined {
    return this.targets('exports', folder, subpath, condition)
      .map((target) => join(folder, target))
      .find((file) => this.disk.isFile(file));
  }

  /** Those for `first` lead, and the other condition's follow, so import-only packages work too. */
  private targets(
    field: 'exports' | 'imports',
    folder: string,
    entry: string,
    first: Condition,
  ): string[] {
    const manifest = this.disk.manifest(folder);
    if (manifest?.[field] == null) return [];
    const lookUp = (require('resolve.exports') as typeof ResolveExports)[field];
    return [first === 'require', first !== 'require'].flatMap((isRequire) => {
      try {
        return (
          lookUp({ name: '', ...manifest }, entry, {
            require: isRequire,
            conditions: ['module-sync'],
          }) ?? []
        );
      } catch {
        return [];
      }
    });
  }

  /** A package with `exports` may name itself. */
  private ownPackage(name: string, from: string): string | undefined {
    const root = this.disk.packageRoot(from);
    const manifest = root === undefined ? undefined : this.disk.manifest(root);
    return manifest?.name === name && manifest.exports != null ? root : undefined;
  }

  private pnpFolder(name: string, from: string): string | undefined {
    try {
      const pnp = createRequire(from + sep)('pnpapi') as {
        resolveToUnqualified(name: string, from: string, options: object): string | null;
      };
      const folder = pnp.resolveToUnqualified(name, from + sep, { considerBuiltins: false });
      return folder ? join(folder, '.').replace(/[/\\]$/, '') : undefined;
    } catch {
      return undefined;
    }
  }
}
