import type { AnyConfig, EngineOptions, ResolveOptions } from '@presetkit/core';
import type { Variables } from '@presetkit/disk';
import type { KeyPath } from '@presetkit/errors';
import type { Source } from './source';

/** How environment variables are named. */
export interface VariableOptions {
  /** Default: the tool's name in capitals, and `_`. With `false`, only `names` are read. */
  prefix?: string | false;
  /** Stands between the keys of a path. Default: `__`. */
  separator?: string;
  /** Whole names and their paths: `{ PORT: 'server.port' }`. One that is `false` is left alone. */
  names?: Readonly<Record<string, KeyPath | false>>;
  /** Makes `DEMO_TOKEN_FILE` name a file whose text is the value of `token`, and a secret. */
  files?: boolean;
}

/** Which `.env` files are read, and how. */
export interface DotenvOptions {
  /** From `cwd`, the last winning. Default: `.env` and `.env.ENV`, in the project and in `cwd`. */
  files?: string | readonly string[];
  /** Reads `FILE.local` after each file, as Vite does. */
  local?: boolean;
  /** Expands `${NAME}` in values, as dotenv-expand does. */
  expand?: boolean;
}

/** A file to look for, or the part of a data file at `key`. A file without that key is passed over. */
export type SearchPlace = string | { file: string; key: KeyPath };

export interface LoaderOptions<Config = AnyConfig> extends EngineOptions<Config> {
  /** Names the config files and the variables, and gives the presets their prefix. */
  name: string;
  /** The lowest layer: a config, or a function that returns one. Its lists are replaced, not joined. */
  defaults?: object;
  /** The files to look for in each folder, in order. */
  searchPlaces?: readonly SearchPlace[];
  /** Files in `cwd` that lie under the config that the search finds, as Babel's project-wide one does. */
  basePlaces?: readonly string[];
  /** With `'filename'`, the search starts in the folder of that file, if one is given. */
  searchFrom?: 'cwd' | 'filename';
  /** The last folder to search, or a test for it, in place of the repository's root. */
  stopAt?: string | ((folder: string, known: { cwd: string; home: string }) => boolean);
  /** Makes the search pass over a file that has nothing but white space. */
  skipEmpty?: boolean;
  /**
   * Gives the file to use in place of a config that the search found, or `undefined` to keep that one.
   * `dependOn` adds a file that it has read to the result's `files`.
   */
  redirect?(
    found: string,
    known: { filename: string | undefined; dependOn(file: string): void },
  ): string | undefined;
  /** The `env` of a load that gives none. Default: `NODE_ENV`. */
  defaultEnv?(processEnv: Variables): string | undefined;
  /** Where the config stands in a package.json. Default: `name`. */
  packageKey?: KeyPath | false;
  /** Makes it an error if the project has no config. With `'any'`, a user's or the system's file will do. */
  required?: boolean | 'any';
  /** Makes the configs of the folders above lower layers, up to one that says `root: true`. */
  cascade?:
    | boolean
    | {
        /** A preset may say it too. To find that out, it is resolved twice. */ rootInPresets?: boolean;
      };
  /** With `false`, the user's and the system's files are not read. */
  user?: boolean;
  /** Folders or files in place of the user's and the system's, the most important first. */
  searchPaths?: readonly string[];
  /** With `false`, no environment variable sets a value. */
  variables?: VariableOptions | false;
  /** Reads `.env` and `.env.ENV`, or the files named here, the last winning. */
  dotenv?: boolean | string | readonly string[] | DotenvOptions;
  /** More layers, each at its priority. */
  sources?: readonly Source[];
}

/** Loader options with the simple forms alone, so that whoever reads them back need not expect the others. */
export interface SimpleLoaderOptions<Config = AnyConfig> extends LoaderOptions<Config> {
  searchPlaces?: readonly string[];
  required?: boolean;
  dotenv?: boolean | string | readonly string[];
}

export interface SearchOptions extends ResolveOptions {
  /** The config to use, from `cwd`, in place of a search. */
  file?: string;
  /** Stands in for `process.env`. */
  processEnv?: Variables;
}

export interface LoadOptions extends SearchOptions {
  /** The flags that were typed, by nested, dotted or kebab-case keys. */
  flags?: object;
}
