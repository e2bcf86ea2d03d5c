import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { checkMemory, extensionOf } from '@presetkit/formats';
import { asyncInSync, runSync, type Task } from '@presetkit/task';
import { latest, type ModuleGraph } from '../graph/graph';
import type { Link, Module } from '../graph/module';
import { canLink, importModule, type Namespace } from '../host/esm';
import { installedHooks } from '../host/import-hooks';
import { hookRequire } from '../host/require-hook';
import { isNode, isSandboxed, type Mode } from '../host/runtime';
import { refuseIfGone } from '../resolve/gone';
import { SKIPPED, type Target } from '../resolve/imports';
import { isTypeScript } from '../resolve/specifiers';
import { asCommonJs, Evaluation } from './evaluate';
import { asRequired, commonJsNamespace, jsonNamespace, withCreateRequire } from './namespace';
import {
  handToNode,
  importByNode,
  laterImportsOf,
  prepareNode,
  refuseIfAsync,
} from './node-import';
import { route, takeSightings } from './routes';

type FoundLink = Link & { target: Target };

const evaluations = new WeakMap<Module, Evaluation>();
/** A module may import or require more at any time, as a function config does. That goes to the runner which last used it. */
const runners = new WeakMap<Module, ModuleRunner>();

/** While a module runs in a circle, this is what it has exported so far. */
const exportsOf = (module: Module): unknown => evaluations.get(module)?.exports ?? module.exports;

export const isPending = (module: Module): boolean =>
  evaluations.get(module)?.pending !== undefined;

/** Adds to the graphs the `import()` calls that Node has served. */
export function noteImports(): void {
  takeSightings((importer, specifier) => runners.get(importer)?.noteImport(importer, specifier));
}

/** Runs each module once. Node does it wherever it can, and the evaluator elsewhere. */
export class ModuleRunner {
  constructor(private readonly graph: ModuleGraph) {}

  /** `importer` is the evaluated module that waits for this one, and `require` how Node is asked for CommonJS. */
  *run(module: Module, sync: boolean, importer?: Evaluation, require?: () => unknown): Task<void> {
    if (module.state === 'done') return;
    if (module.state === 'new') checkMemory(module, 'code', 'code');
    const hasRun =
      this.isForNode(module, sync) &&
      (module.isNamespace
        ? yield* importByNode(module, sync, this.graph, noteImports)
        : this.requireByNode(module, require));
    if (hasRun) return;
    const evaluation = this.evaluationOf(module, sync);
    const { pending } = evaluation;
    // In a circle, a module goes on with what the other has exported so far.
    if (module.state === 'running' && (!pending || (importer && evaluation.waitsFor(importer))))
      return;
    if (pending && sync)
      throw asyncInSync('An async load is running this module', { file: module.file });
    importer?.awaited.add(evaluation);
    if (pending) yield pending;
    else yield* evaluation.run(sync);
  }

  /** Has what a module asks for from now on come to this runner. */
  watch(module: Module): void {
    runners.set(module, this);
    if (!module.mayRequire && laterImportsOf(module).length === 0) return;
    hookRequire((file) => {
      // Node may be running it for an `import()` that has not been noted yet.
      if (!latest.get(file)?.runBy) noteImports();
      const parent = latest.get(file);
      const runner = parent?.runBy && runners.get(parent);
      return runner ? (id, original) => runner.requireFrom(parent, id, original) : undefined;
    });
  }

  noteImport(importer: Module, specifier: string): void {
    // Node has looked at its imports, but then refused to link it.
    if (importer.runBy !== 'node') return;
    const { graph } = this;
    const hooks = installedHooks();
    const isNews = !importer.links.get(`import ${specifier}`)?.isLoaded;
    const { module } = graph.link(importer, specifier, 'import');
    if (!isNews || !module || !hooks) return;
    for (const one of graph.linkWritten(module)) {
      this.watch(one);
      route(one, hooks, graph);
    }
    handToNode(module);
  }

  private isForNode(module: Module, sync: boolean): boolean {
    const plan = module.runBy === 'evaluator' ? undefined : prepareNode(module, sync, this.graph);
    for (const one of plan ?? []) {
      if (one !== module && one.state === 'new') checkMemory(one, 'code', 'code');
      this.watch(one);
    }
    return plan !== undefined;
  }

  /** From the folder: under Jest, a module that is its own parent makes an error loop for ever. */
  private requireBeside({ file }: Module, id: string): unknown {
    const { finder } = this.graph.resolver;
    return finder.requireIn(finder.blocksNode(dirname(file)) ? sep : dirname(file))(id);
  }

  /** Gives false if the text is no CommonJS, in which case nothing has run. */
  private requireByNode(
    module: Module,
    require = () => this.requireBeside(module, module.file),
  ): boolean {
    const { file, version, state } = module;
    // Node takes a file that an import has only linked for a running one, if this folder has required it before.
    const isLinked = version > 0 && this.graph.cache[file]?.loaded === false;
    Object.assign(module, { state: 'running', runBy: 'node' });
    try {
      module.exports = isLinked ? createRequire(`${file}.${version}/`)(file) : require();
    } catch (error) {
      const isSyntax =
        (error as Error | undefined)?.name === 'SyntaxError' && module.extension.endsWith('js');
      module.state = isSyntax && !asCommonJs(module) ? 'new' : 'failed';
      if (module.state === 'failed') throw error;
      return false;
    }
    // In a circle, it is still running further up.
    if (state === 'new' || this.graph.cache[file]?.loaded) module.state = 'done';
    if (!isNode) this.graph.linkChildren(module);
    return true;
  }

