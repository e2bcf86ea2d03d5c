import type { ParseOptions } from '../text/format';
import { jsonKeys, skipBlanks } from '../keys/json-keys';
import type { KeyTree } from '../keys/key-tree';
import { loadJson5 } from './libraries';
import { SourceText } from '../text/position';
import { checkBrackets } from './bounds';
import { guarded } from './guard';
import { checkJson } from './json';

const unescape = (token: string): string => Object.keys(loadJson5().parse(`{${token}:0}`))[0] ?? '';

export function keysOfJson5(source: SourceText): KeyTree {
  return jsonKeys(source, unescape);
}

/** Parses JSON5. */
export function parseJson5(
  text: string,
  filename?: string,
  options: Pick<ParseOptions, 'objects' | 'onWarning' | 'inside'> = {},
): unknown {
  const source = new SourceText(text, filename, options);
  checkBrackets(source, 'json5', options.objects);
  if (skipBlanks(source.text, 0) === source.text.length) return {};
  const value = guarded(source, (): unknown => {
    try {
      return loadJson5().parse(source.text);
    } catch (error) {
      const { message, lineNumber, columnNumber } = error as Error & {
        lineNumber: number;
        columnNumber: number;
      };
      const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '');
      throw source.error(`Invalid JSON5: ${reason}`, {
        line: lineNumber,
        column: columnNumber || 1,
      });
    }
  });
  checkJson(source, unescape, options.inside);
  return value;
}
