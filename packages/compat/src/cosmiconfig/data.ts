import { PresetkitError } from '@presetkit/errors';
import { parseJson, parseYamlWith } from '@presetkit/formats';

const scalar = (
  test: RegExp,
  resolve: (text: string) => unknown,
  tag = '!cosmiconfig',
): object => ({
  tag,
  default: true,
  test,
  resolve,
});

/** Where js-yaml, which cosmiconfig uses, reads a scalar otherwise than YAML's core schema does. */
const SCALARS = [
  // A date without a time needs all its digits, and a fraction with a sign needs its zero.
  scalar(/^(\d{4}-(\d-\d\d?|\d\d-\d)|[-+]\.\d+([eE][-+]?\d+)?)$/, String),
  'timestamp',
  scalar(
    /^[-+]?0(b[01]+|o[0-7]+|x[\da-fA-F]+)$/,
    (text) => Number(text.replace(/^[-+]/, '')) * (text.startsWith('-') ? -1 : 1),
    'tag:yaml.org,2002:int',
  ),
  // A commit's hash may look like a number that is too large.
  scalar(/^\d+(\.\d*)?e\d+$/i, (text) => (Number.isFinite(Number(text)) ? Number(text) : text)),
];

/** Strict JSON, in which the last of two equal keys wins. */
export function readJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Node's own message quotes the text, and has no line.
    parseJson(text, file);
    const summary = 'Invalid JSON: it has a comment, a trailing comma or a byte-order mark';
    throw new PresetkitError('PARSE_FAILED', summary, { file });
  }
}

/** A file that has only comments, or `---`, is `null`. */
export function readYaml(file: string, text: string): unknown {
  const isBlank = text.split(/[\r\n]/).every((line) => /^(---|\.\.\.)?\s*(#|$)/.test(line));
  return isBlank ? (text.trim() ? null : undefined) : parseYamlWith(SCALARS, text, file);
}
