import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, sep } from 'node:path';
import { extensionOf } from '@presetkit/formats';
import { remember } from '@presetkit/task';
import { declaredFormat, syntaxOf, type Format } from '../compile/syntax';
import { isAsFirstSeen } from '../host/first-seen';
import { isSandboxed, type Mode } from '../host/runtime';
import type { ImportResolver } from '../resolve/imports';
import { isTypeScript } from '../resolve/specifiers';
import { closureOf, Module, type Link } from './module';

const FOLLOWED = /^\.([cm]?[jt]s|[jt]sx|json)$/;

/** The newest version of each file. It is for the whole process, like Node's own module cache. */
export const latest = new Map<string, Module>();

/** The modules as the disk is now. It reads each file once, and reuses a module for as long as all that it was made from is unchanged. */
export class ModuleGraph {
  readonly modules = new Map<string, Module>();
  private readonly read = new Map<string, { text: string; isUtf8: boolean }>();
  private readonly unchanged = new Map<Module, boolean>();

  constructor(
    readonly resolver: ImportResolver,
    private readonly maxBytes: number,
  ) {}

  /** Node's cache of CommonJS modules, or Jest's. */
  get cache(): NodeJS.Require['cache'] {
    return this.resolver.finder.requireIn(sep).cache;
  }

  /** Every file that was read, with its text. */
  get texts(): Map<string, string> {
    return new Map(Array.from(this.read, ([file, { text }]) => [file, text]));
  }

  /** The current version of a file, which may not have run yet. */
  get(file: string, extension = extensionOf(file), maxBytes = this.maxBytes): Module {
    const known = this.modules.get(file);
    if (known && known.state !== 'failed') return known;
    const { text, isUtf8 } = this.textOf(file, maxBytes);
    const last = latest.get(file);
    const closure = last ? [...closureOf([last])] : [];
    if (last && closure.every((one) => this.isCurrent(one))) {
      for (const one of closure) this.modules.set(one.file, one);
      return last;
    }
    const declared = this.declaredFormat(file, extension);
    const syntax = syntaxOf(text, file, extension, declared);
    const root = this.resolver.finder.disk.packageRoot(dirname(file));
    const isTypeAsSeen = [dirname(file), root ?? dirname(file)].every((folder) =>
      isAsFirstSeen(`type ${extension} ${folder}`, declared ?? ''),
    );
    syntax.isRefused ||= !isUtf8 || extname(file) !== extension || !isTypeAsSeen;
    const module = new Module(file, extension, text, syntax, last ? last.version + 1 : 0);
    latest.set(file, module);
    this.modules.set(file, module);
    if (last && !isSandboxed) delete this.cache[file];
    if (!last) this.adoptFromHost(module);
    return module;
  }

  /** A file that is too large or cannot be read is left to Node, which will deal with it or say why not. */
  getIfReadable(file: string): Module | undefined {
    try {
      return this.get(file);
    } catch (error) {
      if ((error as { code?: string }).code !== 'PARSE_FAILED' || isTypeScript(file))
        return undefined;
      // Node runs JS that is not UTF-8, so its edits must show.
      this.read.set(file, { text: readFileSync(file, 'utf8'), isUtf8: true });
      return this.get(file);
    }
  }

  /** Gives a new version of `entry`, made from new versions of these modules. */
  renew(modules: Module[], entry: Module): Module {
    for (const module of modules) {
      module.isExpired = true;
      this.modules.delete(module.file);
    }
    return this.get(entry.file, entry.extension);
  }

  /** Notes that a module imports or requires something, and gives what that is. */
  link(importer: Module, specifier: string, mode: Mode, isLoaded = true): Link {
    const key = `${mode} ${specifier}`;
    const known = importer.links.get(key);
    if (known?.target && known.module?.state !== 'failed')
      return Object.assign(known, { isLoaded: known.isLoaded || isLoaded });
    const target = this.resolver.resolve(specifier, importer.file, mode);
    const link: Link = { specifier, mode, target, isLoaded };
    importer.links.set(key, link);
    if (target?.file && target.isOwn && FOLLOWED.test(extensionOf(target.file)))
      link.module = this.getIfReadable(target.file);
    return link;
  }

  /** Links a module to the imports in its text, as Node will, and so on for each own module. It gives all of them. */
  linkWritten(entry: Module): Module[] {
    const found = new Set([entry]);
    for (const module of found) {
      for (const { specifier, isDynamic } of module.runBy === 'evaluator'
        ? []
        : module.syntax.imports) {
        const link =
          specifier === undefined ? undefined : this.link(module, specifier, 'import', !isDynamic);
        if (link?.module) found.add(link.module);
      }
    }
    return [...found];
  }

  formatOfImport(importer: Module, specifier: string): Format | undefined {
    const { module, target } = importer.links.get(`import ${specifier}`) ?? {};
    return (
      module?.syntax.format ?? (target?.file === undefined ? undefined : this.formatOf(target.file))
    );
  }

  /** A library's format. Its text is read only if neither its name nor its package says. */
  formatOf(file: string): Format {
    const extension = extensionOf(file);
    const declared = this.declaredFormat(file, extension);
    if (declared || extension !== '.js') return declared ?? 'commonjs';
    const { text } = this.resolver.finder.disk.text(file, Infinity);
    return syntaxOf(text, file, extension).format;
  }

  /** Links a CommonJS module to the files that the host's `require` saw it load. */
  linkChildren(module: Module): void {
    for (const { filename } of this.cache[module.file]?.children ?? [])
      if (filename && this.resolver.isOwnChild(filename, module.file))
        this.link(module, filename, 'require');
  }

  private declaredFormat(file: string, extension: string): Format | undefined {
    try {
      return declaredFormat(file, extension, this.resolver.finder.disk);
    } catch {
      // A broken package.json is reported by whatever needs more of it.
      return undefined;
    }
  }

  private textOf(file: string, maxBytes: number): { text: string; isUtf8: boolean } {
    return remember(this.read, file, () => this.resolver.finder.disk.text(file, maxBytes));
  }

  private isCurrent(module: Module): boolean {
    const { file, text, state, isExpired, links } = module;
    if (state === 'failed' || isExpired || latest.get(file) !== module) return false;
    return remember(this.unchanged, module, () => {
      const { format } = module.syntax;
      if (
        (this.declaredFormat(file, module.extension) ?? format) !== format &&
        !module.syntax.isRefused
      )
        return false;
      const leadsTheSameWay = ({ specifier, mode, target }: Link): boolean =>
        this.resolver.resolve(specifier, file, mode)?.url === target?.url;
      try {
        const maxBytes = Math.max(this.maxBytes, 3 * text.length);
        return (
          this.textOf(file, maxBytes).text === text && [...links.values()].every(leadsTheSameWay)
        );
      } catch {
        return false;
      }
    });
  }

  /** A file that the host has required already, by whatever hook, is not run a second time. */
  private adoptFromHost(module: Module): void {
    const cached = this.cache[module.file];
    if (!cached?.loaded) return;
    module.isShared = true;
    module.mayBeStale = statSync(module.file).ctimeMs > Date.now() - 1000 * process.uptime();
    // Of an ES module, `require` has only a stand-in. Node gives the real one without running it again.
    if (
      module.syntax.format === 'module' &&
      !module.syntax.isRefused &&
      cached.exports?.[Symbol.toStringTag] === 'Module'
    )
      return void this.linkWritten(module);
    Object.assign(module, {
      state: 'done',
      runBy: 'node',
      exports: cached.exports,
      isNamespace: false,
    });
    this.linkChildren(module);
  }
}
