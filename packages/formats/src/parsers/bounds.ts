import type * as V8 from 'node:v8';
import { PresetkitError } from '@presetkit/errors';
import { endOfMatch, endOfString } from '../keys/tokens';
import { loadYaml } from './libraries';
import type { SourceText } from '../text/position';
import { nestedTooDeep } from './guard';

/**
 * A parser would run out of memory on a few megabytes of opening brackets, before the engine could
 * apply its limit. No call stack could hold a value this deep, whatever that limit is.
 */
export const DEEPEST = 10_000;

/** For each object that `limits.objects` allows, a layer may have this many values. */
export const VALUES_PER_OBJECT = 4;

/** What the YAML library was seen to need, in bytes. */
const YAML_NEEDS = { perItem: 800, perCharacter: 35 };
/** V8 counts its young generation as available, where nothing can stay. */
const YOUNG_BYTES = 48 * 2 ** 20;
const SMALL_YAML = 100_000;

const COMMENTS = { json: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y, toml: /#.*/y };

/** For JSON, JSON5 and TOML, in which the dots of a key nest too. */
export function checkBrackets(
  source: SourceText,
  syntax: 'json' | 'toml',
  objects = Infinity,
): void {
  const { text } = source;
  if (text.length <= DEEPEST) return;
  const isToml = syntax === 'toml';
  let [opened, commas] = [0, 0];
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
    if (character === '[' || character === '{') opened++;
    else if (character === ',') commas++;
  }
  // The engine's own count is exact. This one, in which `[[a]]` of TOML is two, only spares the parser the worst.
  if (opened > objects * (isToml ? 2 : 1) || commas > objects * VALUES_PER_OBJECT)
    throw new PresetkitError(
      'LIMIT_EXCEEDED',
      `The file has more than ${objects} objects and lists, or ${objects * VALUES_PER_OBJECT} values (limits.objects)`,
      { file: source.file },
    );
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

function fitsInHeap(text: string): boolean {
  const needed =
    countOf(/[,\n[{]/g, text) * YAML_NEEDS.perItem + text.length * YAML_NEEDS.perCharacter;
  return (
    needed + YOUNG_BYTES <
    (require('node:v8') as typeof V8).getHeapStatistics().total_available_size
  );
}

/** Refuses YAML that is too deep, or that would end the process for want of memory. */
export function checkYaml(source: SourceText): void {
  const fits = source.text.length < SMALL_YAML || fitsInHeap(source.text);
  const text = fits ? source.text : source.text.slice(0, SMALL_YAML);
  // Only the library can tell a bracket from text. It is asked if there are enough signs for such a depth.
  if (countOf(/[[{]|[-?:][ \t]+(?=[-?:&!])|:[ \t](?=.*?:[ \t])/g, text) > DEEPEST) {
    const { Lexer, Parser } = loadYaml();
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      Array.from(parser.next(lexeme));
      if (parser.stack.length > DEEPEST) throw nestedTooDeep(source);
    }
  }
  if (fits) return;
  throw new PresetkitError(
    'LIMIT_EXCEEDED',
    'The file is too large to be read as YAML in the memory of this process',
    {
      file: source.file,
      hint: 'JSON needs far less. Otherwise, give Node more with --max-old-space-size.',
    },
  );
}
