import { readFile } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import {
  codeLocator,
  createLocator,
  DATA_EXTENSIONS,
  decode,
  extensionOf,
  formatOf,
  isCode,
  parse,
} from '@presetkit/formats';
import type { DataFormat, Locator, ParseWarning } from '@presetkit/formats';
import { isPlain } from '@presetkit/merge-deep';
import type { ModuleLoader } from '@presetkit/modules';
import { runUserCode, type Task } from '@presetkit/task';
import type { CheckedCopy } from '../model/values';
import type { Settings } from '../options/settings';
import type { Format } from '../options/types';

/** A file's value, which runs share and must not change. */
export interface LoadedFile {
  value: unknown;
  /** All of a module's exports, of which `value` may be the default one. */
  exports?: unknown;
  /** What a module seems to lack, if `value` is not a default export. */
  fault?: string;
  locate: Locator;
  isUntyped?: boolean;
  /** What its parser found suspect, for each run that uses the file to report. */
  warnings?: ParseWarning[];
  imports?(): string[];
}

/** Parses the text for its positions only when the first line is asked for. */
export function lazyLocator(text: string, file: string, format?: DataFormat): Locator {
  let locator: Locator | undefined;
  return (path, values) =>
    path.length === 0 ? undefined : (locator ??= createLocator(text, file, format))(path, values);
}

/** Where a file's own extension says nothing, that of the link to it does. */
export function nameGivingFormat(
  file: string,
  reached: string,
  formats: Settings['formats'],
): string {
  const isKnown = (name: string): boolean =>
    isCode(name) ||
    DATA_EXTENSIONS.includes(extensionOf(name)) ||
    (extensionOf(name) !== '' && formats.has(extensionOf(name)));
  return isKnown(file) || (!isKnown(reached) && (extensionOf(reached) || !extensionOf(file)))
    ? file
    : reached;
}

/** Text in brackets may be both YAML and JSON5, which differ about escapes. */
function parsesAsJson5(text: string): boolean {
  try {
    return /^\s*[{[]/.test(text) && parse(text, '', { format: 'json5' }) !== undefined;
  } catch {
    return false;
  }
}

/** Turns files into values, each once. */
export class FileLoader {
  /** Has the plain value of each file and, once a run has checked and copied it, that copy, which runs share. */
  readonly copies = new Map<unknown, CheckedCopy | undefined>();
  private readonly loaded = new Map<string, LoadedFile>();

  /** `previews` are texts to read in place of data files, by real path. */
  constructor(
    private readonly settings: Pick<Settings, 'formats' | 'allowCode' | 'limits'>,
    readonly modules: ModuleLoader,
    private readonly previews?: ReadonlyMap<string, string>,
  ) {}

  /**
   * `reached` is the link that led to the file, if one did, and `inside` the keys of the part that is
   * wanted. An error names its files from `cwd`.
   */
  *load(
    file: string,
    sync: boolean,
    cwd: string,
    reached = file,
    inside: string[] = [],
  ): Task<LoadedFile> {
    // Only the wanted part of a data file is checked, so another part is read anew.
    const key = isCode(file) || isCode(reached) ? file : [file, ...inside].join('\0');
    let loaded = this.loaded.get(key);
    if (loaded) return loaded;
    const { formats, allowCode } = this.settings;
    const name = nameGivingFormat(file, reached, formats);
    if (isCode(name) && !allowCode) {
      const summary = 'This file is code, and code is not allowed (allowCode: false)';
      const hint = 'Only data files can be used here, such as JSON, YAML or TOML.';
      throw new PresetkitError('CODE_NOT_ALLOWED', summary, { file, hint });
    }
    if (isCode(name) && !formats.has(extensionOf(name))) {
      const { value, exports, fault } = yield* this.modules.load(
        file,
        extensionOf(name),
        sync,
        cwd,
      );
      const imports = (): string[] => this.modules.importsOf(file);
      loaded = { value, exports, fault, imports, locate: this.locatorOf(file, { name }) };
    } else loaded = yield* this.loadData(file, name, inside, sync);
    this.loaded.set(key, loaded);
    if (isPlain(loaded.value)) this.copies.set(loaded.value, this.copies.get(loaded.value));
    return loaded;
  }

  /** The value of a data file that was loaded for the part `inside`, if it was. */
  known(file: string, inside: readonly string[]): unknown {
    return this.loaded.get([file, ...inside].join('\0'))?.value;
  }

  /** Finds where a module's values are written. `entry` is the loaded file that it is one of the modules of. */
  locatorOf(file: string, options?: Parameters<typeof codeLocator>[2], entry = file): Locator {
    return codeLocator(file, this.modules.sourcesOf(entry), options);
  }

  private formatFor(file: string, text: string): Format | undefined {
    const { formats } = this.settings;
    const [extension, usual] = [extensionOf(file), formatOf(file, text)];
    // A file without an extension that looks like JSON is read as a .json file would be.
    const isJson5 =
      !extension && usual === 'yaml' && formats.get('.json') === 'json5' && parsesAsJson5(text);
    const alike = extension ? undefined : formats.get(isJson5 ? '.json' : `.${usual}`);
    const builtIn = typeof alike === 'string' ? alike : usual;
    return formats.get(extension) ?? builtIn ?? formats.get('*');
  }

  private *loadData(file: string, name: string, inside: string[], sync: boolean): Task<LoadedFile> {
    const { fileBytes, yamlAliases, objects } = this.settings.limits;
    const text = this.previews?.get(file) ?? decode(readFile(file, fileBytes), file);
    const format = this.formatFor(name, text);
    if (typeof format === 'function') {
      const parser = `The parser for ${extensionOf(name) || 'extensionless'} files`;
      const who = { name: parser, code: 'PARSE_FAILED', details: () => ({ file }) } as const;
      const value = yield* runUserCode(sync, who, () => format(text, file));
      return { value, locate: () => undefined };
    }
    const warnings: ParseWarning[] = [];
    const onWarning = (warning: ParseWarning): unknown => warnings.push(warning);
    const value = parse(text, file, { yamlAliases, objects, format, inside, onWarning });
    const locate = lazyLocator(text, file, format);
    return { value, locate, warnings, isUntyped: format === 'ini' };
  }
}
