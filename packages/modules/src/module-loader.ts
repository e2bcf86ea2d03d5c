import { describeThrown, displayFile, PresetkitError } from '@presetkit/errors';
import { isCode } from '@presetkit/formats';
import { lineInStack, type Task } from '@presetkit/task';
import type { FileFinder } from './finder';
import { ImportResolver } from './imports';
import { mainExportOf, type MainExport } from './main-export';
import { ModuleRunner } from './runner';
import { Sources } from './sources';

export interface ModuleOptions {
  /** The size of the largest file that is read. */
  maxBytes: number;
  /** Packages that are not run, and export `{}`. */
  skipImports?: readonly string[];
  /** Whether a file is a part of the running program, whose imports must never run a second time. */
  isHostFile?: (file: string) => boolean;
}

export interface LoadedModule extends MainExport {
  exports: unknown;
  text: string;
  /** The file itself, and the own files that it imports. */
  files: string[];
}

function loadFailure(thrown: unknown, file: string, cwd: string): PresetkitError {
  if (thrown instanceof PresetkitError) return thrown.with({ file });
  const { code, requireStack } = (thrown ?? {}) as { code?: unknown; requireStack?: string[] };
  const isMissing = /MODULE_NOT_FOUND$/.test(String(code));
  const [reason = ''] = isMissing ? describeThrown(thrown).split('\n') : [describeThrown(thrown)];
  const [requirer = file] = requireStack ?? [];
  return new PresetkitError('LOAD_FAILED', `Cannot load ${displayFile(file, cwd)}: ${reason}`, {
    file,
    ...lineInStack(thrown, file),
    notes: requirer === file ? [] : [`required by ${displayFile(requirer, cwd)}`],
    hint: isMissing ? 'The file itself was found. Install or correct what it imports.' : undefined,
    cause: thrown,
  });
}

/** Loads JS and TS files. It reads each file once, so an edit shows only to a new loader. */
export class ModuleLoader {
  private readonly sources: Sources;
  private readonly runner: ModuleRunner;

  constructor(finder: FileFinder, { maxBytes, skipImports, isHostFile }: ModuleOptions) {
    this.sources = new Sources(new ImportResolver(finder, isHostFile), maxBytes);
    this.runner = new ModuleRunner(this.sources, skipImports);
  }

  /** Every module that was read, with its text. */
  get texts(): Map<string, string> {
    return this.sources.texts;
  }

  /** An error names its files from `cwd`. */
  *load(file: string, sync: boolean, cwd: string): Task<LoadedModule> {
    try {
      const { text } = this.sources.read(file);
      const exports = yield* this.runner.load(file, sync);
      const files = [...this.sources.closure(file).keys()];
      return { exports, text, files, ...mainExportOf(exports, text) };
    } catch (thrown) {
      throw loadFailure(thrown, file, cwd);
    }
  }

  /** The module among `files` whose main export is this very object. */
  exporterOf(value: unknown, files: string[]): { file: string; text: string } | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    const file = files.find(
      (one) => isCode(one) && mainExportOf(this.runner.exportsOf(one), '').value === value,
    );
    return file === undefined ? undefined : { file, text: this.sources.read(file).text };
  }

  /** Has the project's modules run again for the next loader, even if their text is the same. */
  forgetProject(): void {
    this.sources.forgetProject();
  }
}
