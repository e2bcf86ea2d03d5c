export { decode } from './decode';
export { locate } from './locate';
export { parse, type ParseOptions } from './parse';
export { parseIni } from './parsers/ini';
export { parseJson } from './parsers/json';
export { parseJson5 } from './parsers/json5';
export { parseToml } from './parsers/toml';
export { parseYaml } from './parsers/yaml';
export type { Position } from './position';
export { stringify } from './stringify';
export type { DataFormat } from './format';

// For presetkit's own packages.
export { conflictError } from './conflict';
export {
  CODE_EXTENSIONS,
  DATA_EXTENSIONS,
  DATA_FORMATS,
  extensionOf,
  formatOf,
  isCode,
} from './format';
export { createLocator, type Locator } from './locate';
export { readDotenv } from './parsers/dotenv';
export { VALUES_PER_OBJECT } from './parsers/bounds';
