import type { KeyPath } from '@presetkit/errors';
import type { AnyConfig, Surroundings } from '../model/context';

type MaybePromise<T> = T | PromiseLike<T>;

/** A tap's name, or its name and its place among the others. */
export type TapOptions = string | { name: string; stage?: number; before?: string | string[] };

/** A tapable hook. The function given to `tap` may return a promise in an async run. */
export interface Hook<Args extends unknown[], Returned = unknown> {
  tap(options: TapOptions, fn: (...args: Args) => MaybePromise<Returned>): void;
  tapPromise(options: TapOptions, fn: (...args: Args) => PromiseLike<Returned>): void;
  tapAsync(
    options: TapOptions,
    fn: (...args: [...Args, (error?: unknown, value?: Returned) => void]) => void,
  ): void;
  /** As in tapable: `register`, `call`, `tap`, `result`, `done` and `error`. */
  intercept(interceptor: object): void;
  isUsed(): boolean;
}

/** What every lifecycle tap gets. */
export interface LifecycleContext<Value = unknown> extends Surroundings {
  /** The layer, one key's value in it, or for `postProcess` the merged config. The tap's own copy. */
  value: Value;
  /** What `value` is about to be merged into. The tap's own copy. */
  readonly current: Value | undefined;
  /** The config so far, deeply frozen; for `postProcess`, `value` itself. */
  readonly config: Readonly<AnyConfig>;
  /** A copy of the whole layer, without the engine's own keys. It is not enumerable. */
  readonly layer: AnyConfig;
  /** For a block or an item: what `omit` took from it. It must not be changed. */
  readonly condition?: Readonly<AnyConfig>;
  /** The top-level key, for `process` and for the hooks under `keys`. */
  key: string | undefined;
  dirname: string;
  file: string | undefined;
  api: unknown;
}

export type LifecycleTap = {
  // A method's parameter may be annotated more narrowly than `unknown`.
  tap(context: LifecycleContext): unknown;
}['tap'];

/** Hooks for one top-level key. */
export interface KeyOptions {
  preprocess?: LifecycleTap;
  validate?: LifecycleTap;
  /** Takes the merger's place for this key. */
  process?: LifecycleTap | 'append' | 'prepend' | 'replace' | 'deep';
}

/** Its surroundings are those of the layer that wrote the id. */
export interface ResolveContext extends Surroundings {
  /** The id as written. */
  id: string;
  kind: 'preset' | 'plugin';
  /** The folder of `file`, or else `cwd`. */
  dirname: string;
  /** The file that wrote the id. */
  file: string | undefined;
  api: unknown;
}

/** A file (its path alone will do), the part of one at `key`, or what a file would export. `source` names the layer. */
export type Resolution =
  string | { file: string; key?: KeyPath; source?: string } | { value: unknown };

/** The preset whose options a tap of `options` gets. */
export interface OptionsContext extends Pick<Surroundings, 'warn'> {
  /** The id as written; absent for an inline function. */
  id: string | undefined;
  /** The name that the preset's layer will have. */
  source: string;
  file: string | undefined;
  api: unknown;
}

export interface EngineHooks {
  /** Supplies a file or a value for an id. The first answer wins. */
  resolve: Hook<[ResolveContext], Resolution | undefined>;
  /** Changes the options of a preset function, or returns `undefined` to keep them. */
  options: Hook<[AnyConfig, OptionsContext]>;
  /** Changes a layer before its presets are read. */
  preprocess: Hook<[LifecycleContext<AnyConfig>]>;
  /** Refuses a layer by throwing or by returning `false`. */
  validate: Hook<[LifecycleContext<AnyConfig>]>;
  /** Gives a key's merged value, or `undefined` to leave it to the merger. The first answer wins. */
  process: Hook<[LifecycleContext & { key: string }]>;
  /** Changes the merged config, before the schema sees it. */
  postProcess: Hook<[LifecycleContext<AnyConfig>]>;
}
