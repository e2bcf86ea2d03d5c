import type { Engine } from '../create-engine';
import type { LifecycleTap } from '../hooks/types';
import type { JsonSchema, Schema } from '../validate/types';
import type { Limits } from './limits';

/** A config, or a preset's options, of which nothing more is known. */
export type AnyConfig = Record<string, unknown>;

/** `(current, next) => merged`. The fold starts from `{}`. */
export type Merger = (current: never, next: never) => unknown;

/** How the entries under a key are named. */
export interface NamingOptions {
  /** The key or keys that list the entries. */
  key?: string | readonly string[];
  /** `foo` means `PREFIX-foo`. Several are tried in order. */
  prefix?: string | readonly string[];
  /** The scope whose packages have `orgPrefix` in place of `prefix`. */
  org?: string;
  orgPrefix?: string | readonly string[];
  /** With `false`, the name as written is tried last. Default: `true`. */
  strict?: boolean;
  /** Ids that stand for a package or a file. A relative path starts from `cwd`. */
  alias?: Readonly<Record<string, string>>;
}

export interface PresetNamingOptions extends NamingOptions {
  /** With `false`, a preset is applied each time it is listed. Default: `true`. */
  dedupe?: boolean;
}

/** Hooks for one top-level key. */
export interface KeyOptions {
  preprocess?: LifecycleTap;
  validate?: LifecycleTap;
  /** Takes the merger's place for this key. */
  process?: LifecycleTap | 'append' | 'prepend' | 'replace' | 'deep';
}

/** The second argument of a preset function or a plugin factory. */
export interface PresetContext<Api = unknown, Config = AnyConfig> {
  api: Api;
  env: string | undefined;
  /** The folder of `file`, or else `cwd`. */
  dirname: string;
  file: string | undefined;
  /** The config so far, deeply frozen. */
  readonly config: Readonly<Config>;
}

/** Extends an engine, usually by tapping its hooks. */
export interface EnginePlugin {
  name: string;
  apply(engine: Engine<unknown>): void;
}

export interface EngineOptions<Config = AnyConfig> {
  /** Gives the prefixes `NAME-preset` and `NAME-plugin`, and the org `@NAME`. */
  name?: string;
  /** `false` makes `presets`, `extends` and `presetOptions` ordinary data. */
  presets?: PresetNamingOptions | false;
  /** `false` makes `plugins` ordinary data. */
  plugins?: NamingOptions | false;
  /** Default: `deepMerge`. */
  merger?: Merger;
  keys?: Readonly<Record<string, KeyOptions>>;
  /** Checks the final config, and fills in its defaults. */
  schema?: Schema<Config>;
  /** The structure of a Standard Schema that doesn't offer one itself. */
  jsonSchema?: JsonSchema;
  /** Checks each layer, without the engine's own keys. */
  layerSchema?: Schema<unknown>;
  /** How exported functions are invoked. Default: `fn(options, context)`. */
  call?(fn: (...args: unknown[]) => unknown, options: AnyConfig, context: PresetContext): unknown;
  /** Default options for every preset function. */
  props?: object;
  /** Handed to every preset, plugin and hook. */
  api?: unknown;
  /** Key paths that hold file paths. `*` is any key or index. */
  paths?: readonly string[];
  /** Key paths whose values are masked in errors, in `explain` and in `masked`. */
  secrets?: readonly string[];
  /** With `false`, a JS or TS file is refused unrun. */
  allowCode?: boolean;
  /** Parsers by extension: `{ '.xml': (text, file) => value }`. */
  formats?: Readonly<Record<string, (text: string, file: string) => unknown>>;
  limits?: Partial<Limits>;
  use?: readonly EnginePlugin[];
}

export interface ResolveOptions {
  /** Where ids are resolved from. Default: `process.cwd()`. */
  cwd?: string;
  /** Picks the `$env` block. Default: `NODE_ENV`. */
  env?: string;
  /** The file that the config is for, which picks the `$overrides` blocks. */
  filename?: string;
}
