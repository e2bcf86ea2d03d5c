import type { Deferred, Directives } from '@presetkit/merge-deep';
import type { Schema } from '@presetkit/schema';
import type { AnyConfig, PresetContext } from '../model/context';

type Skipped = false | null | undefined;
type MaybePromise<T> = T | Promise<T>;
type AnyFunction = (...args: never[]) => unknown;
type NoList = { readonly [Symbol.iterator]?: never };

/**
 * The options of presets, by id. A package adds its own, so that entries which name it are checked:
 * `declare module 'presetkit' { interface Presets { web: WebOptions } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Presets {}

/** The options that a function takes from an entry. The key is only for the compiler, and `object` keeps it out of comparisons. */
interface Takes<Input> {
  readonly '~options'?: { input: Input } | object;
}

/** Any string. The known ids are there for an editor to offer. */
type Id = keyof Presets | (string & {});
type Tuple = readonly [id: Id | AnyFunction, options?: object | Skipped, instanceName?: string];

/** `id`, `[id, options]`, `[id, options, instanceName]`, `[id, false]`, or an inline function or object. */
export type ListEntry =
  | Id
  | Skipped
  | Tuple
  | (((options: AnyConfig, context: PresetContext) => unknown) & Takes<unknown>)
  | ((AnyConfig | object) & NoList);

/** A whole value of type `T`, of which any part may be deferred. */
export type LateValue<T> =
  | Deferred<T>
  | (T extends AnyFunction | RegExp | Date
      ? T
      : T extends readonly (infer Item)[]
        ? T | (Item[] extends T ? LateValue<Item>[] : never)
        : T extends object
          ? { [K in keyof T]: LateValue<T[K]> }
          : T);

/** A value of type `T` as a layer may write it: in part, and with directives. */
type Written<T> = unknown extends T
  ? unknown
  : | Deferred<T>
    | Directives<T, T extends readonly (infer Item)[] ? LateValue<Item> : never>
    | (T extends AnyFunction | RegExp | Date | readonly unknown[]
        ? LateValue<T>
        : T extends object
          ? WrittenKeys<T>
          : T);

type WrittenKeys<T> = { [K in keyof T]?: Written<T[K]> };

/** What a config or a preset may hold: some of the tool's keys, and the engine's own. */
export type UserConfig<Config = AnyConfig> = WrittenKeys<Omit<Config, 'plugins'>> & {
  presets?: string | readonly ListEntry[];
  extends?: string | readonly ListEntry[];
  plugins?: string | readonly ListEntry[] | Directives<readonly ListEntry[], ListEntry>;
  presetOptions?: Readonly<Record<string, object>> & {
    readonly [Name in keyof Presets]?: OptionsOfId<Name>;
  };
  $env?: Readonly<Record<string, UserConfig<Config>>>;
  $overrides?: readonly (UserConfig<Config> & {
    files: string | readonly string[];
    excludedFiles?: string | readonly string[];
  })[];
  $schema?: string;
};

/** Like `ListEntry`, but an inline preset must suit `Config`, unless it comes with a type of its own. */
type PresetEntry<Config> =
  | Id
  | Skipped
  | Tuple
  | ((options: AnyConfig, context: PresetContext) => MaybePromise<CheckedConfigs<Config>>)
  | (CheckedConfig<Config> & NoList)
  | (Takes<unknown> & NoList);

type PresetList<Config> =
  string | readonly (AnyConfig extends Config ? ListEntry : PresetEntry<Config>)[];

/** A `UserConfig` whose inline presets suit `Config` too. */
type CheckedConfig<Config> = WrittenKeys<Omit<Config, 'plugins'>> &
  Pick<UserConfig, 'plugins' | 'presetOptions' | '$schema'> & {
    presets?: PresetList<Config>;
    extends?: PresetList<Config>;
    $env?: Readonly<Record<string, CheckedConfig<Config>>>;
    $overrides?: readonly (CheckedConfig<Config> & {
      files: string | readonly string[];
      excludedFiles?: string | readonly string[];
    })[];
  };

/** One layer, or a list of them. Under a functional merger, a layer is a function. */
type Layers<Config, Layer = UserConfig<Config>> = [Config] extends [AnyFunction]
  ? Config | UserConfig
  : Layer | readonly (Layer | Skipped)[];

type CheckedConfigs<Config> = Layers<Config, CheckedConfig<Config>>;

/** A preset that takes options. `Input` is what an entry may give it, if its schema makes something else of that. */
export interface PresetFunction<
  Options = AnyConfig,
  Config = AnyConfig,
  Input = Options,
> extends Takes<Input> {
  (options: Options, context: PresetContext): MaybePromise<Layers<Config>>;
  /** Checks the options, and fills in their defaults. */
  optionsSchema?: Schema<Options>;
  /** The top-level keys of the config that it owns, each with its schema. */
  configSchema?: Readonly<Record<string, Schema>>;
}

/** Other entries and the schema's defaults may bring the rest of the options. */
type WrittenOptions<Input> = [keyof Input] extends [never]
  ? object
  : string extends keyof Input
    ? object
    : WrittenKeys<Input>;

/** Only a `PresetFunction` is known to get its options first: a tool may call others in its own way. */
type OptionsOfFunction<Fn> = '~options' extends keyof Fn ? OptionsTaken<Fn['~options']> : object;
type OptionsTaken<Mark> = [Extract<Mark, { input: unknown }>] extends [{ input: infer Input }]
  ? WrittenOptions<NonNullable<Input>>
  : object;

