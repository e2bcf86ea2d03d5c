// Has Node run an ES module, and the own modules that it imports.
import { isInstalled } from '@presetkit/disk';
import { asyncInSync, type Task } from '@presetkit/task';
import { latest, type ModuleGraph } from '../graph/graph';
import { closureOf, type Link, type Module } from '../graph/module';
import { canLink, importModule } from '../host/esm';
import { importHooks, installedHooks } from '../host/import-hooks';
import { muteNoise } from '../host/quiet';
import { hasSyncHooks, isNode } from '../host/runtime';
import { route } from './routes';
import { suitsNode } from './suits-node';

const isMade = ({ mode, isLoaded }: Link): boolean => mode === 'import' && isLoaded;

/** The URLs of CommonJS libraries that threw when imported. Node would give a later importer no exports, and no error. */
const spoiled = new Set<string | undefined>();

/** The specifiers of a project module's `import()` calls that may lead to an own file. One that is computed is `undefined`. */
export function laterImportsOf({ file, syntax, links }: Module): (string | undefined)[] {
  const dynamic = isInstalled(file) ? [] : syntax.imports.filter(({ isDynamic }) => isDynamic);
  return dynamic
    .map(({ specifier }) => specifier)
    .filter((one) => one === undefined || links.get(`import ${one}`)?.module);
}

/** Throws the right error for a module that a sync load would have to wait for. */
export function refuseIfAsync(error: unknown, file: string): void {
  if ((error as { code?: unknown } | undefined)?.code === 'ERR_REQUIRE_ASYNC_MODULE')
    throw asyncInSync('The module, or one that it imports, has a top-level await', { file });
}

/** Marks a module and its imports as being run by Node, and gives those that were new. */
export function handToNode(module: Module): Module[] {
  const starting = [...closureOf([module], isMade)].filter(({ state }) => state === 'new');
  for (const one of starting) Object.assign(one, { state: 'running', runBy: 'node' });
  return starting;
}

/** Gets Node ready for a module, with hooks if it needs any. It gives the modules that Node will run, or nothing if Node is not to. */
export function prepareNode(
  entry: Module,
  sync: boolean,
  graph: ModuleGraph,
): Module[] | undefined {
  const plan = graph.linkWritten(entry);
  if (entry.runBy === 'node') return plan;
  const hasTypes = plan.some(({ isTypeScript }) => isTypeScript);
  if (!plan.every((module) => suitsNode(module, hasTypes, graph))) return undefined;
  const links = plan.flatMap((module) => [...module.links.values()]);
  if (links.some(({ target }) => spoiled.has(target?.url))) return undefined;
  const isRerouted =
    links.some(({ mode, target }) => mode === 'import' && target?.isGuess) ||
    plan.some(
      ({ isNamespace, version, syntax }, index) =>
        (version > 0 && (isNamespace || index > 0)) ||
        (isNamespace && syntax.stripped !== undefined),
    );
  // On Node 20, a sync load of an ES module goes past the hooks.
  if (isRerouted && sync && entry.isNamespace && !hasSyncHooks) return undefined;
  const later = plan.flatMap(laterImportsOf);
  const isNeeded = isRerouted || later.length > 0;
  // Hooks in this thread cost nothing, and show which helpers the host has loaded too.
  const hooks = isNeeded || (hasSyncHooks && plan.length > 1) ? importHooks() : installedHooks();
  if (!hooks) return isNeeded ? undefined : plan;
  // A computed import may lead to any module that Node knows, and must get its current version.
  const known = later.includes(undefined)
    ? [...latest.values()].filter(({ file, runBy }) => runBy && !isInstalled(file))
    : [];
  const current = known
    .flatMap(({ file }) => graph.getIfReadable(file) ?? [])
    .flatMap((one) => graph.linkWritten(one));
  const all = [...plan, ...current];
  for (const module of all)
    if (module.isNamespace || all.length > 1 || later.length > 0) route(module, hooks, graph);
  return all;
}

/**
 * Node repeats an ES module's failure for good, so the modules on the way to it need new versions. Asking for the
 * imports in order runs nothing: those before the failure have run, and the one that failed throws again.
 */
function* blame(module: Module, sync: boolean, graph: ModuleGraph): Task<void> {
  module.state = 'failed';
  const links = module.isNamespace ? [...module.links.values()].filter(isMade) : [];
  for (const { specifier, target, module: imported } of links) {
    if (!target || imported?.state === 'failed' || target.url.endsWith('.json')) continue;
    // CommonJS does not throw again, but it is missing from the cache.
    if (target.file && graph.formatOfImport(module, specifier) === 'commonjs') {
      if (!graph.cache[target.file]?.loaded)
        return imported ? yield* blame(imported, sync, graph) : void spoiled.add(target.url);
    } else {
      try {
        const exports = yield* importModule(imported?.urlFor(target.url) ?? target.url, sync);
        if (imported?.plainUrl === target.url) imported.exports ??= exports;
      } catch {
        return imported ? yield* blame(imported, sync, graph) : undefined;
      }
    }
    if (imported) handToNode(imported);
  }
}

/** Gives false if Node refuses to link the module, in which case nothing has run. `noteImports` adds its `import()` calls to the graph. */
export function* importByNode(
  entry: Module,
  sync: boolean,
  graph: ModuleGraph,
  noteImports: () => void,
): Task<boolean> {
  const starting = handToNode(entry);
  const unmute = starting.some(({ extension }) => /^\.[jt]s$/.test(extension))
    ? muteNoise()
    : undefined;
  try {
    entry.exports = yield* importModule(entry.url, sync);
    const links = starting.flatMap((module) => [...module.links.values()]);
    // A file that was imported with a query has not run without it.
    const plain = links.flatMap(({ target, module }) =>
      module && target?.url === module.plainUrl ? module : [],
    );
    for (const module of new Set([entry, ...plain.filter((one) => starting.includes(one))])) {
      module.exports ??= module.isNamespace
        ? yield* importModule(module.url, sync)
        : graph.cache[module.file]?.exports;
      // A later version of a JSON file is not shared with `require`, which must read it again.
      module.state = module.isNamespace || graph.cache[module.file] ? 'done' : 'new';
    }
    return true;
  } catch (error) {
    noteImports();
    for (const module of starting)
      if (module.state === 'running') Object.assign(module, { state: 'new', runBy: undefined });
    refuseIfAsync(error, entry.file);
    if (!starting.includes(entry) && entry.state === 'running' && sync) throw error;
    if (isNode && !(yield* canLink(entry.url, sync))) {
      entry.refusal = error;
      return false;
    }
    yield* blame(entry, sync, graph);
    throw error;
  } finally {
    unmute?.();
  }
}
