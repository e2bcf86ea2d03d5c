// The last resort: runs a module that Node cannot, or cannot run again.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { PresetkitError } from '@presetkit/errors';
import { parseJson } from '@presetkit/formats';
import { asyncInSync, runAsync, type Task } from '@presetkit/task';
import { transform, type Compiled } from '../compile/transform';
import type { Module } from '../graph/module';
import type { Namespace } from '../host/esm';
import type * as Host from '../host/host';
import { hasImportMetaMain, type Mode } from '../host/runtime';
import type { ImportResolver } from '../resolve/imports';
import { guardDecorator } from './decorators';
import { createNamespace, isMarked } from './namespace';

/** How an evaluated module reaches others. */
export interface Linker {
  require(id: string): unknown;
  /** Finds a static import before anything runs. It gives the module's evaluation, if it has one. */
  link(specifier: string, mode: Mode): Evaluation | undefined;
  import(specifier: string, mode: Mode, sync: boolean, hasAttributes: boolean): Task<Namespace>;
}

type Body = Generator<string | undefined, void, unknown>;

const PARAMETERS = 'exports,require,module,__filename,__dirname';
const JITI_PARAMETERS = 'jitiImport,jitiLink,jitiMeta,jitiESMResolve,jitiDecorator';

function functionOf(head: string, code: string, url: string): (...args: unknown[]) => unknown {
  const { evalGlobally } = require('../host/host') as typeof Host;
  return evalGlobally(`(${head}{${code}\n})\n//# sourceURL=${url}`) as () => unknown;
}

