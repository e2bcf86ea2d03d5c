import { describeThrown, didYouMean, formatPath, invalidOption, type Key } from '@presetkit/errors';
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

/** Where a list or an object of blocks is written. With `only`, the other blocks are left unread. */
interface BlocksSite extends Site {
  only?: Iterable<Key>;
}

/** A block, and its key or index among the others. */
export type NamedBlock = Block & { name: Key };

/** Each block in a list or an object of blocks, with its site. `label` names the key in errors. */
function* blocksIn(
  all: object,
  site: BlocksSite,
  label: string,
  hint?: string,
): Generator<[Plain, Site, Key]> {
  for (const name of site.only ?? (isList(all) ? all.keys() : Object.keys(all))) {
    const block = ownValue(all, name);
    if (block === null || block === undefined || (block === false && label !== '$env')) continue;
    const at = below(site, name);
    if (!isPlain(block)) throw wrongValue(at, `A block of ${label} must be an object`, block, hint);
    yield [block, at, name];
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

function* envBlocks(
  all: unknown,
  site: BlocksSite,
  env: string | undefined,
): Generator<NamedBlock> {
  if (!isPlain(all)) throw wrongValue(site, '$env must be an object of blocks by environment', all);
  for (const [written, at, name] of blocksIn(all, site, '$env', ENV_SHAPE)) {
    const origin = originWithin(at, `${site.origin.source} ($env.${name})`);
    yield { value: written, written, origin, applies: name === env, name };
  }
}

function* overrideBlocks(all: unknown, site: BlocksSite, project: Project): Generator<NamedBlock> {
  if (!isList(all)) throw wrongValue(site, '$overrides must be a list', all, OVERRIDES_SHAPE);
  for (const [block, at, name] of blocksIn(all, site, '$overrides', OVERRIDES_SHAPE)) {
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
    yield { ...blockAt(at, block, ['files', 'excludedFiles'], applies), name };
  }
}

function* toolBlocks(
  all: unknown,
  site: BlocksSite,
  options: BlockOptions,
  addSurroundings: AddSurroundings,
): Generator<NamedBlock> {
  const [key] = site.path;
  if (!isList(all) && !isPlain(all))
    throw wrongValue(site, `"${key}" must be a list or an object of blocks`, all);
  for (const [block, at, name] of blocksIn(all, site, `"${key}"`)) {
    const context = { name, dirname: site.origin.dirname };
    const when = (): unknown => options.when({ ...block }, addSurroundings(site.origin, context));
    const applies = ask(when, at, `blocks.${key}`, `This block of "${key}"`);
    const { omit = [], presetsFirst } = options;
    yield { ...blockAt(at, block, omit, applies), presetsFirst, name };
  }
}

/** Gives a config's blocks, in order. */
export type BlockPicker = (config: unknown, origin: Origin) => Block[];

/** Has the last word on the blocks under one key. `read` gives all of them, or those with these names. */
export type BlockChooser = (site: Site, read: (only?: Iterable<Key>) => NamedBlock[]) => Block[];

export function blockPicker(
  settings: Pick<Settings, 'blocks' | 'plain'>,
  project: Project,
  addSurroundings: AddSurroundings,
  choose: BlockChooser = (_, read) => read(),
): BlockPicker {
  return (config, origin) => {
    const picked: Block[] = [];
    const pick = (
      key: string,
      read: (all: unknown, site: BlocksSite) => Iterable<NamedBlock>,
    ): void => {
      const all = ownValue(config, key);
      if (all == null) return;
      const site = siteIn(origin, key);
      for (const block of choose(site, (only) => [...read(all, { ...site, only })]))
        picked.push(block);
    };
    for (const [key, options] of settings.blocks)
      pick(key, (all, site) => toolBlocks(all, site, options, addSurroundings));
    if (settings.plain) return picked;
    pick('$env', (all, site) => envBlocks(all, site, project.env));
    pick('$overrides', (all, site) => overrideBlocks(all, site, project));
    return picked;
  };
}
