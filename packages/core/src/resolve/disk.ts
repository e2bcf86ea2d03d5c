import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { decode, parseJson } from '@presetkit/formats';
import { isPlain, type Plain } from '@presetkit/merge-deep';

export function isInstalled(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`);
}

/** A folder, then its parent, and so on up to the root. */
export function* foldersUp(start: string): Generator<string> {
  for (
    let folder = start, below = '';
    folder !== below;
    [below, folder] = [folder, dirname(folder)]
  )
    yield folder;
}

export function remember<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as V;
}

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** Questions about the file system, each asked once. What cannot be reached counts as absent. */
export class Disk {
  private readonly kinds = new Map<string, 'file' | 'folder' | undefined>();
  private readonly realPaths = new Map<string, string>();
  private readonly listings = new Map<string, string[] | undefined>();
  private readonly manifests = new Map<string, Plain | undefined>();

  /** A pipe or a device counts as a file here, so that reading it can say what it is. */
  kind(path: string): 'file' | 'folder' | undefined {
    return remember(this.kinds, path, () => {
      const stats = orElse(() => statSync(path, { throwIfNoEntry: false }), undefined);
      return stats && (stats.isDirectory() ? 'folder' : 'file');
    });
  }

  /** The paths that were asked about, and are files or are not there. */
  get askedFiles(): string[] {
    return [...this.kinds].flatMap(([path, kind]) => (kind === 'folder' ? [] : path));
  }

  isFile(path: string): boolean {
    return this.kind(path) === 'file';
  }

  realPath(path: string): string {
    return remember(this.realPaths, path, () => orElse(() => realpathSync.native(path), path));
  }

  list(folder: string): string[] {
    return this.listing(folder) ?? [];
  }

  /** Like `list`, but tells a folder that cannot be listed from an empty one. */
  listing(folder: string): string[] | undefined {
    return remember(this.listings, folder, () => orElse(() => readdirSync(folder), undefined));
  }

  /** A folder's package.json. */
  manifest(folder: string): Plain | undefined {
    return remember(this.manifests, folder, () => {
      const file = join(folder, 'package.json');
      const bytes =
        this.isFile(file) &&
        orElse(() => (statSync(file).isFile() ? readFileSync(file) : undefined), undefined);
      if (!bytes) return undefined;
      const text = decode(bytes, file);
      // As lenient as Node about duplicate keys: the package is often not the user's to mend.
      const manifest = orElse((): unknown => JSON.parse(text), undefined) ?? parseJson(text, file);
      return isPlain(manifest) ? manifest : undefined;
    });
  }

  /** The nearest folder from `start` up that has a package.json. */
  packageRoot(start: string): string | undefined {
    for (const folder of foldersUp(start))
      if (this.isFile(join(folder, 'package.json'))) return folder;
    return undefined;
  }
}
