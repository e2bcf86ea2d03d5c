import { endOfMatch, endOfString } from '../keys/tokens';
import { loadYaml } from '../libraries';
import type { SourceText } from '../position';
import { nestedTooDeep } from './guard';

/**
 * A parser would run out of memory on a few megabytes of opening brackets, before the engine could
 * apply its limit. No call stack could hold a value this deep, whatever that limit is.
 */
export const DEEPEST = 10_000;

const COMMENTS = { json: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y, toml: /#.*/y };

/** For JSON, JSON5 and TOML, in which the dots of a key nest too. */
export function checkBrackets(source: SourceText, syntax: 'json' | 'toml'): void {
  const { text } = source;
  if (text.length <= DEEPEST) return;
  const isToml = syntax === 'toml';
  for (let at = 0, depth = 0, dots = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"' || character === "'") {
      const quote =
        isToml && text.startsWith(character.repeat(3), at) ? character.repeat(3) : character;
      at = endOfString(text, at, quote, !isToml || character === '"') - 1;
    } else if (character === '/' || character === '#')
      at = Math.max(at, endOfMatch(text, at, COMMENTS[syntax]) - 1);
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '.' && isToml) dots++;
    else if (character === '\n' || character === ',') dots = 0;
    if (depth + dots > DEEPEST) throw nestedTooDeep(source);
  }
}

/** Only the library can tell a bracket from text. It is asked if there are enough signs for such a depth. */
export function checkYamlDepth(source: SourceText): void {
  const signs = /[[{]|[-?:] (?=[-?:&!])|: (?=.*: )/g;
  let count = 0;
  while (count <= DEEPEST && signs.test(source.text)) count++;
  if (count <= DEEPEST) return;
  const { Lexer, Parser } = loadYaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source.text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > DEEPEST) throw nestedTooDeep(source);
  }
}
