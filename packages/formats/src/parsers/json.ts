import type * as Jsonc from 'jsonc-parser';
import type { ParseOptions } from '../text/format';
import { jsonKeys, skipBlanks } from '../keys/json-keys';
import type { KeyTree } from '../keys/key-tree';
import { SourceText } from '../text/position';
import { checkBrackets } from './bounds';
import { guarded } from './guard';
import { checkMemory } from './memory';
import { checkNumber } from './numbers';

const HINTS: Record<string, string> = {
  "'": 'JSON strings take double quotes.',
  '#': 'JSON comments start with //.',
};

function parseWithComments(source: SourceText): unknown {
  checkMemory(source, 'jsonc', 'json');
  const jsonc = require('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(source.text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first) {
    const reason = jsonc
      .printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const hint = /escape|unicode/.test(reason)
      ? 'Write a backslash as \\\\.'
      : HINTS[source.text.charAt(first.offset)];
    throw source.error(`Invalid JSON: ${reason}`, first.offset, { hint });
  }
  // The library's objects have no prototype; these must be like those of JSON.parse.
  const toValue = (node?: Jsonc.Node): unknown => {
    const { type, children = [], value } = node ?? {};
    if (type === 'array') return children.map(toValue);
    if (type !== 'object') return value;
    return Object.fromEntries(children.map((pair) => (pair.children ?? []).map(toValue)));
  };
  return toValue(tree);
}

/** Refuses a duplicate key, and warns of numbers, in the part of valid JSON or JSON5 that is used. */
export function checkJson(
  source: SourceText,
  unescape: (token: string) => string,
  inside: readonly string[] = [],
): void {
  jsonKeys(source, unescape, { inside, onWord: (word, at) => checkNumber(source, word, at) });
}

const unescape = (token: string): string => JSON.parse(token) as string;

export function keysOfJson(source: SourceText): KeyTree {
  return jsonKeys(source, unescape);
}

/** Parses JSON, with comments and trailing commas allowed. */
export function parseJson(
  text: string,
  filename?: string,
  options: Pick<ParseOptions, 'objects' | 'onWarning' | 'inside'> = {},
): unknown {
  const source = new SourceText(text, filename, options);
  checkBrackets(source, 'json', options.objects);
  if (skipBlanks(source.text, 0) === source.text.length) return {};
  let value: unknown;
  try {
    value = JSON.parse(source.text);
  } catch {
    value = guarded(source, () => parseWithComments(source));
  }
  checkJson(source, unescape, options.inside);
  return value;
}
