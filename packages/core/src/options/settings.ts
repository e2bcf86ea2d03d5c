import { invalidOption, parsePath, type Key } from '@presetkit/errors';
import { deepMerge } from '@presetkit/merge-deep';
import { traitsOf, type MergerTraits } from '../fold/merger-traits';
import type { EntryKind, Naming } from '../resolve/names';
import { checkNestedOptions } from './check';
import { DEFAULT_LIMITS, type Limits } from './limits';
import type {
  BlockOptions,
  Format,
  EngineOptions,
  KeyOptions,
  Merger,
  NamingOptions,
} from './types';

type Given = EngineOptions<unknown>;

/** An engine's options, checked and with their defaults. */
export interface Settings extends Pick<
  Given,
  'name' | 'schema' | 'jsonSchema' | 'layerSchema' | 'call' | 'props' | 'api' | 'skipImports'
> {
  naming: Record<EntryKind, Naming>;
  dedupe: boolean;
  /** The keys that steer the walk, and never reach the result. */
  engineKeys: ReadonlySet<string>;
  merger: Merger;
  traits: MergerTraits;
  keys: ReadonlyMap<string, KeyOptions>;
  paths: Key[][];
  secrets: Key[][];
  allowCode: boolean;
  formats: ReadonlyMap<string, Format>;
  blocks: ReadonlyMap<string, BlockOptions>;
  plain: boolean;
  ignoresUnusedOptions: boolean;
  limits: Limits;
}

function namingOf(
  kind: EntryKind,
  name: string | undefined,
  options: NamingOptions | false,
): Naming {
  const { key, prefix, org, orgPrefix = kind, strict = true, alias = {} } = options || {};
  const scope = org ?? name?.split('/')[0];
  const prefixes = (given: string | readonly string[]): string[] =>
    [given].flat().map((one) => one.replace(/-$/, ''));
  return {
    kind,
    keys: options ? [key ?? (kind === 'preset' ? ['presets', 'extends'] : 'plugins')].flat() : [],
    prefixes: prefixes(prefix ?? (name ? `${name}-${kind}` : [])),
    org: scope?.replace(/^@?/, '@'),
    orgPrefixes: prefixes(orgPrefix),
    strict,
    alias: new Map(Object.entries(alias)),
  };
}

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

/** `steering` are more keys that never reach the result. */
export function settingsOf(options: Given, steering: string[] = []): Settings {
  checkNestedOptions(options);
  const { name, merger = deepMerge as Merger, presets = {}, formats = {}, limits = {} } = options;
  const { plain = false } = options;
  const blocks = new Map(Object.entries(options.blocks ?? {}));
  const traits = traitsOf(merger);
  const preset = namingOf('preset', name, presets);
  const plugin = namingOf('plugin', name, options.plugins ?? (traits.pluginsAreData ? false : {}));
  const settings: Settings = {
    ...options,
    naming: { preset, plugin },
    dedupe: (presets || {}).dedupe ?? true,
    engineKeys: new Set([
      ...preset.keys,
      ...(presets && !plain ? ['presetOptions'] : []),
      ...(plain ? [] : ['$env', '$overrides', '$schema']),
      ...blocks.keys(),
      ...steering,
    ]),
    merger,
    traits,
    blocks,
    plain,
    ignoresUnusedOptions: (presets || {}).unusedOptions === 'ignore',
    keys: new Map(Object.entries(options.keys ?? {})),
    paths: (options.paths ?? []).map(parsePath),
    secrets: (options.secrets ?? []).map(parsePath),
    allowCode: options.allowCode ?? true,
    formats: new Map(
      Object.entries(formats).map(([extension, parse]) => [
        extension.replace(/^(?![.*]|$)/, '.').toLowerCase(),
        parse,
      ]),
    ),
    limits: {
      ...DEFAULT_LIMITS,
      ...Object.fromEntries(Object.entries(limits).filter(([, value]) => value)),
    },
  };
  if (plain && traits.directives)
    throw invalidOption(
      'With "plain", the merger must be one that applies no directives',
      'Give a merger, such as rootMerge.',
    );
  checkKeysAreFree(settings);
  return settings;
}
