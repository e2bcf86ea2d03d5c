import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { describeValue, invalidOption, PresetkitError } from '@presetkit/errors';
import type { LoadOptions, LoadResult } from '@presetkit/loader';
import { andThen, refusePromise } from '../maybe-promise';
import { explorerLoader } from './explorer-loader';
import { checkExplorerOptions, type ExplorerOptions, type ExplorerResult } from './options';

type Found = ExplorerResult | null;

export interface Explorer {
  /** Looks for a config from a folder, or from a file's folder. Default: `process.cwd()`. */
  search(from?: string): Promise<Found>;
  searchSync(from?: string): Found;
  load(filepath: string): Promise<Found>;
  loadSync(filepath: string): Found;
  clearSearchCache(): void;
  clearLoadCache(): void;
  clearCaches(): void;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

function resultOf({ file, config, layers }: LoadResult<unknown>): Found {
  if (file === null) return null;
  if (layers.length === 1 && readFileSync(file, 'utf8').trim() === '')
    return { config: undefined, filepath: file, isEmpty: true, extends: [] };
  const inherited = layers.flatMap((layer) => (layer.via.length > 0 && layer.file) || []);
  return { config, filepath: file, extends: [...new Set(inherited)] };
}

/** An explorer like cosmiconfig's, whose configs may have `extends`. */
export function createExplorer(name: string, options: ExplorerOptions = {}): Explorer {
  checkExplorerOptions(options);
  const { cache = true, transform = (result: Found) => result } = options;
  const loader = explorerLoader(name, options);
  const caches = { search: new Map<string, unknown>(), load: new Map<string, unknown>() };

  function explore(kind: keyof typeof caches, given: string, sync: boolean): unknown {
    if (typeof given !== 'string' || given === '')
      throw invalidOption(`${kind} takes a path, not ${describeValue(given)}`);
    const path = resolve(given);
    const known = caches[kind];
    const key = `${sync} ${path}`;
    if (!cache) loader.clearCache();
    else if (known.has(key)) return known.get(key);

    const request = kind === 'load' ? { file: path } : { cwd: isFile(path) ? dirname(path) : path };
    const isWithoutKey =
      kind === 'load' && basename(path) === 'package.json' && isFile(path) && lacksKey(path);
    const found = isWithoutKey
      ? null
      : andThen(sync ? loadNow(request) : loader.load(request), (result) =>
          resultOf(result as LoadResult<unknown>),
        );
    const outcome = andThen(found, (result) => transform(result as Found));
    if (sync) refusePromise(outcome, 'The transform');
    // A failure is not kept.
    else Promise.resolve(outcome).catch(() => (known.delete(key), loader.clearCache()));
    known.set(key, outcome);
    return outcome;
  }

  function loadNow(request: LoadOptions): LoadResult<unknown> {
    try {
      return loader.loadSync(request);
    } catch (error) {
      loader.clearCache();
      throw error;
    }
  }

  function lacksKey(file: string): boolean {
    try {
      return loader.search({ file }) === null;
    } catch (error) {
      if (error instanceof PresetkitError && error.code === 'CONFIG_NOT_FOUND') return true;
      throw error;
    }
  }

  const clear =
    (...maps: Map<string, unknown>[]) =>
    (): void => {
      for (const map of maps) map.clear();
      loader.clearCache();
    };
  return {
    search: async (from = '.') => (await explore('search', from, false)) as Found,
    searchSync: (from = '.') => explore('search', from, true) as Found,
    load: async (filepath) => (await explore('load', filepath, false)) as Found,
    loadSync: (filepath) => explore('load', filepath, true) as Found,
    clearSearchCache: clear(caches.search),
    clearLoadCache: clear(caches.load),
    clearCaches: clear(caches.search, caches.load),
  };
}
