import type { AnyConfig, EngineHooks } from '@presetkit/core';
import { assembleEngine, type Session, type SessionOptions } from '@presetkit/core/internal';
import type { Variables } from '@presetkit/disk';
import { checkOptions } from '@presetkit/errors';
import { runAsync, runSync, type Task } from '@presetkit/task';
import { load, type LoadResult } from './load';
import { locationsOf, type Location } from './locations';
import { checkLoaderOptions, LOAD_OPTIONS, LOADER_OPTIONS } from './options/check';
import type {
  LoaderOptions,
  SimpleLoaderOptions,
  LoadOptions,
  SearchOptions,
} from './options/types';
import { Folders } from './search/folders';
import { Search } from './search/search';
import { DotenvFiles } from './sources/dotenv';

export interface Loader<Config = AnyConfig> {
  readonly hooks: EngineHooks;
  /** Finds the config, and folds it with its presets and every other source. */
  load(options?: LoadOptions): Promise<LoadResult<Config>>;
  /** Like `load`. A promise from a preset, a hook or a source is an error. */
  loadSync(options?: LoadOptions): LoadResult<Config>;
  /** The project's config file, or `null`. Nothing is run. */
  search(options?: SearchOptions): string | null;
  /** Every place where a file is looked for, in the order of the search. */
  locations(options?: SearchOptions): Location[];
  /** Forgets all that was read, so that the next load shows every edit. */
  clearCache(): void;
}

/**
 * For options that are checked. It also gives the loader's session, which holds all that it has read,
 * and what `context.processEnv` would be for a request.
 */
export function assembleLoader<Config>(
  given: LoaderOptions<Config>,
  sessionOptions?: SessionOptions & Pick<Search, 'skips'>,
): {
  loader: Loader<Config>;
  session(): Session;
  search(request: LoadOptions): Search;
  variablesFor(request: LoadOptions): Variables;
} {
  const options = { ...given, sources: [...(given.sources ?? [])] };
  const { engine, createSession } = assembleEngine(options, options.cascade ? ['root'] : []);
  const emptyMemory = (): { session: Session; folders: Folders } => {
    const session = createSession(sessionOptions);
    return { session, folders: new Folders(options, session.disk, session.settings) };
  };
  // A load keeps the memory that it began with, so clearing cannot change the disk under it.
  let memory = emptyMemory();

  function searchFor(owner: string, request: LoadOptions): Search {
    checkOptions(owner, request, LOAD_OPTIONS);
    return new Search(options, memory.folders, request);
  }

  function* start(request: LoadOptions, sync: boolean): Task<LoadResult<Config>> {
    const search = searchFor('load', request);
    search.skips = sessionOptions?.skips;
    return (yield* load(memory.session, search, request, sync)) as LoadResult<Config>;
  }

  const loader: Loader<Config> = {
    get hooks() {
      return engine.hooks;
    },
    load: (request = {}) => runAsync(start(request, false)),
    loadSync: (request = {}) => runSync(start(request, true)),
    search: (request = {}) => searchFor('search', request).nearest()?.file ?? null,
    locations: (request = {}) => locationsOf(searchFor('locations', request)),
    clearCache() {
      memory.session.modules.forgetProject();
      memory = emptyMemory();
    },
  };
  const search = (request: LoadOptions): Search => searchFor('load', request);
  const variablesFor = (request: LoadOptions): Variables => new DotenvFiles(search(request)).all();
  return { loader, session: () => memory.session, search, variablesFor };
}

/** Makes the loader of one tool. It remembers folders and files until `clearCache()`. */
export function createLoader<Config = AnyConfig>(options: LoaderOptions<Config>): Loader<Config> {
  checkLoaderOptions('createLoader', options);
  return assembleLoader(options).loader;
}

function forOneLoad<Config>(
  owner: string,
  options: LoaderOptions<Config> & LoadOptions,
): [Loader<Config>, LoadOptions] {
  checkLoaderOptions(owner, options, { ...LOADER_OPTIONS, ...LOAD_OPTIONS });
  const request = Object.entries(options).filter(([name]) => Object.hasOwn(LOAD_OPTIONS, name));
  return [assembleLoader(options).loader, Object.fromEntries(request)];
}

/** Makes a loader and loads once. It takes the options of both steps. */
export async function loadConfig<Config = AnyConfig>(
  options: LoaderOptions<Config> & LoadOptions,
): Promise<LoadResult<Config>> {
  const [loader, request] = forOneLoad('loadConfig', options);
  return loader.load(request);
}

/** Like `loadConfig`. A promise from a preset, a hook or a source is an error. */
export function loadConfigSync<Config = AnyConfig>(
  options: LoaderOptions<Config> & LoadOptions,
): LoadResult<Config> {
  const [loader, request] = forOneLoad('loadConfigSync', options);
  return loader.loadSync(request);
}

/** Types a module that exports a tool's loader options. It returns its argument. */
export function defineTool<Config = AnyConfig>(
  options: SimpleLoaderOptions<Config>,
): SimpleLoaderOptions<Config>;
export function defineTool<Config = AnyConfig>(
  options: LoaderOptions<Config>,
): LoaderOptions<Config>;
export function defineTool(options: LoaderOptions): LoaderOptions {
  return options;
}
