import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalled } from '@presetkit/disk';
import { remember } from '@presetkit/task';
import { agentIn } from '../host/esm';
import { isNode, type Mode } from '../host/runtime';
import type { FileFinder } from './finder';
import { isPathId, isTypeScript, pathOf, splitName } from './specifiers';
import type { Tsconfigs } from './tsconfig';

const JS_ENDINGS = ['.js', '.json', '.mjs', '.cjs'];
const TS_ENDINGS = ['.ts', '.mts', '.cts'];
const JSX_ENDINGS = ['.tsx', '.jsx'];

/** The URL of a package in `skipImports`. */
export const SKIPPED = 'skipped:';

/** What a specifier in a module means. */
export interface Target {
  url: string;
  file?: string;
  /** Its edits must show. All else is a library, which is left to Node. */
  isOwn?: boolean;
  /** Node would not find it by this specifier. */
  isGuess?: boolean;
}

/** Resolves a module's imports as Node does and, where Node would refuse, as TypeScript does. */
export class ImportResolver {
  private readonly targets = new Map<string, Target | undefined>();

  constructor(
    readonly finder: FileFinder,
    readonly tsconfigs: Tsconfigs,
    readonly skipped: readonly string[] = [],
  ) {}

  resolve(specifier: string, importer: string, mode: Mode): Target | undefined {
    if (isBuiltin(specifier)) return { url: specifier.replace(/^(node:)?/, 'node:') };
    if (this.skipped.includes(splitName(specifier)[0])) return { url: SKIPPED };
    return remember(this.targets, [mode, importer, specifier].join('\0'), () =>
      isPathId(specifier)
        ? this.byPath(specifier, importer, mode)
        : this.byName(specifier, importer, mode),
    );
  }

  /** What `import.meta.resolve` gives. A path need not exist. */
  urlOf(specifier: string, importer: string): string {
    const target = this.resolve(specifier, importer, 'import');
    if (isPathId(specifier) && (!target || target.isGuess))
      return new URL(specifier, pathToFileURL(importer)).href;
    const from = dirname(importer);
    return (
      target?.url ??
      (isNode ? agentIn(from).resolve(specifier) : this.finder.requireIn(from).resolve(specifier))
    );
  }

  /** Whether a file that a module was seen to require, by a specifier that is not known, is one of its own. */
  isOwnChild(file: string, importer: string): boolean {
    const packageOf = (one: string): string | undefined =>
      this.finder.disk.packageRoot(dirname(one));
    return isInstalled(importer) ? packageOf(file) === packageOf(importer) : !isInstalled(file);
  }

  private byPath(specifier: string, importer: string, mode: Mode): Target | undefined {
    const from = dirname(importer);
    const path = pathOf(specifier, from);
    // To `import`, a specifier is a URL, which may have a query and escapes.
    const asUrl = mode === 'import' && /[?#%]/.test(specifier) && !this.finder.disk.isFile(path);
    const url = asUrl ? new URL(specifier, pathToFileURL(importer)) : undefined;
    const guess = (): Target | undefined => this.guess(path, importer);
    // TypeScript means its own source where Node's require would take a compiled file beside it.
    const first = mode === 'require' && isTypeScript(importer) ? guess() : undefined;
    if (first) return first;
    const found = this.finder.locateRelative(
      specifier,
      url ? fileURLToPath(url) : path,
      from,
      mode,
    );
    return found ? this.targetOf(found, true) : guess();
  }

  private byName(specifier: string, importer: string, mode: Mode): Target | undefined {
    if (mode === 'import' && specifier.startsWith('data:')) return { url: specifier };
    const { finder } = this;
    const from = dirname(importer);
    const isMapped = specifier.startsWith('#');
    const inProject = !isInstalled(importer);
    const located = (): Target | undefined => {
      const found = finder.locate(specifier, from, mode);
      if (found)
        return this.targetOf(found, this.isOwnChild(found, importer) && (inProject || isMapped));
      const mapped = isMapped ? finder.byImportMap(specifier, from, mode) : undefined;
      return mapped && isAbsolute(mapped) ? this.guess(mapped, importer) : undefined;
    };
    const aliased = (): Target | undefined => {
      const hasAliases = inProject && (isTypeScript(importer) || this.tsconfigs.chosen);
      for (const path of hasAliases ? this.tsconfigs.aliases(specifier, importer) : []) {
        const target = this.guess(path, importer);
        if (target?.file && !/\.d\.[cm]?ts$/.test(target.file) && !isInstalled(target.file))
          return target;
      }
      return undefined;
    };
    // In TypeScript an alias hides a package, but never an entry of the package's own `imports`.
    return isTypeScript(importer) && !isMapped
      ? (aliased() ?? located())
      : (located() ?? aliased());
  }

  /** The file that TypeScript or a bundler would take a path for. */
  private guess(path: string, importer: string): Target | undefined {
    const { finder } = this;
    const isFile = (one: string): boolean => finder.disk.isFile(one);
    const usual = isTypeScript(importer) ? [TS_ENDINGS, JS_ENDINGS] : [JS_ENDINGS, TS_ENDINGS];
    const endings = [...usual.flat(), ...JSX_ENDINGS];
    // TypeScript names a source file by what it will be compiled to.
    const sources = [path.replace(/\.([cm]?)js$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')];
    let file = [path, ...endings.map((ending) => path + ending), ...sources].find(isFile);
    if (!file && finder.disk.kind(path) === 'folder') {
      const index = endings.map((ending) => join(path, `index${ending}`));
      file = (finder.disk.manifest(path) && finder.byPath(path)) ?? index.find(isFile);
    }
    return file ? { ...this.targetOf(finder.identityOf(file), true), isGuess: true } : undefined;
  }

  private targetOf(found: string, isOwn: boolean): Target {
    const isPath = isAbsolute(found);
    if (!isPath && !found.startsWith('file:')) return { url: found };
    const [url, file] = isPath ? [pathToFileURL(found).href, found] : [found, fileURLToPath(found)];
    return { url, file, isOwn: isOwn && !this.isPresetkit(file) };
  }

  /** presetkit is a library even where it is linked, or where a ready preset requires the rest of it. */
  isPresetkit(file: string): boolean {
    const root = file.includes(`${sep}dist${sep}`) && this.finder.disk.packageRoot(dirname(file));
    const name =
      root && file.startsWith(join(root, 'dist')) && this.finder.disk.manifest(root)?.name;
    return /^(@presetkit\/|presetkit$)/.test(String(name));
  }
}
