import type { Deferred, Directives } from '@presetkit/merge-deep';
import type { Schema } from '@presetkit/schema';
import type { AnyConfig, PresetContext } from '../model/context';

type Skipped = false | null | undefined;
type MaybePromise<T> = T | Promise<T>;
type AnyFunction = (...args: never[]) => unknown;

/** `id`, `[id, options]`, `[id, options, instanceName]`, `[id, false]`, or an inline function or object. */
export type ListEntry =
  | string
  | Skipped
  | readonly [id: string | AnyFunction, options?: object | Skipped, instanceName?: string]
  | ((options: AnyConfig, context: PresetContext) => unknown)
  | ((AnyConfig | object) & { readonly [Symbol.iterator]?: never });

/** A value of type `T` as a layer may write it: in part, and with directives. */
type Written<T> = unknown extends T
  ? unknown
  : | Deferred<T>
    | Directives<T, T extends readonly (infer Item)[] ? Item : never>
    | (T extends AnyFunction | RegExp | Date | readonly unknown[]
        ? T
        : T extends object
          ? WrittenKeys<T>
          : T);

type WrittenKeys<T> = { [K in keyof T]?: Written<T[K]> };

/** What a config or a preset may hold: some of the tool's keys, and the engine's own. */
export type UserConfig<Config = AnyConfig> = WrittenKeys<Omit<Config, 'plugins'>> & {
  presets?: string | readonly ListEntry[];
  extends?: string | readonly ListEntry[];
  plugins?: string | readonly ListEntry[] | Directives<readonly ListEntry[], ListEntry>;
  presetOptions?: Readonly<Record<string, object>>;
  $env?: Readonly<Record<string, UserConfig<Config>>>;
  $overrides?: readonly (UserConfig<Config> & {
    files: string | readonly string[];
    excludedFiles?: string | readonly string[];
  })[];
  $schema?: string;
};

/** One layer, or a list of them. Under a functional merger, a layer is a function. */
type Layers<Config> = [Config] extends [AnyFunction]
  ? Config | UserConfig
  : UserConfig<Config> | readonly (UserConfig<Config> | Skipped)[];

/** A preset that takes options. */
export interface PresetFunction<Options = AnyConfig, Config = AnyConfig> {
  (options: Options, context: PresetContext): MaybePromise<Layers<Config>>;
  /** Checks the options, and fills in their defaults. */
  optionsSchema?: Schema<Options>;
}

/** Types a config file: `defineConfig<MyConfig>({ ... })`. It returns its argument. */
export function defineConfig<Config = AnyConfig>(
  config: NoInfer<PresetFunction<AnyConfig, Config>>,
): PresetFunction<AnyConfig, Config>;
export function defineConfig<Config = AnyConfig>(
  config: NoInfer<UserConfig<Config>>,
): UserConfig<Config>;
export function defineConfig<Config = AnyConfig>(config: NoInfer<Layers<Config>>): Layers<Config>;
export function defineConfig(config: unknown): unknown {
  return config;
}

/** Types a preset. A Standard Schema as the second argument checks the options, and gives them their type. */
export function definePreset<Options = AnyConfig, Config = AnyConfig>(
  preset: (
    options: Options,
    context: PresetContext,
  ) => MaybePromise<NoInfer<Layers<Config>> | (AnyConfig extends Config ? AnyFunction : never)>,
  optionsSchema?: Schema<Options>,
): PresetFunction<Options, Config>;
export function definePreset<Config = AnyConfig>(preset: NoInfer<Layers<Config>>): Layers<Config>;
export function definePreset(preset: object, optionsSchema?: Schema): object {
  return optionsSchema ? Object.assign(preset, { optionsSchema }) : preset;
}
