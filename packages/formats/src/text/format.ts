import { extname } from 'node:path';
import type { Reporting } from './position';
import { sniff } from './sniff';

/** The formats that hold data and no code. `json` allows comments and trailing commas. */
export type DataFormat = 'json' | 'json5' | 'yaml' | 'toml' | 'ini';

const FORMATS = new Map<string, DataFormat>([
  ['.json', 'json'],
  ['.jsonc', 'json'],
  ['.json5', 'json5'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.toml', 'toml'],
  ['.ini', 'ini'],
]);

export const DATA_EXTENSIONS: readonly string[] = [...FORMATS.keys()];
export const DATA_FORMATS: readonly string[] = [...new Set(FORMATS.values())];
export const CODE_EXTENSIONS: readonly string[] = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];

export function extensionOf(filename: string): string {
  return extname(filename).toLowerCase();
}

export function isCode(filename: string): boolean {
  return CODE_EXTENSIONS.includes(extensionOf(filename));
}

/** A data file's format: by its extension or, for a file without one, by its text. */
export function formatOf(filename: string, text: string): DataFormat | undefined {
  const extension = extensionOf(filename);
  // In the rc file of a tool with a dot in its name, what follows the dot is no extension.
  return extension && !/(^|[/\\])(\.|\.config[/\\])[^/\\]*rc$/.test(filename)
    ? FORMATS.get(extension)
    : sniff(text);
}

export interface ParseOptions extends Reporting {
  /** In place of the format that the file's name gives. */
  format?: DataFormat;
  /** How far YAML aliases may multiply a document. Default: 10,000. */
  yamlAliases?: number;
  /** How many objects and lists JSON, JSON5 and TOML may have. Default: any number. */
  objects?: number;
}
