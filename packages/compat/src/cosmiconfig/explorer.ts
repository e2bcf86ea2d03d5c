import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PresetkitError } from '@presetkit/errors';
import { remember, runAsync, runSync, type Task } from '@presetkit/task';
import { foldersFrom, globalConfigSearchPlaces, globalConfigSearchPlacesSync } from './places';
import { read, settled, type Reading } from './read';
import { keepExplain, resultOf } from './result';
import type { ExplainedResult, Options } from './types';

/** A tool's options, with their defaults and what the meta config says. */
export type Settings = Options & Reading & { name: string; metaFile?: string };

/** Whether a search goes on after an error. As in cosmiconfig, the file may also be one that the config needs. */
function isUnreadable(error: unknown): boolean {
  const cause = error instanceof PresetkitError ? error.cause : error;
  const { code } = Object(cause) as NodeJS.ErrnoException;
  return ['ENOENT', 'EISDIR', 'ENOTDIR', 'EACCES'].includes(String(code));
}

/** cosmiconfig's search and caches, written once for both explorers. */
export class Explorer {
  readonly loads = new Map<string, unknown>();
  readonly searches = new Map<string, unknown>();

  constructor(private readonly settings: Settings) {}

  *load(filepath: string, isMeta = this.settings.isMeta): Task<ExplainedResult> {
    const file = resolve(filepath);
    return yield* this.cached(this.loads, file, this.loadAnew(file, isMeta));
  }

  *search(from = ''): Task<ExplainedResult> {
    const { name, metaFile } = this.settings;
    const inMeta = metaFile && (yield* this.load(metaFile, true));
    if (inMeta && !inMeta.isEmpty) return inMeta;
    return yield* this.climb(foldersFrom(resolve(from), name, this.settings));
  }

  private *loadAnew(file: string, isMeta: boolean | undefined): Task<ExplainedResult> {
    return yield* this.transform(resultOf(file, yield* read(file, { ...this.settings, isMeta })));
  }

  /** Each folder on the way remembers the outcome, so searches from below it share one result. */
  private *climb(folders: ReturnType<typeof foldersFrom>): Task<ExplainedResult> {
    const { value: next } = folders.next();
    if (!next) return yield* this.transform(null);
    const { sync, searchPlaces } = this.settings;
    const { folder, isUsers } = next;
    const usersPlaces = sync ? globalConfigSearchPlacesSync : globalConfigSearchPlaces;
    const search = this.searchIn(folder, isUsers ? usersPlaces : searchPlaces, this.climb(folders));
    return yield* this.cached(this.searches, isUsers ? '' : folder, search);
  }

  private *searchIn(
    folder: string,
    places: string[],
    otherwise: Task<ExplainedResult>,
  ): Task<ExplainedResult> {
    const { settings } = this;
    const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
    for (const place of isFolder ? places : []) {
      const file = join(folder, place);
      try {
        const found = resultOf(file, yield* read(file, settings));
        if (found && !(found.isEmpty && settings.ignoreEmptySearchPlaces))
          return yield* this.transform(found);
      } catch (error) {
        if (!isUnreadable(error)) throw error;
      }
    }
    return yield* otherwise;
  }

  private *transform(found: ExplainedResult): Task<ExplainedResult> {
    return keepExplain(found, yield* settled(this.settings.transform(found), this.settings.sync));
  }

  /** An async explorer keeps the promise, so calls at the same time share their work, and a failure is kept too. */
  private *cached(
    cache: Map<string, unknown>,
    key: string,
    task: Task<ExplainedResult>,
  ): Task<ExplainedResult> {
    const { sync } = this.settings;
    if (!this.settings.cache) return yield* task;
    const outcome = remember(cache, key, () => (sync ? runSync(task) : runAsync(task)));
    return (yield* settled(outcome, sync)) as ExplainedResult;
  }
}
