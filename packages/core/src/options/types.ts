import type { DataFormat } from '@presetkit/formats';
import type { JsonSchema, Schema } from '@presetkit/schema';
import type { EngineHooks, KeyOptions } from '../hooks/types';
import type { AnyConfig, PresetContext, Surroundings } from '../model/context';
import type { Limits } from '../model/limits';
import type { Merger } from '../model/merger-traits';
import type { Result } from '../model/result';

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

/** How presets are named and applied. */
export interface PresetNamingOptions extends NamingOptions {
  /** With `false`, a preset is applied each time it is listed. Default: `true`. */
  dedupe?: boolean;
  /** With `'ignore'`, options for a preset that is not a function are no error. */
  unusedOptions?: 'error' | 'ignore';
}

/** A parser, or the built-in format to read a file as. */
export type Format = ((text: string, file: string) => unknown) | DataFormat;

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

/** How the items of an exported list apply. */
export interface ItemOptions {
  /** It must answer at once, and may be asked about an item more than once. `items` is the whole list, and must not be changed. */
  when?(
    item: AnyConfig,
    context: Surroundings & {
      index: number;
      items: readonly unknown[];
      dirname: string;
      file: string | undefined;
      api: unknown;
    },
  ): boolean;
  /** The keys of an item that are its condition or its name, and no part of the config. */
  omit?: readonly string[];
  /** The name of an item's layer. Default: the list's, and the index. */
  name?(item: AnyConfig): string | undefined;
  /** Makes a project's config that is no list count as a list of one. */
  single?: boolean;
}

/** A config, a function that returns one, or a preset id. */
export type EngineInput =
  string | ((options: AnyConfig, context: PresetContext) => unknown) | object;

export interface Engine<Config = AnyConfig> {
  readonly hooks: EngineHooks;
  /** Loads the presets of `input`, and folds them and it into one config. */
  resolve(input: EngineInput, options?: ResolveOptions): Promise<Result<Config>>;
  /** Like `resolve`. A promise from a preset or a hook is an error. */
  resolveSync(input: EngineInput, options?: ResolveOptions): Result<Config>;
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
  /** The JSON Schemas that a `$ref` in one of the tool's names, by their URIs. */
  schemas?: Readonly<Record<string, JsonSchema>>;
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
  /** Makes `${a.b}` and `${env:NAME}` in a string stand for that key's or that variable's value. */
  references?: boolean;
  /** New key paths by their old ones. Each layer's old keys are moved, with a warning. `*` is any key or index. */
  renamed?: Readonly<Record<string, string>>;
  /** Advice by key path. A layer that sets such a key gets a warning. `*` is any key or index. */
  deprecated?: Readonly<Record<string, string>>;
  /** With `false`, a JS or TS file is refused unrun. */
  allowCode?: boolean;
  /**
   * By extension: a parser, or the built-in format to read such files as. `''` is for files without
   * an extension, and `'*'` for those with an unknown one.
   */
  formats?: Readonly<Record<string, Format>>;
  /** Packages that presets import only for an effect on the real tool. They are not run, and export `{}`. */
  skipImports?: readonly string[];
  /** The file whose `paths` apply to imports, from `cwd`; or `false`. Default: the project that includes the importing file. */
  tsconfig?: string | false;
  /** Keys that hold conditional blocks, as `$env` and `$overrides` do. They apply in this order. */
  blocks?: Readonly<Record<string, BlockOptions>>;
  /** Makes each item of an exported list a layer of its own name, which may have a condition. */
  items?: ItemOptions;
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
