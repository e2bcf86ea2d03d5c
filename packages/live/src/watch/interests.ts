import { lstatSync, readlinkSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, parse, sep } from 'node:path';
import type { Reading } from '../state/reading';
import { ANY_NAME } from './signatures';

const MOST_LINKS = 40;

/** Every path whose coming, going or change may change what a reading gives. */
export function interestsOf(
  { loader, request, options, session }: Reading,
  withMissingPackages: boolean,
): string[] {
  // What was looked for in vain may be made. That an installed package appears matters only if one is missing.
  const { disk, files, modules } = session;
  const asked = disk.askedFiles.filter(
    (file) =>
      withMissingPackages ||
      disk.isFile(file) ||
      (!file.includes(`${sep}node_modules`) && basename(file) !== 'package.json'),
  );
  let places: string[] = [];
  try {
    const all = loader.locations(request);
    // Above the folder with the config, nothing counts unless configs cascade.
    const found = options.cascade
      ? undefined
      : all.find((one) => one.kind === 'project' && one.found);
    // A config in .config may give way to one that appears further up.
    const top = found && basename(dirname(found.file)) !== '.config' && dirname(found.file);
    places = all.flatMap(({ file, kind }) => {
      if (kind === 'tree') return join(file, ANY_NAME);
      // The secrets that count are among the files that were read.
      return kind === 'secret' || (kind === 'project' && top && !file.startsWith(top + sep))
        ? []
        : file;
    });
  } catch {
    // A broken package.json stops the search, and is among the files that were asked about.
  }

  return [
    ...new Set([
      ...places,
      ...asked,
      ...disk.askedLinks,
      ...files,
      ...modules.texts.keys(),
      join(request.cwd ?? '', 'package.json'),
    ]),
  ];
}

function kindOf(path: string): 'link' | 'folder' | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats?.isSymbolicLink() ? 'link' : stats?.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The real folders in which a change to these paths shows: the last that exists on the way to each,
 * and those with a link on that way. Each has the names in it that matter, in lower case. A watcher
 * on a file itself would be lost when it is replaced.
 */
export function foldersBehind(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  const add = (folder: string, name: string): void =>
    void folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name.toLowerCase()));
  const kinds = new Map<string, ReturnType<typeof kindOf>>();
  for (const path of paths) {
    let folder = parse(path).root;
    const rest = path.slice(folder.length).split(sep);
    for (let links = 0, name = rest.shift(); name !== undefined; name = rest.shift()) {
      const next = join(folder, name);
      if (!kinds.has(next)) kinds.set(next, kindOf(next));
      if (kinds.get(next) === 'folder' && rest.length > 0) {
        folder = next;
        continue;
      }
      add(folder, name);
      if (kinds.get(next) !== 'link' || ++links > MOST_LINKS) break;
      const target = linkTarget(next);
      if (isAbsolute(target)) folder = parse(target).root;
      rest.unshift(...target.slice(parse(target).root.length).split(sep));
    }
  }
  return folders;
}

function linkTarget(link: string): string {
  try {
    return readlinkSync(link);
  } catch {
    // It is being swapped right now, which its folder's watcher will tell.
    return '.';
  }
}
