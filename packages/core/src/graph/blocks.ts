import { basename, relative, resolve, sep } from 'node:path';
import { describeValue, didYouMean } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { isList, isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type Picomatch from 'picomatch';
import type { Run } from '../run/run';
import { below, invalidAt, originWithin, type Origin, type Site } from './origin';

/** picomatch's own limit. */
const LONGEST_GLOB = 65_536;

/** An `$env` or `$overrides` block that applies to this run. */
export interface Block {
  value: Plain;
  /** The object as it is written, which may come round again if it contains itself. */
  written: Plain;
  origin: Origin;
}

function envBlocks(run: Run, written: unknown, site: Site): Block[] {
  if (!isPlain(written))
    throw invalidAt(
      site,
      `$env must be an object of blocks by environment, not ${describeValue(written)}`,
    );
  return Object.entries(written).flatMap(([name, block]) => {
    if (block === null || block === undefined) return [];
    const at = below(site, name);
    if (!isPlain(block)) {
      throw invalidAt(
        at,
        `A block of $env must be an object, not ${describeValue(block)}`,
        'Write $env: { production: { ... } }.',
      );
    }
    return name === run.env
      ? {
          value: block,
          written: block,
          origin: originWithin(at, `${site.origin.source} ($env.${name})`),
        }
      : [];
  });
}

function readGlobs(written: unknown, site: Site): string[] {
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
function matchesGlobs(path: string, globs: string[]): boolean {
  const picomatch = require('picomatch') as typeof Picomatch;
  const matches = (glob: string): boolean =>
    picomatch(glob, { dot: true })(glob.includes('/') ? path : basename(path));
  const negated = globs.filter((glob) => /^!(?!\()/.test(glob));
  const wanted = globs.filter((glob) => !negated.includes(glob));
  const isWanted = wanted.length === 0 ? negated.length > 0 : wanted.some(matches);
  return isWanted && !negated.some((glob) => matches(glob.slice(1)));
}

/** The run's `filename` from the project's folder, whichever of the two is reached by a symlink. */
function pathInProject(run: Run, filename: string, { project = run.project }: Origin): string {
  const { disk } = run.caches.resolver;
  const file = resolve(run.cwd, filename);
  const real = disk.kind(file) ? disk.realPath(file) : resolve(disk.realPath(run.cwd), filename);
  const paths = [relative(project, file), relative(disk.realPath(project), real)];
  return (paths.find((path) => !path.startsWith(`..${sep}`)) ?? relative(project, file)).replaceAll(
    sep,
    '/',
  );
}

function overrideBlocks(run: Run, written: unknown, site: Site): Block[] {
  const shape = 'Write $overrides: [{ files: "*.ts", ...config }].';
  if (!isList(written))
    throw invalidAt(site, `$overrides must be a list, not ${describeValue(written)}`, shape);
  return written.flatMap((block, index) => {
    if (block === null || block === undefined || block === false) return [];
    const at = below(site, index);
    if (!isPlain(block))
      throw invalidAt(
        at,
        `A block of $overrides must be an object, not ${describeValue(block)}`,
        shape,
      );
    const { files, excludedFiles, ...value } = block;
    if (files === undefined) {
      const slip = Object.keys(value)
        .map((key) => didYouMean(key, ['files']))
        .find(Boolean);
      throw invalidAt(at, 'A block of $overrides needs "files"', slip ?? shape);
    }
    const included = readGlobs(files, below(at, 'files'));
    const excluded = readGlobs(excludedFiles ?? [], below(at, 'excludedFiles'));
    const path =
      run.filename === undefined ? undefined : pathInProject(run, run.filename, site.origin);
    if (path === undefined || !matchesGlobs(path, included) || matchesGlobs(path, excluded))
      return [];
    const origin = originWithin(at, `${site.origin.source} ($overrides[${index}])`);
    // In code the block is recognised by its value, of which the globs are a part.
    const locate: Locator = (keys, [, ...values] = []) => origin.locate(keys, [block, ...values]);
    return { value, written: block, origin: { ...origin, locate } };
  });
}

/** A config's blocks that apply, in order. The others are checked for their shape. */
export function matchingBlocks(run: Run, config: unknown, origin: Origin): Block[] {
  const env = ownValue(config, '$env');
  const overrides = ownValue(config, '$overrides');
  return [
    ...(env == null ? [] : envBlocks(run, env, { origin, path: ['$env'] })),
    ...(overrides == null ? [] : overrideBlocks(run, overrides, { origin, path: ['$overrides'] })),
  ];
}
