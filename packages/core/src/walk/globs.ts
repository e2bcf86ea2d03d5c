import { basename } from 'node:path';
import type Picomatch from 'picomatch';
import { invalidAt, type Site } from '../model/origin';

/** picomatch's own limit. */
const LONGEST_GLOB = 65_536;

export function readGlobs(written: unknown, site: Site): string[] {
  const globs: unknown[] = [written].flat();
  if (globs.some((glob) => typeof glob === 'string' && glob.length > LONGEST_GLOB))
    throw invalidAt(site, `A glob may have at most ${LONGEST_GLOB} characters`);
  if (globs.every((glob) => typeof glob === 'string' && glob.replace(/^!/, '')))
    return globs as string[];
  const key = site.path.at(-1);
  throw invalidAt(site, `"${key}" must be a glob or a list of globs, none of them empty`);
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
