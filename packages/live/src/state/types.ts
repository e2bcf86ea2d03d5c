import type { AnyConfig, Explanation, Warning } from '@presetkit/core';
import type { Issue, Key, KeyPath, PresetkitError } from '@presetkit/errors';
import type { LoaderOptions, LoadOptions, Source } from '@presetkit/loader';
import type { Frozen, PathOf, ValueAt } from './typed-paths';

/** A check of one key, after the schema's. */
export interface Rule {
  key: KeyPath;
  required?: boolean;
  /** Is not asked about a key that is not set. It refuses by giving `false` or a message, or by throwing. */
  validator?(value: unknown, config: AnyConfig): unknown;
}

export interface StoreOptions<Config = AnyConfig> extends LoaderOptions<Config>, LoadOptions {
  /** Reloads when a file that matters changes. */
  watch?: boolean;
  /** How long changes must rest before a reload or an automatic save. Default: 50. */
  debounceMs?: number;
  /** Saves after each `set` and `unset`. */
  autoSave?: boolean;
  /**
   * Where `save` writes: `'project'`, `'user'`, or the name of a `fileSource` or of a source with `save`.
   * Default: the strongest source with `save`, or else the project's file.
   */
  saveTo?: 'project' | 'user' | (string & {});
  rules?: readonly Rule[];
}

export interface Snapshot<Config = AnyConfig> {
  /** From 1. It rises only when the config changes. */
  readonly version: number;
  readonly config: Frozen<Config>;
  readonly warnings: readonly Warning[];
  explain(path: KeyPath): Explanation;
}

export interface Validation {
  valid: boolean;
  error?: PresetkitError;
  issues: Issue[];
}

export interface Saved {
  /** The file, or the name of the source. Absent if there was nothing to save. */
  target?: string;
  paths: string[];
  /** Those that a stronger source, such as a variable, would override in a new process. */
  shadowed: string[];
}

export interface StoreEvents<Config = AnyConfig> {
  first: [snapshot: Snapshot<Config>];
  change: [snapshot: Snapshot<Config>, previous: Snapshot<Config>, paths: string[]];
  /** A reload was refused by the schema, a rule or a `validate` hook. */
  invalid: [error: PresetkitError];
  /** Any other failure of a reload, an automatic save, the watcher or a listener. */
  error: [error: PresetkitError];
  saved: [saved: Saved];
  sourceAdded: [source: Source];
  sourceRemoved: [source: Source];
}

type Subscribe<Config> = <Name extends keyof StoreEvents>(
  name: Name,
  listener: (...args: StoreEvents<Config>[Name]) => unknown,
) => () => void;
type Read<Config, Path extends string> = Frozen<ValueAt<Config, Path>>;

export interface Store<Config = AnyConfig> {
  /** Loads every source anew. If that fails, the last good snapshot stays. */
  reload(): Promise<Snapshot<Config>>;
  snapshot(): Snapshot<Config>;
  /** The current snapshot, or the first once there is one. */
  waitForSnapshot(options?: { timeout?: number; signal?: AbortSignal }): Promise<Snapshot<Config>>;
  /** Loads every source anew, and only reports. */
  validate(): Promise<Validation>;
  jsonSchema(): AnyConfig | undefined;

  get<Path extends PathOf<Config>>(path: Path): Read<Config, Path>;
  get<Path extends PathOf<Config>, Fallback>(
    path: Path,
    fallback: Fallback,
  ): Exclude<Read<Config, Path>, undefined> | Fallback;
  get(path: readonly Key[], fallback?: unknown): unknown;
  has(path: PathOf<Config> | readonly Key[]): boolean;
  getAll(): Frozen<Config>;

  /** Sets a value over all sources. If the config would not be valid, it rejects and nothing changes. */
  set<Path extends PathOf<Config>>(
    path: Path,
    value: Read<Config, Path>,
  ): Promise<Snapshot<Config>>;
  set(path: readonly Key[], value: unknown): Promise<Snapshot<Config>>;
  /** Removes a key from the target at the next save, and takes back what `set` wrote there. */
  unset(path: PathOf<Config> | readonly Key[]): Promise<Snapshot<Config>>;
  /** Takes back a `set` or an `unset` at a path, so that the sources' value shows again. */
  delete(path: PathOf<Config> | readonly Key[]): Promise<Snapshot<Config>>;
  clear(): Promise<Snapshot<Config>>;
  /** Writes what was `set` and `unset`. With `force`, also over an edit that someone made to the same key. */
  save(options?: { force?: boolean }): Promise<Saved>;

  addSource(source: Source): Promise<void>;
  /** Gives whether there was such a source. */
  removeSource(name: string): Promise<boolean>;
  /** Those of `sources` and `addSource`, the weakest first. */
  getSources(): Source[];

  /** Each gives a function that removes the listener. */
  on: Subscribe<Config>;
  once: Subscribe<Config>;
  watch<Path extends PathOf<Config>>(
    path: Path,
    listener: (value: Read<Config, Path>, old: Read<Config, Path>) => unknown,
  ): () => void;
  watch(path: readonly Key[], listener: (value: unknown, old: unknown) => unknown): () => void;

  /** Does an automatic save that is due, and stops watching. The last snapshot can still be read. */
  close(): Promise<void>;
}
