import type { Explanation } from '@presetkit/core';
import type { KeyPath } from '@presetkit/errors';

/** Whatever a file holds. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Code written for cosmiconfig reads its keys unchecked.
export type Config = any;

/** A config and its file, or `null` if there is none. `isEmpty` is present only for an empty file. */
export type CosmiconfigResult = { config: Config; filepath: string; isEmpty?: boolean } | null;

/** What an explorer gives: cosmiconfig's result, with an `explain` that is not enumerable. */
export type ExplainedResult =
  | (NonNullable<CosmiconfigResult> & {
      /** Who wrote at `'a.b'` or `['a', 'b']`, and from which file and line. It knows nothing of `transform`. */
      explain(path: KeyPath): Explanation;
    })
  | null;

/** A file's config. `null` says that it has none, and `undefined` that it is empty. */
export type LoaderResult = Config;

/** Turns a file into its config. */
export type LoaderSync = (filepath: string, content: string) => LoaderResult;

/** Like `LoaderSync`, but it may give a promise. */
export type Loader = LoaderSync | ((filepath: string, content: string) => Promise<LoaderResult>);

/** By extension, with its dot. `noExt` is for files without one, and `default` for all others. */
export interface Loaders {
  [extension: string]: Loader;
}

/** Like `Loaders`, for a sync explorer. */
export interface LoadersSync {
  [extension: string]: LoaderSync;
}

/** Gets each result, or `null`, before it is cached. */
export type TransformSync = (result: CosmiconfigResult) => CosmiconfigResult;

/** Like `TransformSync`, but it may give a promise. */
export type Transform = TransformSync | ((result: CosmiconfigResult) => Promise<CosmiconfigResult>);

/** `none` searches one folder, and `project` climbs to a package. `global` climbs to `stopDir`, and then tries the user's folder. */
export type SearchStrategy = 'none' | 'project' | 'global';

/** The options that both explorers take in the same form. */
export interface CommonOptions {
  /** The config's key in a package.json or a package.yaml. Default: the tool's name. */
  packageProp?: string | string[];
  /** The files to try in each folder, in order. */
  searchPlaces: string[];
  /** Whether a search passes over an empty file. Default: `true`. */
  ignoreEmptySearchPlaces: boolean;
  /** The last folder of a `global` search. Default: the home folder. */
  stopDir?: string;
  /** Default: `true`. */
  cache: boolean;
  /** Whether `$import` joins lists, or replaces them. Default: `true`. */
  mergeImportArrays: boolean;
  /** Whether the tool's places follow those of the meta config. Only the meta config can set it. */
  mergeSearchPlaces: boolean;
  /** Default: `global` if there is a `stopDir`, or else `none`. */
  searchStrategy: SearchStrategy;
}

/** The options of `cosmiconfig`. */
export interface Options extends CommonOptions {
  loaders: Loaders;
  transform: Transform;
}

/** The options of `cosmiconfigSync`. */
export interface OptionsSync extends CommonOptions {
  loaders: LoadersSync;
  transform: TransformSync;
}

/** What both explorers have. */
export interface PublicExplorerBase {
  clearLoadCache: () => void;
  clearSearchCache: () => void;
  clearCaches: () => void;
}

/** What `cosmiconfig` makes. */
export interface PublicExplorer extends PublicExplorerBase {
  /** Looks for a config from a folder. Default: `process.cwd()`. */
  search: (searchFrom?: string) => Promise<ExplainedResult>;
  /** Loads one file. A missing one is Node's `ENOENT` error. */
  load: (filepath: string) => Promise<ExplainedResult>;
}

/** What `cosmiconfigSync` makes. */
export interface PublicExplorerSync extends PublicExplorerBase {
  /** Looks for a config from a folder. Default: `process.cwd()`. */
  search: (searchFrom?: string) => ExplainedResult;
  /** Loads one file. A missing one is Node's `ENOENT` error. */
  load: (filepath: string) => ExplainedResult;
}
