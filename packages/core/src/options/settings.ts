import { invalidOption, parsePath, type Key } from '@presetkit/errors';
import { deepMerge } from '@presetkit/merge-deep';
import { SchemaShape } from '@presetkit/schema';
import type { KeyOptions } from '../hooks/types';
import type { EntryKind } from '../model/context';
import { DEFAULT_LIMITS, type Limits } from '../model/limits';
import { traitsOf, type Merger, type MergerTraits } from '../model/merger-traits';
import type { Rename } from '../model/renames';
import { checkNestedOptions } from './check';
import { namingOf, type Naming } from './naming';
import { renamesOf } from './renamed';
import type { BlockOptions, EngineOptions, Format } from './types';

type Given = EngineOptions<unknown>;

/** One key of the option `deprecated`. */
export interface Deprecation {
  path: Key[];
  advice: string;
}

/** An engine's options, checked and with their defaults. */
export interface Settings extends Pick<
  Given,
  'name' | 'call' | 'props' | 'api' | 'skipImports' | 'tsconfig' | 'items' | 'references'
> {
  naming: Record<EntryKind, Naming>;
  shape: SchemaShape;
  layerShape: SchemaShape;
  dedupe: boolean;
  /** The keys that the engine reads itself, such as `presets` and `$env`. They never reach the result. */
  engineKeys: ReadonlySet<string>;
  merger: Merger;
  traits: MergerTraits;
  keys: ReadonlyMap<string, KeyOptions>;
  paths: Key[][];
  secrets: Key[][];
  renames: Rename[];
  deprecations: Deprecation[];
  allowCode: boolean;
  formats: ReadonlyMap<string, Format>;
  blocks: ReadonlyMap<string, BlockOptions>;
  plain: boolean;
  ignoresUnusedOptions: boolean;
  limits: Limits;
}

const withDot = (extension: string): string => extension.replace(/^(?![.*]|$)/, '.').toLowerCase();

function checkKeysAreFree({ naming, keys, engineKeys }: Settings): void {
  for (const key of naming.plugin.keys) {
    if (engineKeys.has(key))
      throw invalidOption(`The key "${key}" cannot list both presets and plugins`);
  }
  for (const [key, { process }] of keys) {
    if (!process || !(engineKeys.has(key) || naming.plugin.keys.includes(key))) continue;
    throw invalidOption(
      `"keys.${key}.process" would never run, because the engine reads that key itself`,
      'Set the option "presets" or "plugins" to false to make its key ordinary data.',
    );
  }
}

/** `moreEngineKeys` are keys that the caller reads itself, as the loader does `root`. */
export function settingsOf(options: Given, moreEngineKeys: string[] = []): Settings {
  checkNestedOptions(options);
  const { name, merger = deepMerge as Merger, presets = {}, plain = false } = options;
  const formats = Object.entries(options.formats ?? {});
  const limits = Object.entries(options.limits ?? {}).filter(([, value]) => value);
  const blocks = new Map(Object.entries(options.blocks ?? {}));
  const traits = traitsOf(merger);
  const preset = namingOf('preset', name, presets);
  const plugin = namingOf('plugin', name, options.plugins ?? (traits.pluginsAreData ? false : {}));
  const settings: Settings = {
    ...options,
    naming: { preset, plugin },
    shape: new SchemaShape(options.schema, options.jsonSchema, options.schemas),
    layerShape: new SchemaShape(options.layerSchema, undefined, options.schemas),
    dedupe: (presets || {}).dedupe ?? true,
    engineKeys: new Set([
      ...preset.keys,
      ...(presets && !plain ? ['presetOptions'] : []),
      ...(plain ? [] : ['$env', '$overrides', '$schema']),
      ...blocks.keys(),
      ...moreEngineKeys,
    ]),
    merger,
    traits,
    blocks,
    plain,
    ignoresUnusedOptions: (presets || {}).unusedOptions === 'ignore',
    keys: new Map(Object.entries(options.keys ?? {})),
    paths: (options.paths ?? []).map(parsePath),
    secrets: (options.secrets ?? []).map(parsePath),
    renames: [],
    deprecations: Object.entries(options.deprecated ?? {}).map(([path, advice]) => ({
      path: parsePath(path),
      advice,
    })),
    allowCode: options.allowCode ?? true,
    formats: new Map(formats.map(([extension, format]) => [withDot(extension), format])),
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits) },
  };
  if (plain && traits.directives)
    throw invalidOption(
      'With "plain", the merger must be one that applies no directives',
      'Give a merger, such as rootMerge.',
    );
  checkKeysAreFree(settings);
  if (options.renamed) settings.renames = renamesOf(options.renamed, settings.engineKeys);
  return settings;
}
