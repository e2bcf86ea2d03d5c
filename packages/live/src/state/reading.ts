import type { Session } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import {
  assembleLoader,
  LOAD_OPTIONS,
  pathWrites,
  type Loader,
  type LoaderOptions,
  type LoadOptions,
  type LoadResult,
  type Search,
  type Source,
} from '@presetkit/loader';
import { destinationOf, type Destination } from './destination';
import { checkRules } from './rules';
import { isSet, type Write } from './runtime-layer';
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
  /** All that its loads have read, also those that failed. */
  readonly session: Session;
  private readonly search: (request: LoadOptions) => Search;
  private known: Destination | undefined;
  private writes: readonly Write[] = [];

  constructor(
    readonly options: StoreOptions<unknown>,
    readonly sources: readonly Source[],
    { previews, upTo = Infinity }: { previews?: ReadonlyMap<string, string>; upTo?: number } = {},
  ) {
    const once = (source: Source): Source => ({
      ...source,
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
      load: () =>
        pathWrites(
          this.writes.map(({ path, oldPath = path, value }) => ({ path: oldPath, value })),
          this.writes.length > 0 ? this.savedFile : undefined,
        ),
    };
    const skips = (priority: number): boolean => priority > upTo && priority < runtime.priority;
    const { loader, session, search } = assembleLoader(
      { ...(options as LoaderOptions<unknown>), sources: [...sources.map(once), runtime] },
      { previews, freezes: true, skips, leavesUnsettled: upTo < Infinity },
    );
    this.loader = loader;
    this.search = search;
    this.session = session();
    const request = Object.entries(options).filter(([name]) => Object.hasOwn(LOAD_OPTIONS, name));
    this.request = {
      ...Object.fromEntries(request),
      processEnv: { ...(options.processEnv ?? process.env) },
    };
  }

  /** Where the store saves. It throws if there is no such place. */
  get destination(): Destination {
    const { options, sources, request } = this;
    return (this.known ??= destinationOf(options.saveTo, sources, this.search(request)));
  }

  /** A relative path that is set must mean the same once it is saved, so it starts from this file. */
  private get savedFile(): string | undefined {
    if ((this.options.saveTo ?? 'project') === 'project') return undefined;
    const file = orNothing(() => this.destination.file);
    return file && this.session.disk.realPath(file);
  }

  /** Gives a valid result with a frozen config. One load must end before the next starts. */
  async load(writes: readonly Write[]): Promise<Loaded> {
    this.writes = writes.filter(isSet);
    const result = await this.loader.load(this.request);
    await checkRules(this.options.rules ?? [], result, this.request.cwd ?? '');
    return result;
  }

  /** Has the project's modules run again in the next reading. This one keeps what they gave. */
  retire(): void {
    this.session.modules.forgetProject();
  }

  hasCodeOf(other: Reading): boolean {
    const theirs = other.session.modules.texts;
    return [...this.session.modules.texts].every(([file, text]) => theirs.get(file) === text);
  }
}
