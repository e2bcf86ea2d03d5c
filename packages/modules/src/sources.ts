import { extname } from 'node:path';
import { isInstalled } from '@presetkit/disk';
import { extensionOf, isCode } from '@presetkit/formats';
import { remember } from '@presetkit/task';
import { specifiersIn, type ImportResolver } from './imports';
import { isTypeScript } from './transform';

/** A module's text at one time. A new object stands for a new version. */
export interface Source {
  text: string;
  /** Whether Node can run it as it is on disk. */
  isNative: boolean;
  /** Own files that it turned out to import, though its text doesn't name them. */
  computedImports?: Set<string>;
}

const NATIVE = ['.js', '.cjs', '.mjs', '.json'];

// For the whole process, like Node's own module cache.
const latest = new Map<string, Source>();

/** Makes the next load of a file run it again, even if its text is the same. */
export function forgetSource(file: string): void {
  latest.delete(file);
}

/** Reads modules, and finds the files that each is made of. */
export class Sources {
  private readonly sources = new Map<string, Source>();
  private readonly literalImports = new Map<string, string[]>();

  constructor(
    readonly resolver: ImportResolver,
    private readonly maxBytes: number,
  ) {}

  read(file: string, maxBytes = this.maxBytes): Source {
    return remember(this.sources, file, () => {
      const { text, isUtf8 } = this.resolver.finder.disk.text(file, maxBytes);
      const known = latest.get(file);
      if (known?.text === text) return known;

      const isNative = isUtf8 && NATIVE.includes(extname(file));
      const source = { text, isNative };
      latest.set(file, source);
      return source;
    });
  }

  /** Every module that was read, with its text. */
  get texts(): Map<string, string> {
    return new Map(Array.from(this.sources, ([file, { text }]) => [file, text]));
  }

  /** Whether an imported file is one that can be read and followed here. Node deals with the rest. */
  follows(file: string): boolean {
    if (!isCode(file) && extensionOf(file) !== '.json') return false;
    try {
      return Boolean(this.read(file));
    } catch {
      return false;
    }
  }

  /** A module and every own file that it imports, directly or not. */
  closure(file: string): Map<string, Source> {
    const closure = new Map([[file, this.read(file)]]);
    for (const [importer, source] of closure) {
      for (const imported of [
        ...this.importsOf(importer, source),
        ...(source.computedImports ?? []),
      ]) {
        if (!closure.has(imported) && this.follows(imported))
          closure.set(imported, this.read(imported));
      }
    }
    return closure;
  }

  /**
   * Has the project's modules run again at their next load, since they may read more than their
   * imports. An installed module runs again only if its text changes.
   */
  forgetProject(): void {
    for (const file of this.sources.keys()) if (!isInstalled(file)) forgetSource(file);
  }

  private importsOf(file: string, { text }: Source): string[] {
    return remember(this.literalImports, file, () => {
      const ids = isCode(file) ? specifiersIn(text) : [];
      const condition =
        ids.length > 0 && !isTypeScript(file) && /^\s*import\s/m.test(text) ? 'import' : 'require';
      return ids.flatMap((id) => this.resolver.ownFile(id, file, condition) ?? []);
    });
  }
}
