import { basename, extname, join } from 'node:path';
import type { ConfigFile } from '@presetkit/core/internal';
import { didYouMean, PresetkitError, type ErrorDetails } from '@presetkit/errors';
import { DATA_EXTENSIONS } from '@presetkit/formats';
import {
  FILE_PRIORITIES,
  fileOfSource,
  locationsOf,
  userPlaces,
  type Search,
  type Source,
} from '@presetkit/loader';

/** Where a layer stands among the others. Sources of one priority go by name, after the loader's own layer. */
export interface Rank {
  priority: number;
  source?: Source;
}

export interface FileDestination extends Rank, Pick<ConfigFile, 'file' | 'inside'> {
  /** Otherwise the loader reads no config there: the file is missing, or is passed over. */
  isRead: boolean;
  isPrivate?: boolean;
}

/** What `saveTo` means: a file, which may be missing, or a source with `save`. */
export type Destination = FileDestination | (Rank & { source: Source; file?: undefined });

export function cannotSave(reason: string, details: ErrorDetails): PresetkitError {
  return new PresetkitError('CANNOT_SAVE', `Cannot save: ${reason}`, details);
}

export function byRank(a: Source, b: Source): number {
  return a.priority - b.priority || (a.name < b.name ? -1 : 1);
}

export function isStronger(other: Source, { priority, source }: Rank): boolean {
  if (!source) return other.priority >= priority;
  return other !== source && byRank(other, source) > 0;
}

/** The project's config, or else the first place where a JSON or YAML one would be found. */
function projectFile(search: Search): FileDestination {
  const priority = FILE_PRIORITIES.project;
  const found = search.nearest();
  if (found) return { ...found, priority, isRead: true };
  // A file that is there and was not found is passed over, as one without its key is.
  const place = locationsOf(search).find(
    ({ file, kind, key }) =>
      !key &&
      kind === 'project' &&
      /(?<![/\\]package)\.(jsonc?|ya?ml)$/.test(file) &&
      !search.folders.disk.isFile(file),
  );
  if (place) return { file: place.file, priority, isRead: false };
  throw cannotSave(
    `${search.options.name} has no config file, and searches no place for one in JSON or YAML that is a whole file`,
    {},
  );
}

/** One of `searchPaths` that is missing can be told from a folder only by its name. */
function isNamedAsFile(search: Search, path: string): boolean {
  const { options, folders } = search;
  if (!options.searchPaths || folders.disk.kind(path)) return search.isListedFile(path);
  const extensions = [...DATA_EXTENSIONS, ...userPlaces(options).map((place) => extname(place))];
  return extensions.includes(extname(path).toLowerCase()) || /^\..+rc$/.test(basename(path));
}

/** Only the first of `searchPaths` counts, since the others may be the system's. */
function userFile(search: Search): FileDestination {
  const { folders } = search;
  const [path] = search.sharedPaths('user');
  if (path === undefined) throw cannotSave(`${search.options.name} reads no user's file`, {});
  const rank = { priority: FILE_PRIORITIES.user, isPrivate: true };
  if (isNamedAsFile(search, path)) return { ...rank, ...fileAt(search, path) };
  const [found] = folders.contentsOf(path, 'user').configs;
  return { ...rank, file: join(path, 'config.json'), ...found, isRead: found !== undefined };
}

function fileAt(
  { folders }: Search,
  file: string,
  inside?: string[],
): Omit<FileDestination, keyof Rank> {
  const found = folders.disk.isFile(file) && (inside ? { file, inside } : folders.configIn(file));
  return found ? { ...found, isRead: true } : { file, inside, isRead: false };
}

/** Without `saveTo`, the strongest source with `save` comes before the project's file. */
export function destinationOf(
  saveTo: string | undefined,
  sources: readonly Source[],
  search: Search,
): Destination {
  if (saveTo === 'user') return userFile(search);
  if (saveTo === 'project') return projectFile(search);
  const source = sources
    .toSorted(byRank)
    .findLast(({ name, save }) => (saveTo === undefined ? save : name === saveTo));
  if (source?.save) return { source, priority: source.priority };
  if (saveTo === undefined) return projectFile(search);
  const given = source && fileOfSource(source);
  if (given) {
    const file = fileAt(search, search.pathOf(given.path), given.inside);
    return { ...file, source, priority: source.priority };
  }
  const names = ['project', 'user', ...sources.map(({ name }) => name)];
  throw cannotSave(`"saveTo" is "${saveTo}", and no source has that name`, {
    hint: didYouMean(saveTo, names) ?? `It may be one of: ${names.join(', ')}.`,
  });
}
