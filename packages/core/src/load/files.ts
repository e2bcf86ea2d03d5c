import { types } from 'node:util';
import { describeThrown, displayFile, PresetkitError } from '@presetkit/errors';
import {
  createLocator,
  decode,
  extensionOf,
  formatOf,
  isCode,
  parse,
  type DataFormat,
  type Locator,
} from '@presetkit/formats';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import type { Admitted } from '../fold/data';
import type { Settings } from '../options/settings';
import type { Format } from '../options/types';
import type { FileFinder } from '../resolve/files';
import type { Task } from '../run/task';
import { lineInStack, runUserCode } from '../run/user-code';
import { ImportResolver } from './imports';
import { Modules } from './modules';
import { readFile } from './read-file';
import { Sources } from './sources';

/** A file's value, which runs share and must not change. */
export interface LoadedFile {
  value: unknown;
  /** All of a module's exports, of which `value` may be the default one. */
  exports?: unknown;
  /** The file itself, and the own files that it imports. */
  files: string[];
  locate: Locator;
  /** Whether it is INI, whose values have no types. */
  isText?: boolean;
  /** What the module seems to lack, if `value` is not a default export. */
  fault?: string;
}

export function lazyLocator(text: string, file: string, format?: DataFormat): Locator {
  let locator: Locator | undefined;
  return (path, values) =>
    path.length === 0 ? undefined : (locator ??= createLocator(text, file, format))(path, values);
}

function isEsModule(value: unknown): value is Plain {
  return (
    types.isModuleNamespaceObject(value) || (value as Plain | null | undefined)?.__esModule === true
  );
}

function exportOf(exports: unknown, text: string): Pick<LoadedFile, 'value' | 'fault'> {
  let value = exports;
  // Twice, for an ES module that passes on a compiled one.
  for (let level = 0; level < 2; level++) {
    if (typeof value === 'object' && isEsModule(value) && 'default' in value) value = value.default;
  }
  if (value !== exports || typeof value !== 'object' || value === null) return { value };
  const names = Object.keys(value).filter((name) => name !== '__esModule');
  if (names.length > 0)
    return isEsModule(value)
      ? { value, fault: `has no default export, only ${names.join(', ')}` }
      : { value };
  if (!isEsModule(value) && (!isPlain(value) || /\bexports\b|(?<!\.)\bexport\s*=/.test(text)))
    return { value };
  const isBlank = !text.replace(/^#!.*|\/\/.*|\/\*[^]*?\*\//g, '').trim();
  return isBlank ? { value: {} } : { value, fault: 'exports nothing' };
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

/** Turns files into values, each once. */
export class FileLoader {
  private readonly loaded = new Map<string, LoadedFile>();
  /** Has each plain value of a file and, once a run has checked and copied it, that copy, which runs share. */
  readonly admitted = new Map<unknown, Admitted | undefined>();
  readonly sources: Sources;
  private readonly modules: Modules;

  constructor(
    private readonly settings: Settings,
    finder: FileFinder,
    private readonly drafts?: ReadonlyMap<string, string>,
  ) {
    this.sources = new Sources(new ImportResolver(finder), settings.limits.fileBytes);
    this.modules = new Modules(this.sources, settings.skipImports);
  }

  *load(file: string, { sync, cwd }: { sync: boolean; cwd: string }): Task<LoadedFile> {
    let loaded = this.loaded.get(file);
    if (loaded) return loaded;
    const { formats, allowCode } = this.settings;
    if (isCode(file) && !allowCode) {
      const hint = 'Only data files can be used here, such as JSON, YAML or TOML.';
      throw new PresetkitError(
        'CODE_NOT_ALLOWED',
        'This file is code, and code is not allowed (allowCode: false)',
        { file, hint },
      );
    }
    loaded = yield* isCode(file) && !formats.has(extensionOf(file))
      ? this.loadCode(file, sync, cwd)
      : this.loadData(file, sync);
    this.loaded.set(file, loaded);
    if (isPlain(loaded.value)) this.admitted.set(loaded.value, this.admitted.get(loaded.value));
    return loaded;
  }

  /** The module among `files` that exports `value` itself, which is where its keys are written. */
  exporterOf(value: unknown, files: string[]): { file: string; locate: Locator } | undefined {
    const file = files.find(
      (one) =>
        isCode(one) &&
        typeof value === 'object' &&
        value &&
        exportOf(this.modules.exportsOf(one), '').value === value,
    );
    return file === undefined
      ? undefined
      : { file, locate: lazyLocator(this.sources.read(file).text, file) };
  }

  private formatFor(file: string, text: string): Format | undefined {
    const { formats } = this.settings;
    const extension = extensionOf(file);
    const usual = formatOf(file, text);
    // A file without an extension that looks like JSON is read as a .json file would be.
    const alike = extension ? undefined : formats.get(`.${usual}`);
    return (
      formats.get(extension) ?? (typeof alike === 'string' ? alike : usual) ?? formats.get('*')
    );
  }

  private *loadData(file: string, sync: boolean): Task<LoadedFile> {
    const { limits } = this.settings;
    const text = this.drafts?.get(file) ?? decode(readFile(file, limits.fileBytes), file);
    const format = this.formatFor(file, text);
    if (typeof format !== 'function') {
      const value = parse(text, file, {
        yamlAliases: limits.yamlAliases,
        objects: limits.objects,
        format,
      });
      return {
        value,
        files: [file],
        locate: lazyLocator(text, file, format),
        isText: format === 'ini',
      };
    }
    const who = {
      name: `The parser for ${extensionOf(file) || 'extensionless'} files`,
      code: 'PARSE_FAILED',
      details: () => ({ file }),
    } as const;
    return {
      value: yield* runUserCode(sync, who, () => format(text, file)),
      files: [file],
      locate: () => undefined,
    };
  }

  private *loadCode(file: string, sync: boolean, cwd: string): Task<LoadedFile> {
    try {
      const { text } = this.sources.read(file);
      const exports = yield* this.modules.load(file, sync);
      const { value, fault } = exportOf(exports, text);
      return {
        value,
        fault,
        exports,
        files: [...this.sources.closure(file).keys()],
        locate: lazyLocator(text, file),
      };
    } catch (thrown) {
      throw loadFailure(thrown, file, cwd);
    }
  }
}
