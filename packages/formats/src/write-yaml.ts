import type * as Yaml from 'yaml';
import { loadYaml } from './parsers/libraries';

/** What YAML allows only as an escape, what 1.1 takes for a line break, and what reorders text on a screen. */
const UNPRINTABLE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;

/** To YAML 1.1, `1e+21` is text: a float needs a dot. */
const EXPONENT: Yaml.ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: (text) => Number(text),
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

export const hasUnprintable = (text: string): boolean => text.search(UNPRINTABLE) >= 0;

/** Writes YAML that reads the same in versions 1.1 and 1.2. `options` are the library's for `toString`, and `isQuoted` asks for double quotes around more strings. */
export function writeYaml(
  value: unknown,
  options: object = {},
  isQuoted: (text: string) => boolean = () => false,
): string {
  const yaml = loadYaml();
  const document = new yaml.Document(value, {
    aliasDuplicateObjects: false,
    compat: 'yaml-1.1',
    customTags: (core) => [EXPONENT, ...core],
  });
  yaml.visit(document, {
    Scalar(_, node) {
      const text = node.value;
      if (
        typeof text === 'string' &&
        (/^(<<|=)$/.test(text) || hasUnprintable(text) || isQuoted(text))
      )
        node.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString(options)
    .replace(UNPRINTABLE, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
