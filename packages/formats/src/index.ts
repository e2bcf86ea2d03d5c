export { decode } from './text/decode';
export { locate } from './locate';
export { parse } from './parse';
export { parseIni } from './parsers/ini';
export { parseJson } from './parsers/json';
export { parseJson5 } from './parsers/json5';
export { parseToml } from './parsers/toml';
export { parseYaml } from './parsers/yaml';
export type { ParseWarning, Position } from './text/position';
export { stringify } from './stringify';
export type { DataFormat, ParseOptions } from './text/format';

// For presetkit's own packages.
export { conflictError } from './text/conflict';
export {
  CODE_EXTENSIONS,
  DATA_EXTENSIONS,
  DATA_FORMATS,
  extensionOf,
  formatOf,
  isCode,
} from './text/format';
export { codeLocator } from './code-locator';
export { createLocator } from './locate';
export type { Locator, Written } from './text/position';
export { parseYamlWith } from './parsers/yaml';
export { parseDotenv, readDotenv } from './parsers/dotenv';
export { checkMemory, fitsInHeap, hasRoom } from './parsers/memory';
export { VALUES_PER_OBJECT } from './parsers/bounds';
export { hasUnprintable, writeYaml } from './write-yaml';
