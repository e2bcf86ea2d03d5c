import { basename, dirname, extname, join } from 'node:path';
import { closest, displayFile, formatPath, parsePath, PresetkitError } from '@presetkit/errors';
import type { LoaderOptions } from '../options/types';
import type { Contents, Folders } from './folders';
import { fallbackPlaces, MANIFEST, projectPlaces } from './places';

/** What these errors need to know of a search. */
interface Search {
  options: LoaderOptions<unknown>;
  folders: Folders;
  cwd: string;
  start: string;
  visited: ReadonlySet<Contents>;
  climb(): Iterable<string>;
  sharedPaths(kind: 'user' | 'system'): string[];
}

const withoutExtension = (name: string): string =>
  name.slice(0, name.length - extname(name).length);

function packageKeyOf({ name, packageKey }: LoaderOptions<unknown>): string {
  return formatPath(parsePath(packageKey || [name]));
}

/** A file in `folder` that is most likely meant as one of `names`. */
function lookAlike(
  { folders: { disk }, cwd }: Search,
  folder: string,
  names: string[],
): string | undefined {
  const files = disk
    .list(folder)
    .filter((name) => name !== MANIFEST && disk.isFile(join(folder, name)));
  const found =
    files.find((file) => names.includes(withoutExtension(file))) ??
    names.map((name) => closest(name, files)).find(Boolean) ??
    files.find((file) => names.map(withoutExtension).includes(withoutExtension(file)));
  return found && displayFile(join(folder, found), cwd);
}

/** For a file that was asked for. */
export function configMissing(search: Search, file: string, inside?: string[]): PresetkitError {
  const { cwd } = search;
  const shown = displayFile(file, cwd);
  const kind = search.folders.disk.kind(file);
  const other = kind ? undefined : lookAlike(search, dirname(file), [basename(file)]);
  const summary = !kind
    ? `Cannot find the config file ${shown}`
    : kind === 'folder'
      ? `${shown} is a folder, and not a config file`
      : `${shown} has no key "${inside ? formatPath(inside) : packageKeyOf(search.options)}"`;
  return new PresetkitError('CONFIG_NOT_FOUND', summary, {
    file,
    cwd,
    hint: other && `Did you mean "${other}"?`,
  });
}

/** The places in few words: `.trc.{json,yaml}`. */
export function describePlaces(options: LoaderOptions<unknown>): string[] {
  const own = projectPlaces(options);
  const places = [
    ...own.flatMap(({ file, key }) => (key ? [] : file)),
    ...(options.basePlaces ?? []),
    ...fallbackPlaces(options),
  ];
  const extensions = new Map<string, string[]>();
  for (const place of places) {
    const stem = withoutExtension(place);
    extensions.set(stem, [...(extensions.get(stem) ?? []), extname(place)]);
  }
  const parts = own.flatMap(({ file, key }) =>
    key ? `the key "${formatPath(key)}" of ${file}` : [],
  );
  const wholes = [...extensions].map(([stem, found]) => {
    if (stem + found.join() === MANIFEST)
      return `the key "${packageKeyOf(options)}" of ${MANIFEST}`;
    if (found.length === 1) return stem + found.join();
    return `${found.includes('') ? `${stem}, ` : ''}${stem}.{${found
      .filter(Boolean)
      .map((one) => one.slice(1))
      .join()}}`;
  });
  return [...wholes, ...parts];
}

/** For a search that had to find a config. */
export function configRequired(search: Search): PresetkitError {
  const { start, cwd, options, folders, visited } = search;
  const places = folders.places.project.flatMap(({ file, key }) => (key ? [] : file));
  const shared = options.required === 'any' ? (['user', 'system'] as const) : [];
  const last = [...search.climb()].at(-1);
  const other = lookAlike(
    search,
    start,
    places.filter((place) => place !== MANIFEST),
  );
  return new PresetkitError('CONFIG_NOT_FOUND', `Cannot find a config for ${options.name}`, {
    cwd,
    notes: [
      `searched ${start}${last === start ? '' : `, and the folders up to ${last}`}`,
      ...describePlaces(options).map((place) => `for  ${place}`),
      ...shared.flatMap((kind) => search.sharedPaths(kind)).map((path) => `searched ${path}`),
      ...[...visited].flatMap(({ unusable }) =>
        unusable.map(({ file, reason }) => `passed over ${displayFile(file, cwd)}: ${reason}`),
      ),
    ],
    hint: other && `If ${other} is meant to be the config, give it one of these names.`,
  });
}
