import { dirname, resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import type { Task } from '@presetkit/task';
import { expireProject } from './graph/expire';
import { latest, ModuleGraph } from './graph/graph';
import { madeFrom } from './graph/made-from';
import { closureOf, type Module } from './graph/module';
import { sourcesOf, type Sources } from './graph/sources';
import { skipInLibraries } from './host/require-hook';
import { loadFailure } from './load-failure';
import { mainExportOf, type MainExport } from './main-export';
import { FileFinder } from './resolve/finder';
import { ImportResolver, SKIPPED } from './resolve/imports';
import { splitName } from './resolve/specifiers';
import { Tsconfigs } from './resolve/tsconfig';
import { isPending, ModuleRunner, noteImports } from './run/runner';

export interface ModuleOptions {
  /** The size of the largest file that is read. */
  maxBytes: number;
  /** Packages that are not run, and export `{}`. */
  skipImports?: readonly string[];
  /** The file whose `paths` apply, from the working folder of a load; or `false` for none. */
  tsconfig?: string | false;
}

export interface LoadedModule extends MainExport {
  /** Its namespace, or its `module.exports`. */
  exports: unknown;
}

/** Loads JS and TS files. It reads each file once, so an edit shows only to a new loader. */
export class ModuleLoader {
  private readonly graph: ModuleGraph;
  private readonly runner: ModuleRunner;
  private readonly entries = new Map<string, Module>();
  private readonly exporters = new Map<string, Map<unknown, string>>();
  private readonly parsed = new Map<string, unknown>();

  constructor(
    finder: FileFinder,
    private readonly options: ModuleOptions,
  ) {
    const resolver = new ImportResolver(finder, new Tsconfigs(finder.disk), options.skipImports);
    this.graph = new ModuleGraph(resolver, options.maxBytes);
    this.runner = new ModuleRunner(this.graph);
  }

  /** Every module that was read, with its text. */
  get texts(): Map<string, string> {
    noteImports();
    return this.graph.texts;
  }

  /** `extension` says what kind of module it is. An error names its files from `cwd`. */
  *load(file: string, extension: string, sync: boolean, cwd: string): Task<LoadedModule> {
    const { graph, runner } = this;
    const { tsconfig, skipImports = [] } = this.options;
    // A library may load a preset for the config, as ESLint's FlatCompat does.
    const stopSkipping =
      skipImports.length > 0
        ? skipInLibraries((id) => skipImports.includes(splitName(id)[0]))
        : undefined;
    graph.resolver.tsconfigs.chosen ??= tsconfig && resolve(cwd, tsconfig);
    try {
      noteImports();
      let module = graph.get(file, extension);
      // A sync load cannot wait for what an async one is in the middle of, so it gets versions of its own.
      if (sync && isPending(module))
        module = graph.renew([...closureOf([module])].filter(isPending), module);
      this.entries.set(file, module);
      for (const one of closureOf([module])) runner.watch(one);
      yield* runner.run(module, sync);
      noteImports();
      const { exports, text } = module;
      return { exports, ...mainExportOf(exports, text, graph.cache) };
    } catch (thrown) {
      throw loadFailure(thrown, file, this.ownModulesOf(file), graph.resolver.tsconfigs, cwd);
    } finally {
      stopSkipping?.();
    }
  }

  /** A loaded file, and the own files that it has really imported so far. */
  filesOf(file: string): string[] {
    return this.ownModulesOf(file).map((module) => module.file);
  }

  /** The files of other packages that a loaded file imports, itself or through the files of its own package. */
  importsOf(file: string): string[] {
    const { disk } = this.graph.resolver.finder;
    const isOutside = (other = file): boolean =>
      disk.packageRoot(dirname(other)) !== disk.packageRoot(dirname(file));
    const inside = closureOf(
      this.ownModulesOf(file).slice(0, 1),
      ({ isLoaded, target }) => isLoaded && !isOutside(target?.file),
    );
    const files = [...inside].flatMap(({ file: importer, links, runBy }) => [
      ...[...links.values()].flatMap(({ isLoaded, target }) => (isLoaded && target?.file) || []),
      ...(runBy === 'node' ? (this.graph.cache[importer]?.children ?? []) : []).map(
        ({ filename }) => filename,
      ),
    ]);
    return [...new Set(files)].filter(isOutside);
  }

  /** What it takes to read the code that a file was made from. The file may be one that the host has loaded. */
  sourcesOf(file: string): Sources & { parsed: Map<string, unknown> } {
    const own = (): Module[] => this.ownModulesOf(file, latest.get(file));
    return { ...sourcesOf(file, own, this.graph), parsed: this.parsed };
  }

  /** What those files imported of `skipImports`, as they wrote it. */
  skippedBy(file: string): string[] {
    return this.ownModulesOf(file)
      .flatMap(({ links }) => [...links.values()])
      .flatMap(({ specifier, target, isLoaded }) =>
        isLoaded && target?.url === SKIPPED ? specifier : [],
      );
  }

  /** The own module of a loaded file whose main export is this very object. */
  exporterOf(value: unknown, file: string): string | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    return this.ownModulesOf(file).find(
      ({ extension, exports }) =>
        extension !== '.json' && mainExportOf(exports, '', this.graph.cache).value === value,
    )?.file;
  }

  /** Of all the modules that a loaded file was made from, the deepest whose main export is this very value. */
  fileExporting(value: unknown, file: string): string | undefined {
    const index = (): Map<unknown, string> => {
      const files = new Map<unknown, string>();
      for (const [one, { exports }] of this.sourcesOf(file).graph()) {
        const all = exports();
        files
          .set(all, one)
          .set(Object.getOwnPropertyDescriptor(Object(all), 'default')?.value, one);
      }
      return files;
    };
    if (Object(value) !== value) return undefined;
    // A function of the file may have loaded more since.
    if (!this.exporters.get(file)?.has(value)) this.exporters.set(file, index());
    return this.exporters.get(file)?.get(value);
  }

  /** Has the project's modules run again for the next loader, even if their text is the same. */
  forgetProject(): void {
    noteImports();
    expireProject(this.graph, new Set(this.entries.keys()));
  }

  private ownModulesOf(file: string, otherwise?: Module): Module[] {
    noteImports();
    const entry = this.entries.get(file) ?? otherwise;
    return entry
      ? [...closureOf([entry], ({ isLoaded, target }) => isLoaded && target?.isOwn)]
      : [];
  }
}

/** The file of every library module that this process has loaded for a config. Node cannot load those anew. */
export function libraryFiles(): string[] {
  const finder = new FileFinder(new Disk(), ['.js']);
  const graph = new ModuleGraph(new ImportResolver(finder, new Tsconfigs(finder.disk)), Infinity);
  return [...madeFrom(latest.values(), graph).keys()].filter((file) => !latest.has(file));
}
