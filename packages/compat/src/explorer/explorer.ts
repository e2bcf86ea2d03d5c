import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { configOf } from '@presetkit/core/internal';
import { describeValue, invalidOption } from '@presetkit/errors';
import type { LoadResult } from '@presetkit/loader';
import { isPlain } from '@presetkit/merge-deep';
import { andThen, refusePromise } from '../maybe-promise';
import { candidatesFrom } from './candidates';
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

function resultOf(result: LoadResult<unknown>, filepath: string): Found {
  const [config, { layers }] = [configOf(result), result];
  const isBare = layers.length <= 1 && isPlain(config) && Object.keys(config).length === 0;
  const text = isBare ? readFileSync(filepath, 'utf8').trim() : undefined;
  if (text === '') return { config: undefined, filepath, isEmpty: true, extends: [] };
  // A file with nothing but comments is `null` to cosmiconfig.
  if (layers.length === 0 || (text !== undefined && /^(#.*\s*)+$/.test(text))) return null;
  const inherited = layers.flatMap((layer) => (layer.via.length > 0 && layer.file) || []);
  return { config, filepath, extends: [...new Set(inherited)] };
}

/** An explorer like cosmiconfig's, whose configs may have `extends`. */
export function createExplorer(name: string, options: ExplorerOptions = {}): Explorer {
  checkExplorerOptions(options);
  const {
    cache = true,
    ignoreEmptySearchPlaces = true,
    transform = (result: Found) => result,
  } = options;
  const loader = explorerLoader(name, options);
  const caches = { search: new Map<string, unknown>(), load: new Map<string, unknown>() };

  function load(file: string, sync: boolean): unknown {
    const isWithoutKey =
      basename(file) === 'package.json' &&
      existsSync(file) &&
      !loader.locations({ file })[0]?.found;
    return isWithoutKey
      ? null
      : andThen(loader[sync ? 'loadSync' : 'load']({ file }), (result) =>
          resultOf(result as LoadResult<unknown>, file),
        );
  }

  function search(files: Iterator<string>, sync: boolean): unknown {
    const next = files.next();
    if (next.done) return null;
    return andThen(load(next.value, sync), (found) =>
      found === null || ((found as ExplorerResult).isEmpty && ignoreEmptySearchPlaces)
        ? search(files, sync)
        : found,
    );
  }

  function explore(kind: keyof typeof caches, given: string, sync: boolean): unknown {
    if (typeof given !== 'string' || given === '')
      throw invalidOption(`${kind} takes a path, not ${describeValue(given)}`);
    const path = resolve(given);
    const known = caches[kind];
    const key = `${sync} ${path}`;
    if (!cache) loader.clearCache();
    else if (known.has(key)) return known.get(key);

    const forgetFailure = (): void => (known.delete(key), loader.clearCache());
    try {
      const found =
        kind === 'load' ? load(path, sync) : search(candidatesFrom(path, loader, options), sync);
      const outcome = andThen(found, (result) => transform(result as Found));
      if (sync) refusePromise(outcome, 'The transform');
      else Promise.resolve(outcome).catch(forgetFailure);
      known.set(key, outcome);
      return outcome;
    } catch (error) {
      forgetFailure();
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
