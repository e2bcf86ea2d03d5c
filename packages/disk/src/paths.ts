import { dirname, sep } from 'node:path';

/** `join` for a normalized folder and one name, at a fraction of its cost. */
export function inFolder(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Whether a file is inside some node_modules. */
export function isInstalled(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`);
}

/** A folder, then its parent, and so on up to the root. */
export function* foldersUp(start: string): Generator<string> {
  for (let folder = start, below = ''; folder !== below; folder = dirname(folder))
    yield (below = folder);
}
