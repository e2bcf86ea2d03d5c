import { basename, relative, resolve, sep } from 'node:path';
import type Picomatch from 'picomatch';
import type { Run } from '../run/run';
import { invalidAt, type Origin, type Site } from './origin';

/** picomatch's own limit. */
const LONGEST_GLOB = 65_536;

export function readGlobs(written: unknown, site: Site): string[] {
  const globs: unknown[] = [written].flat();
  if (globs.some((glob) => typeof glob === 'string' && glob.length > LONGEST_GLOB))
    throw invalidAt(site, `A glob may have at most ${LONGEST_GLOB} characters`);
  if (globs.every((glob) => typeof glob === 'string' && glob.replace(/^!/, '')))
    return globs as string[];
  throw invalidAt(
    site,
    `"${site.path.at(-1)}" must be a glob or a list of globs, none of them empty`,
  );
}

/** Whether a path matches one of the globs, and none of those that start with `!`. */
export function matchesGlobs(path: string, globs: string[]): boolean {
  const picomatch = require('picomatch') as typeof Picomatch;
  const matches = (glob: string): boolean =>
    picomatch(glob, { dot: true })(glob.includes('/') ? path : basename(path));
  const negated = globs.filter((glob) => /^!(?!\()/.test(glob));
  const wanted = globs.filter((glob) => !negated.includes(glob));
  const isWanted = wanted.length === 0 ? negated.length > 0 : wanted.some(matches);
  return isWanted && !negated.some((glob) => matches(glob.slice(1)));
}

/** The run's `filename` from the project's folder, whichever of the two is reached by a symlink. */
export function pathInProject(
  run: Run,
  filename: string,
  { project = run.project }: Origin,
): string {
  const { disk } = run.caches.resolver;
  const file = resolve(run.cwd, filename);
  const real = disk.kind(file) ? disk.realPath(file) : resolve(disk.realPath(run.cwd), filename);
  const paths = [relative(project, file), relative(disk.realPath(project), real)];
  return (paths.find((path) => !path.startsWith(`..${sep}`)) ?? relative(project, file)).replaceAll(
    sep,
    '/',
  );
}
