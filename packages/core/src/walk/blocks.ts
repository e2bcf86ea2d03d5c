import { describeThrown, didYouMean, formatPath, invalidOption } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { isList, isPlain, keysOf, ownValue, type Plain } from '@presetkit/merge-deep';
import { isThenable } from '@presetkit/task';
import type { AddSurroundings } from '../hooks/surroundings';
import { handOnHistory } from '../model/histories';
import { below, invalidAt, wrongValue, originWithin, siteIn } from '../model/origin';
import type { Origin, Site } from '../model/origin';
import type { Project } from '../model/project';
import type { Settings } from '../options/settings';
import type { BlockOptions } from '../options/types';
import { matchesGlobs, readGlobs } from './globs';

/** A block of `$env`, `$overrides` or one of the tool's own keys; or an item of a list. */
export interface Block {
  /** Without the keys that are its condition. */
  value: unknown;
  /** The object as it is written, which may come round again if it contains itself. */
  written: unknown;
  origin: Origin;
  applies: boolean;
  presetsFirst?: boolean;
}

const ENV_SHAPE = 'Write $env: { production: { ... } }.';
const OVERRIDES_SHAPE = 'Write $overrides: [{ files: "*.ts", ...config }].';

/** Each block in a list or an object of blocks, with its site. `label` names the key in errors. */
function* blocksIn(
  all: object,
  site: Site,
  label: string,
  hint?: string,
): Generator<[Plain, Site]> {
  for (const [name, block] of isList(all) ? all.entries() : Object.entries(all)) {
    if (block === null || block === undefined || (block === false && label !== '$env')) continue;
    const at = below(site, name);
    if (!isPlain(block)) throw wrongValue(at, `A block of ${label} must be an object`, block, hint);
    yield [block, at];
  }
}

/** Takes the keys of the condition out of what is written at `origin`. */
export function splitCondition(
  written: Plain,
  origin: Origin,
  keys: readonly string[],
): Omit<Block, 'applies'> {
  // In code the block is recognised by its value, of which the condition is a part.
  const locate: Locator = (path, [, ...values] = []) => origin.locate(path, [written, ...values]);
  const part = (isCondition: boolean): Plain =>
    Object.fromEntries(
      keysOf(written)
        .filter((key) => keys.includes(String(key)) === isCondition)
        .map((key) => [key, ownValue(written, key)]),
    );
  const value = part(false);
  handOnHistory(written, value);
  return { value, written, origin: { ...origin, locate, condition: part(true) } };
}

/** Calls a tool's `when`. `option` names that, and `subject` what it is asked about. */
export function ask(when: () => unknown, site: Site, option: string, subject: string): boolean {
  let applies: unknown;
  try {
    applies = when();
  } catch (cause) {
    throw invalidAt(site, `${subject} cannot be used: ${describeThrown(cause)}`).with({ cause });
  }
  if (isThenable(applies))
    throw invalidOption(`"${option}.when" must answer at once, and not with a promise`);
  return Boolean(applies);
}

function blockAt(
  site: Site,
  written: Plain,
  condition: readonly string[],
  applies: boolean,
): Block {
  const origin = originWithin(site, `${site.origin.source} (${formatPath(site.path)})`);
  return { ...splitCondition(written, origin, condition), applies };
}

function* envBlocks(all: unknown, site: Site, env: string | undefined): Generator<Block> {
  if (!isPlain(all)) throw wrongValue(site, '$env must be an object of blocks by environment', all);
  for (const [written, at] of blocksIn(all, site, '$env', ENV_SHAPE)) {
    const name = at.path.at(-1);
    const origin = originWithin(at, `${site.origin.source} ($env.${name})`);
    yield { value: written, written, origin, applies: name === env };
  }
}

function* overrideBlocks(all: unknown, site: Site, project: Project): Generator<Block> {
  if (!isList(all)) throw wrongValue(site, '$overrides must be a list', all, OVERRIDES_SHAPE);
  for (const [block, at] of blocksIn(all, site, '$overrides', OVERRIDES_SHAPE)) {
    const { files, excludedFiles, ...value } = block;
    if (files === undefined) {
      const slips = Object.keys(value).flatMap((key) => didYouMean(key, ['files']) ?? []);
      throw invalidAt(at, 'A block of $overrides needs "files"', slips[0] ?? OVERRIDES_SHAPE);
    }
    const included = readGlobs(files, below(at, 'files'));
    const excluded = readGlobs(excludedFiles ?? [], below(at, 'excludedFiles'));
    const applies = project.filenameFits(
      site.origin,
      (path) => matchesGlobs(path, included) && !matchesGlobs(path, excluded),
    );
    yield blockAt(at, block, ['files', 'excludedFiles'], applies);
  }
}

function* toolBlocks(
  all: unknown,
  site: Site,
  options: BlockOptions,
  addSurroundings: AddSurroundings,
): Generator<Block> {
  const [key] = site.path;
  if (!isList(all) && !isPlain(all))
    throw wrongValue(site, `"${key}" must be a list or an object of blocks`, all);
  for (const [block, at] of blocksIn(all, site, `"${key}"`)) {
    const context = { name: at.path.at(-1) ?? '', dirname: site.origin.dirname };
    const when = (): unknown => options.when({ ...block }, addSurroundings(site.origin, context));
    const applies = ask(when, at, `blocks.${key}`, `This block of "${key}"`);
    const { omit = [], presetsFirst } = options;
    yield { ...blockAt(at, block, omit, applies), presetsFirst };
  }
}

/** Gives a config's blocks, in order. */
export type BlockPicker = (config: unknown, origin: Origin) => Block[];

export function blockPicker(
  settings: Pick<Settings, 'blocks' | 'plain'>,
  project: Project,
  addSurroundings: AddSurroundings,
): BlockPicker {
  return (config, origin) => {
    const picked: Block[] = [];
    const pick = (key: string, read: (all: unknown, site: Site) => Iterable<Block>): void => {
      const all = ownValue(config, key);
      if (all != null) for (const block of read(all, siteIn(origin, key))) picked.push(block);
    };
    for (const [key, options] of settings.blocks)
      pick(key, (all, site) => toolBlocks(all, site, options, addSurroundings));
    if (settings.plain) return picked;
    pick('$env', (all, site) => envBlocks(all, site, project.env));
    pick('$overrides', (all, site) => overrideBlocks(all, site, project));
    return picked;
  };
}
