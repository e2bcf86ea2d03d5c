import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { includes, type Tsconfig } from './includes';
import { isFields } from '../values';

type Read = (file: string) => Tsconfig | undefined;

function referencesOf(file: string, read: Read): string[] {
  return [read(file)?.references].flat().flatMap((reference) => {
    if (!isFields(reference) || typeof reference.path !== 'string') return [];
    const path = resolve(dirname(file), reference.path.replaceAll('\\', '/'));
    return path.endsWith('.json') ? path : join(path, 'tsconfig.json');
  });
}

/** All that a project refers to, in tsserver's order: its own references, and then those of each in turn. */
function referencedBy(file: string, read: Read, seen = new Set([file])): string[] {
  const own = referencesOf(file, read).filter((one) => !seen.has(one) && seen.add(one));
  return [...own, ...own.flatMap((one) => referencedBy(one, read, seen))];
}

function tsconfigAbove(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder || /[/\\]node_modules$/.test(folder)) return undefined;
  const file = join(parent, 'tsconfig.json');
  return existsSync(file) ? file : tsconfigAbove(parent);
}

/** The tsconfig that an editor uses for a file: the nearest, one that it refers to, or the same further up. */
export function projectOf(filename: string, nearest: string, readAnew: Read): string | undefined {
  const configs = new Map<string, Tsconfig | undefined>();
  const read: Read = (file) =>
    (configs.has(file) ? configs : configs.set(file, readAnew(file))).get(file);
  const hasFile = (file: string): boolean => {
    const config = read(file);
    return config !== undefined && includes(config, dirname(file), filename);
  };

  let start: string | undefined = nearest;
  // To go past a broken config would hide its error.
  while (start && read(start)) {
    const candidates = [start, ...referencedBy(start, read)].filter(hasFile);
    // A project leaves a file to any that it refers to. In a circle, each of them would.
    const owner = candidates.find((one) => !referencedBy(one, read).some(hasFile)) ?? candidates[0];
    if (owner || read(start)?.compilerOptions?.disableSolutionSearching) return owner;
    start = tsconfigAbove(dirname(start));
  }
  return undefined;
}