type OptionsOfId<Name extends keyof Presets> = Presets[Name] extends AnyFunction
  ? OptionsOfFunction<Presets[Name]>
  : WrittenOptions<Presets[Name]>;

type OptionsOf<Target, Kind> = Target extends keyof Presets
  ? Kind extends 'preset'
    ? OptionsOfId<Target>
    : object
  : OptionsOfFunction<Target>;

/**
 * `Check`, or `unknown` if `T` is a type parameter of the caller, which would fit no check.
 * The compiler takes the keys of a type that it cannot work out yet to be any key.
 */
type IfKnown<T, Check> = { known: Check; [other: PropertyKey]: unknown }[keyof ([T] extends [
  unknown,
]
  ? { known: T }
  : never)];

type CheckedEntry<Entry, Kind> = Entry extends readonly [infer Target, unknown, ...unknown[]]
  ? readonly [unknown, IfKnown<Target, OptionsOf<Target, Kind> | Skipped>, ...unknown[]]
  : Kind extends 'preset'
    ? CheckedLayers<Entry>
    : Entry;

type CheckedList<List, Kind = 'preset'> = IfKnown<
  List,
  List extends readonly unknown[]
    ? { readonly [I in keyof List]: IfKnown<List[I], CheckedEntry<List[I], Kind>> }
    : List
>;

type CheckedKeys<Layer> = {
  readonly [K in keyof Layer]: K extends 'presets' | 'extends'
    ? CheckedList<Layer[K]>
    : K extends 'plugins'
      ? CheckedList<Layer[K], 'plugin'>
      : K extends '$overrides'
        ? CheckedLayers<Layer[K]>
        : K extends '$env'
          ? IfKnown<Layer[K], CheckedEach<Layer[K]>>
          : unknown;
};

type CheckedEach<All> = { readonly [K in keyof All]: CheckedLayers<All[K]> };

/** What the layers `T` must also be, for each of their entries to have the options that its preset takes. */
type CheckedLayers<T> = IfKnown<
  T,
  T extends readonly unknown[]
    ? CheckedEach<T>
    : T extends Promise<infer Value>
      ? Promise<CheckedLayers<Value>>
      : T extends (...args: infer Args) => infer Value
        ? (...args: Args) => CheckedLayers<Value>
        : T extends object
          ? CheckedKeys<T>
          : T
>;

/**
 * An argument that is a `Base`, and whose entries are checked. The second branch is never taken: the compiler infers
 * `T` from it. With a type argument nothing is inferred, and `Base` is all that is left.
 */
type Argument<Base, T> = [T] extends [unknown]
  ? NoInfer<Base> & CheckedLayers<T>
  : NoInfer<Base> & T;

/** The same for the arguments of the pipe. */
export type CheckedEntries<List> = CheckedList<List> & ([List] extends [unknown] ? unknown : List);

type ConfigFunction<Config> = (
  options: AnyConfig,
  context: PresetContext,
) => MaybePromise<CheckedConfigs<Config>>;

/** Lets the compiler infer what a Standard Schema takes. */
interface WithInput<Input> {
  readonly '~standard'?: { readonly types?: { readonly input?: Input } | undefined };
}

/** Types a config file: `defineConfig<MyConfig>({ ... })`. It returns its argument. */
export function defineConfig<Config = AnyConfig, const T = unknown>(
  config: Argument<ConfigFunction<Config>, T>,
): PresetFunction<AnyConfig, Config>;
export function defineConfig<Config = AnyConfig, const T = unknown>(
  config: Argument<CheckedConfig<Config>, T>,
): UserConfig<Config>;
export function defineConfig<Config = AnyConfig, const T = unknown>(
  config: Argument<CheckedConfigs<Config>, T>,
): Layers<Config>;
// Of more than three overloads the compiler reports only the last, so this one stands for all.
export function defineConfig<Config = AnyConfig, const T = unknown>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  config: Argument<ConfigFunction<Config> | CheckedConfigs<Config>, T>,
): Layers<Config>;
export function defineConfig(config: unknown): unknown {
  return config;
}

/** Types a preset. A Standard Schema as the second argument checks the options, and gives them their type. */
export function definePreset<
  Options = AnyConfig,
  Config = AnyConfig,
  Input = Options,
  const T = unknown,
>(
  preset: ((
    options: Options,
    context: PresetContext,
  ) => MaybePromise<
    NoInfer<CheckedConfigs<Config>> | (AnyConfig extends Config ? AnyFunction : never)
  >) &
    CheckedLayers<T> &
    ([T] extends [unknown] ? unknown : T),
  optionsSchema?: Schema<Options> & WithInput<Input>,
): PresetFunction<Options, Config, Input>;
export function definePreset<Config = AnyConfig, const T = unknown>(
  preset: Argument<CheckedConfigs<Config>, T>,
): Layers<Config>;
// These two are only for a short error, as in `defineConfig`.
export function definePreset<Options, Config = AnyConfig>(
  preset: never,
): PresetFunction<Options, Config>;
export function definePreset<First = AnyConfig, Config = AnyConfig, const T = unknown>(
  preset: Argument<
    | ((options: First, context: PresetContext) => MaybePromise<CheckedConfigs<Config>>)
    | CheckedConfigs<First>,
    T
  >,
): Layers<First>;
export function definePreset(preset: object, optionsSchema?: Schema): object {
  return optionsSchema ? Object.assign(preset, { optionsSchema }) : preset;
}
