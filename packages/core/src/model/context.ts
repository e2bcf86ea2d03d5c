import type { Variables } from '@presetkit/disk';
import type { KeyPath } from '@presetkit/errors';

/** A config, or a preset's options, of which nothing more is known. */
export type AnyConfig = Record<string, unknown>;

export type EntryKind = 'preset' | 'plugin';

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
  /**
   * The real file of a path or of a whole package name, seen from a folder: by default, the layer's.
   * `build` picks between a package's two builds. Default: `'require'`.
   */
  readonly find: (id: string, folder?: string, build?: 'require' | 'import') => string | undefined;
  /** What the layer's file, and the files that led to it, imported of `skipImports`, as they wrote it. */
  // The engine always gives this and those below. They are optional so that a context that a user's test makes stays valid.
  readonly skippedImports?: readonly string[];
  /** The environment variables, with those of a loader's `.env` files under them. It is frozen. */
  readonly processEnv?: Variables;
  /** Of the modules that the layer's file was made from, the one whose main export is this very value. */
  readonly fileOf?: (value: unknown) => string | undefined;
  /** Adds a warning with the code `CUSTOM` to the result. With a path, it points at that key of the layer. */
  readonly warn?: (message: string, path?: KeyPath) => void;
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

/** The config as it was at one point of the fold. It is copied only when it is asked for. */
export interface Snapshot {
  frozen(): AnyConfig;
  /** A copy that may be changed: of the whole config, or of one top-level key. */
  copy(key: string | undefined): unknown;
}
