import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInstalled } from '@presetkit/disk';
import { extensionOf, parseJson } from '@presetkit/formats';
import { runAsync, runSync, type Task } from '@presetkit/task';
import { evaluate, type Imported, type Linker } from './evaluate';
import type { Condition } from './finder';
import { specifiersIn } from './imports';
import { loadNatively, requiredBy } from './native';
import { forgetSource, type Source, type Sources } from './sources';
import { splitName } from './specifiers';
import { isTypeScript } from './transform';

interface Instance {
  exports: unknown;
  /** The versions of the files that it was made from. */
  closure: Map<string, Source>;
  /** While it runs: the modules that it is waiting for. */
  waitsFor?: Set<Instance>;
  pending?: Promise<void>;
}

const instances = new Map<string, Instance>();
// Node never forgets a module, so it can serve only the version that it saw first.
const seenByNode = new Map<string, Source>();

function isSame(a: Map<string, Source>, b: Map<string, Source>): boolean {
  return a.size === b.size && [...a].every(([file, source]) => b.get(file) === source);
}

function waitsFor(instance: Instance, other: Instance): boolean {
  const reached = new Set([instance]);
  for (const one of reached) for (const next of one.waitsFor ?? []) reached.add(next);
  return reached.has(other);
}

/**
 * Runs JS and TS modules, each once for as long as it and its own imports are unchanged. Node runs
 * what it can, so that a module is the object that `require` gives; TypeScript, and whatever was
 * edited since Node saw it, is run here.
 */
export class ModuleRunner {
  constructor(
    readonly sources: Sources,
    private readonly skipped: readonly string[] = [],
  ) {}

  *load(file: string, sync: boolean, importer?: Instance): Task<unknown> {
    const closure = this.sources.closure(file);
    const known = instances.get(file);
    if (known?.waitsFor && importer && waitsFor(known, importer)) return known.exports;
    if (known && isSame(known.closure, closure) && (!known.waitsFor || (known.pending && !sync))) {
      importer?.waitsFor?.add(known);
      if (known.pending) yield known.pending;
      return known.exports;
    }
    const isFresh = [...closure].every(
      ([one, source]) =>
        source.isNative &&
        !this.hasSkippedImport(source) &&
        (seenByNode.get(one) ?? source) === source,
    );
    const native = isFresh ? yield* this.loadByNode(file, closure, sync) : undefined;
    if (!native) return yield* this.run(file, closure, sync, importer);
    instances.set(file, { exports: native.exports, closure: this.sources.closure(file) });
    return native.exports;
  }

  /** What a module exports, if it has run. */
  exportsOf(file: string): unknown {
    return instances.get(file)?.exports ?? createRequire(file).cache[file]?.exports;
  }

  private isSkipped(id: string): boolean {
    return this.skipped.includes(splitName(id)[0]);
  }

  private hasSkippedImport({ text }: Source): boolean {
    return (
      this.skipped.some((name) => text.includes(name)) &&
      specifiersIn(text).some((id) => this.isSkipped(id))
    );
  }

  private *loadByNode(
    file: string,
    closure: Map<string, Source>,
    sync: boolean,
  ): Task<{ exports: unknown } | undefined> {
    for (const [one, source] of closure) seenByNode.set(one, source);
    try {
      return yield* loadNatively(file, sync);
    } catch (error) {
      // Node would repeat an ES module's failure for ever, even once its cause is gone.
      if ((error as Error | undefined)?.name !== 'PresetkitError') forgetSource(file);
      throw error;
    } finally {
      this.noteComputedRequires(closure);
    }
  }

  private noteComputedRequires(closure: Map<string, Source>): void {
    const seen = new Map(closure);
    for (const [file, source] of seen) {
      if (isInstalled(file) || !/\brequire\s*\((?!\s*(['"])[^'"]*\1\s*\))/.test(source.text))
        continue;
      for (const child of requiredBy(file)) {
        if (seen.has(child) || isInstalled(child) || !this.sources.follows(child)) continue;
        (source.computedImports ??= new Set()).add(child);
        for (const [one, version] of this.sources.closure(child)) {
          seen.set(one, version);
          if (!seenByNode.has(one)) seenByNode.set(one, version);
        }
      }
    }
  }

  private *run(
    file: string,
    closure: Map<string, Source>,
    sync: boolean,
    importer?: Instance,
  ): Task<unknown> {
    const { text } = this.sources.read(file, Infinity);
    const instance: Instance = { exports: {}, closure, waitsFor: new Set() };
    instances.set(file, instance);
    importer?.waitsFor?.add(instance);
    try {
      if (extensionOf(file) === '.json') instance.exports = parseJson(text, file);
      else instance.pending = evaluate(text, file, instance, this.linker(file, instance), sync);
      if (instance.pending) yield instance.pending;
    } catch (error) {
      if (instances.get(file) === instance) instances.delete(file);
      throw error;
    } finally {
      instance.waitsFor = instance.pending = undefined;
    }
    instance.closure = this.sources.closure(file);
    return instance.exports;
  }

  private linker(file: string, instance: Instance): Linker {
    const native = createRequire(file);
    const condition = isTypeScript(file) ? 'require' : 'import';
    const load = (id: string, as: Condition, sync: boolean): Task<[string, unknown]> =>
      this.import(id, file, instance, as, sync);
    const imported = ([found, exports]: [string, unknown]): Imported => ({
      file: found,
      exports,
      isRunning: instances.get(found)?.waitsFor !== undefined,
    });
    Object.assign(instance, { id: file, filename: file, path: dirname(file), require: native });
    return {
      require: Object.assign((id: string) => runSync(load(id, 'require', true))[1], native),
      importSync: (id) => imported(runSync(load(id, condition, true))),
      importAsync: async (id) => imported(await runAsync(load(String(id), condition, false))),
      resolve: (id) =>
        pathToFileURL(
          this.sources.resolver.ownFile(id, file, 'import') ?? this.library(id, file, 'import'),
        ),
    };
  }

  private *import(
    id: string,
    from: string,
    importer: Instance,
    condition: Condition,
    sync: boolean,
  ): Task<[file: string, exports: unknown]> {
    if (isBuiltin(id)) return [id, createRequire(from)(id)];
    if (this.isSkipped(id)) return [id, {}];
    const own = this.sources.resolver.ownFile(id, from, condition);
    if (own && this.sources.follows(own)) {
      (this.sources.read(from).computedImports ??= new Set()).add(own);
      return [own, yield* this.load(own, sync, importer)];
    }
    const file = own ?? this.library(id, from, condition);
    const native =
      isTypeScript(file) || instances.has(file) ? undefined : yield* loadNatively(file, sync);
    if (native) return [file, native.exports];
    this.sources.read(file, Infinity);
    return [file, yield* this.load(file, sync, importer)];
  }

  private library(id: string, from: string, condition: Condition): string {
    const { finder } = this.sources.resolver;
    const name = id.startsWith('#') ? (finder.byImportMap(id, dirname(from), condition) ?? id) : id;
    const found = finder.byName(name, dirname(from), condition);
    // Node has the last word, and the best message for a module that is missing.
    return found ? finder.disk.realPath(found) : createRequire(from).resolve(id);
  }
}
