import { describeValue, invalidOption, PresetkitError } from '@presetkit/errors';
import { decode } from './text/decode';
import {
  DATA_EXTENSIONS,
  DATA_FORMATS,
  extensionOf,
  formatOf,
  type DataFormat,
  type ParseOptions,
} from './text/format';
import { parseIni } from './parsers/ini';
import { parseJson } from './parsers/json';
import { parseJson5 } from './parsers/json5';
import { parseToml } from './parsers/toml';
import { parseYaml } from './parsers/yaml';

const PARSERS: Record<
  DataFormat,
  (text: string, filename: string, options?: ParseOptions) => unknown
> = {
  json: parseJson,
  json5: parseJson5,
  yaml: parseYaml,
  toml: parseToml,
  ini: parseIni,
};

export function requireFormat(filename: string, text: string): DataFormat {
  const format = formatOf(filename, text);
  if (format) return format;
  throw new PresetkitError('LOAD_FAILED', `There is no parser for ${extensionOf(filename)} files`, {
    file: filename,
    hint: `The data formats are ${DATA_EXTENSIONS.join(' ')}; a tool can add others with the "formats" option.`,
  });
}

/**
 * Parses a data file's text or bytes. The format comes from the extension; without one, the first
 * significant line picks JSON, INI or YAML. An empty or comments-only file gives `{}`.
 */
export function parse(
  content: string | Uint8Array,
  filename: string,
  options?: ParseOptions,
): unknown {
  if (
    typeof filename !== 'string' ||
    (typeof content !== 'string' && !ArrayBuffer.isView(content))
  ) {
    const given = `${describeValue(content)} and ${describeValue(filename)}`;
    throw invalidOption(`parse takes text or bytes and a file name, not ${given}`);
  }
  if (options?.format !== undefined && !DATA_FORMATS.includes(options.format))
    throw invalidOption(`The option "format" of parse must be one of ${DATA_FORMATS.join(', ')}`);
  const text = typeof content === 'string' ? content : decode(content, filename);
  return PARSERS[options?.format ?? requireFormat(filename, text)](text, filename, options);
}