  private evaluationOf(module: Module, sync: boolean): Evaluation {
    const known = evaluations.get(module);
    if (known) return known;
    const runner = (): ModuleRunner => runners.get(module) ?? this;
    const evaluation = new Evaluation(module, this.graph.resolver, {
      require: (id) => runner().requireFrom(module, id),
      import: (...args) => runner().importFrom(module, ...args),
      link: (specifier, mode) => {
        const { module: imported } = this.find(module, specifier, mode);
        const isOurs =
          imported &&
          (evaluations.has(imported) ||
            (imported.state === 'new' && !this.isForNode(imported, sync)));
        return isOurs ? this.evaluationOf(imported, sync) : undefined;
      },
    });
    evaluations.set(module, evaluation);
    module.runBy = 'evaluator';
    // Only what really runs counts, and the compiler drops the imports of types.
    module.links.clear();
    this.watch(module);
    try {
      evaluation.link();
    } catch (error) {
      module.state = 'failed';
      throw error;
    }
    return evaluation;
  }

  /** Links an evaluated module to what it asks for, which must be there. */
  private find(importer: Module, specifier: string, mode: Mode): FoundLink {
    const { graph } = this;
    const link = graph.link(importer, specifier, mode);
    // Node has the last word, and the best message for a module that is missing.
    if (!link.target) {
      refuseIfGone(specifier, importer.file);
      const found = createRequire(importer.file).resolve(specifier);
      link.target = graph.resolver.resolve(found, importer.file, 'require');
    }
    const { file } = link.target ?? {};
    const isBeyondHost = (one: string): boolean =>
      isTypeScript(one) ||
      extensionOf(one) === '.jsx' ||
      latest.get(one)?.runBy === 'evaluator' ||
      (isSandboxed && graph.formatOf(one) === 'module');
    if (file && !link.module && isBeyondHost(file))
      link.module = graph.get(file, extensionOf(file), Infinity);
    return link as FoundLink;
  }

  /** Answers a module's `require`. With `original`, it is Node that runs that module. */
  private requireFrom(parent: Module, id: string, original?: (id: string) => unknown): unknown {
    const { target, module } = original
      ? this.graph.link(parent, id, 'require')
      : this.find(parent, id, 'require');
    if (target?.url === SKIPPED) return {};
    if (!target) refuseIfGone(id, parent.file);
    // After an edit, Node may remember where a link used to lead.
    const isKnownToNode = original && !target?.isGuess && !(module && parent.version > 0);
    const request = isKnownToNode ? id : (target?.file ?? id);
    const require = (): unknown =>
      original ? original(request) : this.requireBeside(parent, request);
    if (isSandboxed && target?.url === 'node:module')
      return withCreateRequire(require(), parent.file, evaluations.get(parent)?.require);
    if (!module) return require();
    // Node lists it among the children of each module that requires it, and runs it again if it was taken from the cache.
    const isNodes =
      module.runBy === 'node' && !module.isNamespace && latest.get(module.file) === module;
    if (module.state === 'done' && isNodes) return (module.exports = require());
    runSync(this.run(module, true, evaluations.get(parent), require));
    return module.isNamespace ? asRequired(exportsOf(module) as Namespace) : exportsOf(module);
  }

  /** Answers an evaluated module's `import`. */
  private *importFrom(
    importer: Module,
    specifier: string,
    mode: Mode,
    sync: boolean,
    hasAttributes: boolean,
  ): Task<Namespace> {
    const { graph } = this;
    const link = this.find(importer, specifier, mode);
    const { url, file } = link.target;
    const isLibrary = file
      ? !link.module && graph.formatOf(file) === 'module'
      : url !== SKIPPED && (isNode || !url.startsWith('node:'));
    const library = isLibrary ? yield* this.importLibrary(link, sync) : undefined;
    if (library) return library;
    if (!file) return jsonNamespace(this.requireFrom(importer, specifier), false);
    const { module } = link;
    if (module) yield* this.run(module, sync, evaluations.get(importer));
    const exports = module ? exportsOf(module) : this.requireBeside(importer, file);
    if (module?.isNamespace) return exports as Namespace;
    if (extensionOf(file) === '.json') return jsonNamespace(exports, hasAttributes);
    return commonJsNamespace(
      exports,
      file,
      importer.isTypeScript || isTypeScript(file),
      graph.resolver,
    );
  }

  /** Gives nothing if the library must be evaluated, and then adds its module to the link. */
  private *importLibrary(link: FoundLink, sync: boolean): Task<Namespace | undefined> {
    const { url, file } = link.target;
    try {
      return yield* importModule(url, sync);
    } catch (error) {
      refuseIfAsync(error, file ?? url);
      // A sync load cannot have Node link what the host is still importing or, on Node 20, what needs a hook.
      if (!file || !isNode || (yield* canLink(url, sync))) throw error;
      link.module = this.graph.get(file, extensionOf(file), Infinity);
      return undefined;
    }
  }
}
