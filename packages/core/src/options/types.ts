import type { DataFormat } from '@presetkit/formats';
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
  /** With `'ignore'`, options for a preset that is not a function are no error. */
  unusedOptions?: 'error' | 'ignore';
}

/** Hooks for one top-level key. */
export interface KeyOptions {
  preprocess?: LifecycleTap;
  validate?: LifecycleTap;
  /** Takes the merger's place for this key. */
  process?: LifecycleTap | 'append' | 'prepend' | 'replace' | 'deep';
}

export type Format = ((text: string, file: string) => unknown) | DataFormat;

/** Where in a run a preset, a hook or a block stands. These fields are not enumerable. */
export interface Surroundings {
  /** The name of the layer. */
  readonly source: string;
  /** The sources that led to it, outermost first. Empty for a config. */
  readonly via: readonly string[];
  /** The folder of whatever listed it. */
  readonly from: string;
  /** The folder of the config that led to it, or else `cwd`. */
  readonly project: string;
  readonly cwd: string;
  readonly env: string | undefined;
  /** The absolute path of the file that the config is for. */
  readonly filename: string | undefined;
  /** The real file of a path or of a whole package name, seen from a folder: by default, the layer's. */
  readonly find: (id: string, folder?: string) => string | undefined;
}

/** How the blocks under one key apply. They may be a list, or an object of blocks by name. */
export interface BlockOptions {
  /** It must answer at once, and may be asked about a block more than once. */
  when(
    block: AnyConfig,
    context: Surroundings & { name: string | number; dirname: string },
  ): boolean;
  /** The keys of a block that are its condition, and no part of the config. */
  omit?: readonly string[];
  /** A block's presets come right after those of its config, and so under the config's own keys. */
  presetsFirst?: boolean;
}

/** The second argument of a preset function or a plugin factory. */
export interface PresetContext<Api = unknown, Config = AnyConfig> extends Surroundings {
  api: Api;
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
  /**
   * By extension: a parser, or the built-in format to read such files as. `''` is for files without
   * an extension, and `'*'` for those with an unknown one.
   */
  formats?: Readonly<Record<string, Format>>;
  /** Packages that presets import only for an effect on the real tool. They are not run, and export `{}`. */
  skipImports?: readonly string[];
  /** Keys that hold conditional blocks, as `$env` and `$overrides` do. They apply in this order. */
  blocks?: Readonly<Record<string, BlockOptions>>;
  /** Only the preset and plugin keys are special: there are no directives or blocks, and a list is a value. */
  plain?: boolean;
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
