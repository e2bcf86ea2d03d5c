import { runOf, type Run } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import {
  assembleLoader,
  LOAD_OPTIONS,
  pathWrites,
  type Loader,
  type LoaderOptions,
  type LoadOptions,
  type LoadResult,
  type Source,
} from '@presetkit/loader';
import { checkRules } from './rules';
import type { Write } from './runtime-layer';
import type { StoreOptions } from './types';

export type Loaded = LoadResult<unknown>;

export const RUNTIME = 'runtime';

/**
 * The sources as they were at one time. Each is read once, so that a `set` is checked against the
 * last good state, whatever has become of the files since.
 */
export class Reading {
  readonly loader: Loader<unknown>;
  readonly request: LoadOptions;
  /** What each of `sources` gave. */
  readonly answers = new Map<Source, unknown>();
  /** The last load's run, also if it failed. */
  run: Run | undefined;
  private writes: readonly Write[] = [];

  constructor(
    readonly options: StoreOptions<unknown>,
    readonly sources: readonly Source[],
    drafts?: ReadonlyMap<string, string>,
  ) {
    const once = (source: Source): Source => ({
      name: source.name,
      priority: source.priority,
      load: (context) =>
        (this.answers.has(source)
          ? this.answers
          : this.answers.set(source, source.load(context))
        ).get(source),
    });
    const runtime = {
      name: RUNTIME,
      priority: Number.MAX_VALUE,
      load: () => pathWrites(this.writes),
    };
    this.loader = assembleLoader(
      { ...(options as LoaderOptions<unknown>), sources: [...sources.map(once), runtime] },
      drafts,
    );
    const request = Object.entries(options).filter(([name]) => Object.hasOwn(LOAD_OPTIONS, name));
    this.request = {
      ...Object.fromEntries(request),
      processEnv: { ...(options.processEnv ?? process.env) },
    };
  }

  /** Gives a valid result with a frozen config. One load must end before the next starts. */
  async load(writes: readonly Write[]): Promise<Loaded> {
    this.writes = writes;
    let result: Loaded;
    try {
      result = await this.loader.load(this.request);
    } catch (error) {
      if (error instanceof PresetkitError) this.run = runOf(error);
      throw error;
    }
    this.run = runOf(result);
    this.run?.data.freeze(result.config);
    await checkRules(this.options.rules ?? [], result, this.request.cwd ?? '');
    return result;
  }

  /** Has the project's modules run again in the next reading. This one keeps what they gave. */
  retire(): void {
    this.run?.caches.files.sources.forgetProject();
  }

  hasCodeOf(other: Reading): boolean {
    const [own, theirs] = [this, other].map(
      ({ run }) => run?.caches.files.sources.texts ?? new Map<string, string>(),
    );
    return [...(own ?? [])].every(([file, text]) => theirs?.get(file) === text);
  }
}
