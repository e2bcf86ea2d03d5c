import { PresetkitError } from '@presetkit/errors';
import { loadYaml } from './libraries';
import type { SourceText } from '../text/position';
import { nestedTooDeep } from './guard';
import { fitsInHeap, hasRoom, outOfMemory, SMALL_TEXT } from './memory';
import { countOf, tallyOf } from './tally';

/**
 * A parser would run out of memory on a few megabytes of opening brackets, before the engine could
 * apply its limit. No call stack could hold a value this deep, whatever that limit is.
 */
export const DEEPEST = 10_000;

/** For each object that `limits.objects` allows, a layer may have this many values. */
export const VALUES_PER_OBJECT = 4;

/** Refuses JSON, JSON5 or TOML that is too deep, or too large for the limit or the heap. */
export function checkBrackets(
  source: SourceText,
  format: 'json' | 'json5' | 'toml',
  objects = Infinity,
): void {
  const { text, file } = source;
  if (text.length <= DEEPEST) return;
  const isToml = format === 'toml';
  const tally = tallyOf(text, isToml ? 'toml' : 'json');
  if (tally.depth > DEEPEST) throw nestedTooDeep(source);
  // The engine's own count is exact. This one, in which `[[a]]` of TOML is two, only spares the parser the worst.
  if (tally.objects > objects * (isToml ? 2 : 1) || tally.values > objects * VALUES_PER_OBJECT)
    throw new PresetkitError(
      'LIMIT_EXCEEDED',
      `The file has more than ${objects} objects and lists, or ${objects * VALUES_PER_OBJECT} values (limits.objects)`,
      { file },
    );
  if (text.length >= SMALL_TEXT && !hasRoom(format, tally)) throw outOfMemory(file, format);
}

/** Refuses YAML that is too deep, or that would end the process for want of memory. */
export function checkYaml(source: SourceText): void {
  const fits = fitsInHeap(source.text, 'yaml', 'yaml');
  const text = fits ? source.text : source.text.slice(0, SMALL_TEXT);
  // Only the library can tell a bracket from text. It is asked if there are enough signs for such a depth.
  if (countOf(/[[{]|[-?:][ \t]+(?=[-?:&!])|:[ \t](?=.*?:[ \t])/g, text) > DEEPEST) {
    const { Lexer, Parser } = loadYaml();
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      Array.from(parser.next(lexeme));
      if (parser.stack.length > DEEPEST) throw nestedTooDeep(source);
    }
  }
  if (!fits) throw outOfMemory(source.file, 'yaml');
}

/** Aliases share a value, but the engine copies it for each, until it reaches its limit of `objects`. */
export function checkAliases({ text, file }: SourceText, root: unknown, objects?: number): void {
  if (objects === undefined || !text.includes('*')) return;
  const most = objects * VALUES_PER_OBJECT;
  const tally = { objects: 0, keys: 0, values: 0 };
  for (const left = [root]; left.length > 0 && tally.objects < objects && tally.values < most;) {
    const value = left.pop();
    if (typeof value !== 'object' || value === null) continue;
    const inner: unknown[] = Object.values(value);
    tally.objects++;
    tally.values += inner.length;
    tally.keys += Array.isArray(value) ? 0 : inner.length;
    for (const one of inner) if (typeof one === 'object') left.push(one);
  }
  if (tally.values >= SMALL_TEXT && !hasRoom('copies', tally)) throw outOfMemory(file, 'copies');
}
