import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { isInstalled } from '@presetkit/disk';
import { remember } from '@presetkit/task';
import type * as GetTsconfig from 'get-tsconfig';
import type { Condition, FileFinder } from './finder';
import { isPathId, pathOf, splitName } from './specifiers';
import { isTypeScript } from './transform';

// Comments and strings are matched only so that what looks like an import inside them is passed over.
const IMPORT_OR_NOISE =
  /\b(?:from|import|(?:import|require)\s*\()\s*(['"`])([^'"`\n]+)\1|\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|`[^`\n]*`/g;
const JS_ENDINGS = ['.js', '.json', '.mjs', '.cjs'];
const TS_ENDINGS = ['.ts', '.mts', '.cts'];

/** The ids that a module's text imports or requires literally. */
export function specifiersIn(text: string): string[] {
  if (!/import|require|from/.test(text)) return [];
  return Array.from(text.matchAll(IMPORT_OR_NOISE), (match) => match[2]).filter(
    (id) => id !== undefined,
  );
}

/** Tells a module's own files, whose edits must show, from the libraries that are left to Node. */
export class ImportResolver {
  private readonly aliases = new Map<string, ((specifier: string) => string[]) | null>();

  constructor(
    readonly finder: FileFinder,
    private readonly isHostFile?: (file: string) => boolean,
  ) {}

  /** The real file of a relative import or, in a project's file, of an alias or a workspace package. */
  ownFile(specifier: string, importer: string, condition: Condition): string | undefined {
    if (this.isHostFile?.(importer)) return undefined;
    const from = dirname(importer);
    const id = specifier.startsWith('#')
      ? this.finder.byImportMap(specifier, from, condition)
      : specifier;
    if (id === undefined || isBuiltin(id)) return undefined;
    const file = isPathId(id)
      ? this.probe(pathOf(id, from), importer)
      : this.byName(id, importer, condition);
    return file && this.finder.disk.realPath(file);
  }

  private byName(id: string, importer: string, condition: Condition): string | undefined {
    if (isInstalled(importer)) return undefined;
    const { finder } = this;
    const from = dirname(importer);
    for (const path of isTypeScript(importer) ? (this.aliasesFor(from)?.(id) ?? []) : []) {
      const file = this.probe(path, importer);
      if (file && !/\.d\.[cm]?ts$/.test(file) && !isInstalled(file)) return file;
    }
    // A linked presetkit is still a library: it is never scanned or run a second time.
    if (/^(@presetkit\/|presetkit(\/|$))/.test(id)) return undefined;
    const folder = finder.packageFolder(splitName(id)[0], from);
    return folder && isInstalled(finder.disk.realPath(folder))
      ? undefined
      : finder.byName(id, from, condition);
  }

  private probe(path: string, importer: string): string | undefined {
    const { disk } = this.finder;
    const endings = isTypeScript(importer)
      ? [...TS_ENDINGS, ...JS_ENDINGS]
      : [...JS_ENDINGS, ...TS_ENDINGS];
    // TypeScript names a source file by what it will be compiled to.
    const files = [
      path,
      ...endings.map((ending) => path + ending),
      path.replace(/\.([cm]?)js$/, '.$1ts'),
    ];
    const file = files.find((one) => disk.isFile(one));
    if (file || disk.kind(path) !== 'folder') return file;
    if (disk.manifest(path)) return this.finder.byPath(path);
    return endings.map((ending) => join(path, `index${ending}`)).find((one) => disk.isFile(one));
  }

  private aliasesFor(folder: string): ((specifier: string) => string[]) | null {
    return remember(this.aliases, folder, () => {
      const { createPathsMatcher, findTsconfig, parseTsconfig } =
        require('get-tsconfig') as typeof GetTsconfig;
      try {
        const path = findTsconfig(folder);
        // The library would wait for ever on a pipe.
        return path && statSync(path).isFile()
          ? createPathsMatcher({ path, config: parseTsconfig(path) })
          : null;
      } catch {
        // A tsconfig whose base isn't installed, as in production, must not stop ordinary imports.
        return null;
      }
    });
  }
}