/** The text as the function that Node makes of CommonJS, if it is valid as such. Nothing is run. */
export function asCommonJs({
  text,
  plainUrl,
}: Module): ((...args: unknown[]) => unknown) | undefined {
  try {
    return functionOf(`function(${PARAMETERS})`, text.replace(/^#!/, '//'), plainUrl);
  } catch {
    return undefined;
  }
}

/** One module in the evaluator. As in Node, a whole graph is linked before any of it runs. */
export class Evaluation {
  /** While it runs in an async load. */
  pending: Promise<void> | undefined;
  /** While it runs: the modules that it has asked for. */
  readonly awaited = new Set<Evaluation>();
  readonly require: NodeJS.Require;
  private readonly mode: Mode;
  private readonly commonJs: { exports: unknown };
  /** What `export *` leads to. */
  private readonly stars = new Map<string, Evaluation | Namespace>();
  private compiled: Compiled | undefined;
  private start: (() => void) | undefined;
  private body: Body | undefined;

  constructor(
    readonly module: Module,
    private readonly resolver: ImportResolver,
    private readonly linker: Linker,
  ) {
    const { file: id, extension } = module;
    const require = (this.require = Object.assign(
      (one: string) => linker.require(one),
      createRequire(id),
    ));
    this.mode = extension === '.cts' ? 'require' : 'import';
    const fields = {
      id,
      filename: id,
      path: dirname(id),
      require,
      parent: {},
      children: [],
      paths: require.resolve.paths('package'),
    };
    this.commonJs = Object.assign(fields, { exports: {} });
  }

  /** `module.exports` so far, or the namespace. */
  get exports(): unknown {
    return this.module.isNamespace ? this.module.exports : this.commonJs.exports;
  }

  /** Whether it is, through any others, waiting for `other`. */
  waitsFor(other: Evaluation): boolean {
    const reached = new Set<Evaluation>([this]);
    for (const one of reached) for (const next of one.awaited) reached.add(next);
    return reached.has(other);
  }

  /** Compiles the module, sets up its exports, and finds its imports. */
  link(): void {
    const { module, linker, resolver, commonJs, mode } = this;
    const { file, text, extension, plainUrl } = module;
    const { exports } = commonJs;
    const args = [exports, this.require, commonJs, file, dirname(file)];
    const mayBePlain =
      /^\.c?js$/.test(extension) && !module.isNamespace && !/\bimport\s*\(/.test(text);
    const plain = mayBePlain && asCommonJs(module);
    if (extension === '.json') this.start = () => void (commonJs.exports = parseJson(text, file));
    if (plain) this.start = () => void plain.call(exports, ...args);
    if (this.start) return;

    const compiled = transform(text, file, extension, resolver.tsconfigs, module.refusal);
    this.compiled = compiled;
    const { code, hasTopLevelAwait, isModule, usesCommonJs, stars } = compiled;
    module.isNamespace =
      isModule || (module.isNamespace && !usesCommonJs && !/\bmodule\.exports\b/.test(code));
    module.exports = module.isNamespace
      ? createNamespace(
          () => this.names(),
          (key) => this.holderOf(key),
        )
      : exports;
    const resolve = (specifier: string): string => resolver.urlOf(specifier, file);
    const main = (module.isTypeScript || hasImportMetaMain) && { main: false };
    const meta = {
      __proto__: null,
      dirname: dirname(file),
      filename: file,
      ...main,
      resolve,
      url: plainUrl,
    };
    const early = new Map<string, Evaluation | undefined>();
    for (const specifier of compiled.imports) early.set(specifier, linker.link(specifier, mode));
    for (const specifier of stars) this.stars.set(specifier, early.get(specifier) ?? {});
    const head = `${hasTopLevelAwait ? 'async ' : ''}function*(${PARAMETERS},${JITI_PARAMETERS})`;
    this.body = functionOf(head, code, plainUrl).call(
      module.isNamespace ? undefined : exports,
      ...args,
      (specifier: unknown) =>
        runAsync(linker.import(String(specifier), 'import', false, !module.isTypeScript)),
      (specifier: string) =>
        early.get(specifier)?.module.isNamespace ? early.get(specifier)?.module.exports : undefined,
      meta,
      resolve,
      (decorator: () => unknown) => guardDecorator(decorator, file),
    ) as Body;
    this.body.next();
  }

  /** Runs its imports, and then the module. */
  *run(sync: boolean): Task<void> {
    const { module } = this;
    let settle: ((failure?: Promise<never>) => void) | undefined;
    if (!sync) this.pending = new Promise((resolve) => (settle = resolve));
    // No other load need be waiting for it.
    this.pending?.catch(() => undefined);
    module.state = 'running';
    try {
      yield* this.runBody(sync);
      module.state = 'done';
      settle?.();
    } catch (error) {
      module.state = 'failed';
      settle?.(Promise.reject(error));
      throw error;
    } finally {
      this.pending = undefined;
      this.awaited.clear();
    }
  }

  private *runBody(sync: boolean): Task<void> {
    const { module, commonJs, compiled, body } = this;
    const own = commonJs.exports;
    this.start?.();
    if (compiled?.hasTopLevelAwait && sync)
      throw asyncInSync('The module has a top-level await', { file: module.file });
    for (let given: unknown; body && compiled;) {
      const next = body.next(given);
      const { done, value: specifier = '' } = compiled.hasTopLevelAwait
        ? ((yield next as never) as typeof next)
        : next;
      if (done) break;
      given = yield* this.import(specifier, compiled, sync);
    }
    // TypeScript may mix `export` with `module.exports =`, and then the latter wins.
    module.isNamespace &&= commonJs.exports === own;
    module.exports = this.exports;
  }

  private *import(
    specifier: string,
    { names, attributed }: Compiled,
    sync: boolean,
  ): Task<Namespace> {
    const { linker, module, stars, mode } = this;
    const namespace = yield* linker.import(specifier, mode, sync, attributed.includes(specifier));
    if (
      stars.has(specifier) &&
      !(
        stars.get(specifier) instanceof Evaluation &&
        (stars.get(specifier) as Evaluation).module.isNamespace
      )
    )
      stars.set(specifier, namespace);
    // Compiled code would read a missing name as `undefined`, and a key of the config would be gone.
    const mayLack =
      module.isTypeScript &&
      'module.exports' in namespace &&
      !isMarked(namespace['module.exports']);
    const isSettled = linker.link(specifier, mode)?.module.state !== 'running';
    const [, missing] =
      names.find(([from, name]) => from === specifier && !(name in namespace)) ?? [];
    if (missing === undefined || mayLack || !isSettled) return namespace;
    const summary = `The module "${specifier}" has no export named "${missing}"`;
    throw new PresetkitError('LOAD_FAILED', summary, { file: module.file });
  }

  /** The modules whose exports it has: itself, and all that `export *` leads to. */
  private sources(): Namespace[] {
    const all = new Set<Evaluation | Namespace>([this]);
    for (const one of all)
      if (one instanceof Evaluation) for (const star of one.stars.values()) all.add(star);
    return Array.from(all, (one) =>
      one instanceof Evaluation ? (one.commonJs.exports as Namespace) : one,
    );
  }

  private names(): string[] {
    return this.sources()
      .flatMap((source) => Object.keys(source))
      .filter((key) => this.holderOf(key));
  }

  /** A name that two stars give differently is left out, as in Node. */
  private holderOf(key: string, seen = new Set<Evaluation>()): Namespace | undefined {
    const own = this.commonJs.exports as Namespace;
    if (Object.prototype.propertyIsEnumerable.call(own, key)) return own;
    if (key === 'default' || seen.has(this)) return undefined;
    seen.add(this);
    const holders: Namespace[] = [...this.stars.values()].flatMap((star): Namespace[] =>
      star instanceof Evaluation
        ? [star.holderOf(key, seen)].filter((one) => one !== undefined)
        : key in star
          ? [star]
          : [],
    );
    return holders.every((holder) => Object.is(holder[key], holders[0]?.[key]))
      ? holders[0]
      : undefined;
  }
}
