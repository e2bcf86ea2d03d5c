import {
  describeThrown,
  describeValue,
  didYouMean,
  formatPath,
  invalidOption,
} from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { isList, isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { BlockOptions } from '../options/types';
import type { Run } from '../run/run';
import { surrounded } from '../run/surroundings';
import { isThenable } from '../run/task';
import { matchesGlobs, pathInProject, readGlobs } from './globs';
import { below, invalidAt, originWithin, type Origin, type Site } from './origin';

/** A block of `$env`, `$overrides` or one of the tool's own keys, that applies to this run. */
export interface Block {
  value: Plain;
  /** The object as it is written, which may come round again if it contains itself. */
  written: Plain;
  origin: Origin;
  presetsFirst?: boolean;
}

function blockAt(site: Site, written: Plain, value: Plain): Block {
  const origin = originWithin(site, `${site.origin.source} (${formatPath(site.path)})`);
  // In code the block is recognised by its value, of which the condition is a part.
  const locate: Locator = (keys, [, ...values] = []) => origin.locate(keys, [written, ...values]);
  return { value, written, origin: { ...origin, locate } };
}

function ownBlocks(run: Run, written: unknown, site: Site, options: BlockOptions): Block[] {
  const { omit = [], presetsFirst } = options;
  const [key] = site.path;
  if (!isList(written) && !isPlain(written))
    throw invalidAt(
      site,
      `"${key}" must be a list or an object of blocks, not ${describeValue(written)}`,
    );
  return (isList(written) ? [...written.entries()] : Object.entries(written)).flatMap(
    ([name, block]) => {
      if (block === null || block === undefined || block === false) return [];
      const at = below(site, name);
      if (!isPlain(block))
        throw invalidAt(at, `A block of "${key}" must be an object, not ${describeValue(block)}`);
      let applies: unknown;
      try {
        applies = options.when(
          { ...block },
          surrounded(run, site.origin, { name, dirname: site.origin.dirname }),
        );
      } catch (cause) {
        throw invalidAt(at, `This block of "${key}" cannot be used: ${describeThrown(cause)}`).with(
          { cause },
        );
      }
      if (isThenable(applies))
        throw invalidOption(`"blocks.${key}.when" must answer at once, and not with a promise`);
      const value = Object.fromEntries(
        Object.entries(block).filter(([one]) => !omit.includes(one)),
      );
      return applies ? { ...blockAt(at, block, value), presetsFirst } : [];
    },
  );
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
    return blockAt(at, block, value);
  });
}

/** A config's blocks that apply, in order. The others are checked for their shape. */
export function matchingBlocks(run: Run, config: unknown, origin: Origin): Block[] {
  const { blocks, plain } = run.settings;
  const env = plain ? undefined : ownValue(config, '$env');
  const overrides = plain ? undefined : ownValue(config, '$overrides');
  if (blocks.size === 0 && env == null && overrides == null) return [];
  return [
    ...[...blocks].flatMap(([key, options]) => {
      const written = ownValue(config, key);
      return written == null ? [] : ownBlocks(run, written, { origin, path: [key] }, options);
    }),
    ...(env == null ? [] : envBlocks(run, env, { origin, path: ['$env'] })),
    ...(overrides == null ? [] : overrideBlocks(run, overrides, { origin, path: ['$overrides'] })),
  ];
}
