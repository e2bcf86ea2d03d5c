// Node's rules for a required path, with more extensions and on the disk as it is now.
import { join, resolve, sep } from 'node:path';
import type { Disk } from '@presetkit/disk';

/** A package.json that cannot be parsed has none. */
function mainOf(folder: string, disk: Disk): unknown {
  try {
    return disk.manifest(folder)?.main;
  } catch {
    return undefined;
  }
}

/** The file at `path`, with or without one of `extensions`, or else the `main` or the index of the folder there. */
export function fileAt(path: string, extensions: string[], disk: Disk): string | undefined {
  const visited = new Set<string>();
  const asFile = (base: string): string | undefined =>
    ['', ...extensions].map((extension) => base + extension).find((file) => disk.isFile(file));

  function asFolder(folder: string): string | undefined {
    const manifest = join(folder, 'package.json');
    const isRead = manifest.startsWith(path) && !visited.has(folder) && disk.isFile(manifest);
    visited.add(folder);
    const main = isRead ? mainOf(folder, disk) : undefined;
    if (!main) return asFile(join(folder, 'index'));
    if (typeof main !== 'string') return undefined;
    const target = resolve(folder, main === '.' || main === './' ? 'index' : main);
    return asFile(target) ?? asFolder(target) ?? asFile(join(folder, 'index'));
  }

  const whole = resolve(path);
  return asFile(path.endsWith('/') ? whole + sep : whole) ?? asFolder(whole);
}
