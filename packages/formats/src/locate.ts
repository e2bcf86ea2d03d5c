import { parsePath, type Key, type KeyPath } from '@presetkit/errors';
import { aloneWith, codeLocator } from './code-locator';
import { isCode, type DataFormat } from './text/format';
import type { KeyTree } from './keys/key-tree';
import { parse, requireFormat } from './parse';
import { keysOfIni } from './parsers/ini';
import { keysOfJson } from './parsers/json';
import { keysOfJson5 } from './parsers/json5';
import { fitsInHeap } from './parsers/memory';
import { keysOfToml } from './parsers/toml';
import { keysOfYaml } from './parsers/yaml';
import { SourceText, type Locator, type Position } from './text/position';

const KEY_FINDERS: Record<DataFormat, (source: SourceText) => KeyTree> = {
  json: keysOfJson,
  json5: keysOfJson5,
  yaml: keysOfYaml,
  toml: keysOfToml,
  ini: keysOfIni,
};

function dataLocator(
  source: SourceText,
  format: DataFormat,
): (path: readonly Key[]) => number | undefined {
  const syntax = format === 'json5' ? 'json' : format;
  // The keys of YAML and INI are found by parsing the text again.
  const work = syntax === 'yaml' ? 'yamlLines' : syntax === 'ini' ? 'ini' : 'keyLines';
  const root = fitsInHeap(source.text, work, syntax) ? KEY_FINDERS[format](source) : undefined;
  return (path) =>
    path.reduce<KeyTree | undefined>((tree, key) => tree?.children?.get(String(key)), root)?.offset;
}

/** Makes a locator for a text that is known to parse. It finds nothing if the heap has no room for that. */
export function createLocator(text: string, filename: string, format?: DataFormat): Locator {
  if (!format && isCode(filename)) return codeLocator(filename, aloneWith(text));
  const source = new SourceText(text, filename);
  const offsetOf = dataLocator(source, format ?? requireFormat(filename, source.text));
  return (path) => {
    const offset = path.length === 0 ? undefined : offsetOf(path);
    return offset === undefined ? undefined : source.positionOf(offset);
  };
}

/** Where a key is written in a data file, or literally in what a JS or TS file exports. */
export function locate(text: string, filename: string, path: KeyPath): Position | undefined {
  if (!isCode(filename)) parse(text, filename);
  const { line, column } = createLocator(text, filename)(parsePath(path)) ?? {};
  return line && column ? { line, column } : undefined;
}
