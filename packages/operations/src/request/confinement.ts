import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { settingsOf } from '@presetkit/core/internal';
import { Disk } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { repositoryRoot, type LoaderOptions, type Location } from '@presetkit/loader';
import { isPathId } from '@presetkit/modules';
import type { Selection } from './selection';

/** What a server lets its requests ask for. It bounds the request, and not what a config's own code does. */
export interface Confinement {
  /** A real path. The folders and files that a request names must be inside it. */
  root: string;
  /** The tool that the server was started for, which is trusted wherever it is. */
  selection?: Pick<Selection, 'name' | 'tool' | 'dialect'>;
  /** With `false`, no request can have code run. */
  code?: boolean;
  /** Keeps a request from reading another program's settings in the user's home by giving its name. */
  guardsHome?: boolean;
}

/** Also for a path that is not there, so that the answer says nothing of what exists outside. */
function realPathOf(path: string, disk = new Disk()): string {
  return disk.kind(path) || dirname(path) === path
    ? disk.realPath(path)
    : join(realPathOf(dirname(path), disk), basename(path));
}

function isInside(root: string, path: string): boolean {
  const way = relative(root, realPathOf(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function outside(root: string, what: string, hint?: string): PresetkitError {
  return new PresetkitError(
    'OUTSIDE_ROOT',
    `${what} is outside ${root}, which is all that is served`,
    { hint },
  );
}

/** Refuses a path, as a request wrote it, that leads out of the root. */
export function checkInside(
  confinement: Confinement | undefined,
  cwd: string,
  path: string | undefined,
): void {
  if (!confinement || path === undefined) return;
  if (/^(~(\/|$)|file:)/.test(path) || !isInside(confinement.root, resolve(cwd, path)))
    throw outside(confinement.root, path);
}

/** A tool's module is a file inside the root, or a package that is installed for it. */
export function checkToolModule(
  confinement: Confinement | undefined,
  id: string,
  found: { file: string; name?: string } | undefined,
): void {
  if (!confinement) return;
  const isPackage = !isPathId(id) && !id.split(/[/\\]/).includes('..');
  if (found && !(isPackage && found.name !== undefined) && !isInside(confinement.root, found.file))
    throw outside(confinement.root, id);
}

export function checkPlaces(confinement: Confinement, name: string, places: Location[]): void {
  const root = repositoryRoot(confinement.root);
  const stray = places.find(({ found, file }) => found && !isInside(root, file));
  if (stray)
    throw outside(
      confinement.root,
      `A config of "${name}"`,
      'To allow that, start the server with --name, or name the tool in a presetkit config.',
    );
}

/** A list of presets or plugins can name any file. The keys of `set` are those of flags, in any spelling. */
export function checkSet(
  confinement: Confinement | undefined,
  tool: LoaderOptions<unknown>,
  set: object | undefined,
): void {
  if (!confinement || !set) return;
  const letters = (key: string): string => key.toLowerCase().replace(/[^a-z\d]/g, '');
  const { engineKeys, naming } = settingsOf(tool);
  const steering = [...engineKeys, ...naming.plugin.keys, 'plugins']
    .filter((key) => key !== '$env')
    .map(letters);
  const key = Object.keys(set).find((path) => {
    const [first = ''] = path.split(/[.[\]]/).filter(Boolean);
    return first.includes('$') || [...steering, 'presets', 'extends'].includes(letters(first));
  });
  if (key !== undefined)
    throw new PresetkitError(
      'OUTSIDE_ROOT',
      `A server does not let "${key}" be set, since it could name a file outside ${confinement.root}`,
      { hint: 'Write it in a config file.' },
    );
}
