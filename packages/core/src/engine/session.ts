import { Disk } from '@presetkit/disk';
import type { Key } from '@presetkit/errors';
import { ModuleLoader } from '@presetkit/modules';
import type { Task } from '@presetkit/task';
import type { Hooks } from '../hooks/hooks';
import { FileLoader, type LoadedFile } from '../load/files';
import type { Origin } from '../model/origin';
import type { FileQuestion } from '../model/project';
import type { Result } from '../model/result';
import type { Settings } from '../options/settings';
import { Resolver, type Found } from '../resolve/resolver';
import { ConfigBuilder } from './builder';
import { Run, type RunOptions, type Caches } from './run';

export interface SessionOptions {
  /** Texts to read in place of data files, by real path. */
  previews?: ReadonlyMap<string, string>;
  /** Deeply freezes each result's config, but for what is kept by reference. */
  freezes?: boolean;
  /** Told whenever a run looks at which file it is for. One that never does holds for any file. */
  onFilenameRead?: (question?: FileQuestion) => void;
  /** Decides which blocks apply, in place of their conditions. */
  chooseBlocks?: RunOptions['chooseBlocks'];
  /** Leaves deferred values and references as they are written, and so the config unchecked. */
  leavesUnsettled?: boolean;
  /** Told of each run as it starts. */
  onRun?(builder: ConfigBuilder): void;
  /** Answers `${env:NAME}` in place of the run's variables. One that it lacks is no error, and the result has all as they are written. */
  variableOf?: (name: string) => string | undefined;
  /** With `variableOf`: the paths whose values count as variables too. */
  isVariable?: (path: Key[]) => boolean;
}

/** What another package does in a run. */
export interface Feed {
  addLayers(builder: ConfigBuilder): Task<void>;
  /** Gives a copy of an INI layer's value, in which strings have the types that they stand for. */
  convertStrings(builder: ConfigBuilder, value: unknown, origin: Origin): unknown;
  /** Gives the text of `${env:NAME}` the type that is known for a path. */
  convertText?(builder: ConfigBuilder, text: string, path: Key[]): unknown;
  /** The variables and the like, as they are given. If the run fails, they are searched for the names of secrets. */
  rawSources?: () => unknown;
}

export function createCaches(
  settings: Settings,
  hooks: Hooks,
  previews?: SessionOptions['previews'],
): Caches {
  const resolver = new Resolver(new Disk(), settings);
  const { limits, skipImports, tsconfig } = settings;
  const modules = new ModuleLoader(resolver.finder, {
    maxBytes: limits.fileBytes,
    skipImports,
    tsconfig,
  });
  return { settings, hooks, resolver, files: new FileLoader(settings, modules, previews) };
}

/** Runs that share what they have read. An edit shows only in a new session. */
export class Session {
  readonly disk: Disk;
  readonly modules: ModuleLoader;
  /** The real path of every file that its runs have loaded, or tried to. */
  readonly files = new Set<string>();
  private readonly caches: Caches;

  constructor(
    readonly settings: Settings,
    hooks: Hooks,
    private readonly options: SessionOptions = {},
  ) {
    this.caches = createCaches(settings, hooks, options.previews);
    this.disk = this.caches.resolver.finder.disk;
    this.modules = this.caches.files.modules;
  }

  *run(feed: Feed, options: RunOptions, sync: boolean): Task<Result<unknown>> {
    const { chooseBlocks } = this.options;
    const run: Run = new Run(this.caches, { ...options, chooseBlocks }, sync, (value, origin) =>
      feed.convertStrings(builder, value, origin),
    );
    run.project.onFilenameRead = this.options.onFilenameRead;
    run.variableReading = {
      leavesUnsettled: this.options.leavesUnsettled,
      variableOf: this.options.variableOf,
      isVariable: this.options.isVariable,
      convertText: (text, path) =>
        feed.convertText ? feed.convertText(builder, text, path) : text,
    };
    const builder = new ConfigBuilder(run);
    this.options.onRun?.(builder);
    try {
      const result = yield* run.complete(feed.addLayers(builder), feed.rawSources);
      if (this.options.freezes) run.values.freeze(result.config);
      return result;
    } finally {
      for (const file of builder.files) this.files.add(file);
    }
  }

  /** What a run has read of a data file for the part `inside`: the whole file's value, as it is written. */
  known(file: string, inside: readonly string[]): unknown {
    return this.caches.files.known(this.disk.realPath(file), inside);
  }

  /** The file that a preset's id means in a folder. No hook is asked. */
  find(id: string, cwd: string): Found | undefined {
    const { resolver, settings } = this.caches;
    return resolver.find(resolver.request(id, settings.naming.preset, cwd, cwd), cwd);
  }

  /** What a file of any format exports. An error names its files from `cwd`. */
  load(file: string, cwd: string): Task<Pick<LoadedFile, 'value' | 'fault'>> {
    return this.caches.files.load(file, false, cwd);
  }
}
