import type { PresetkitError } from '@presetkit/errors';
import { duplicateKey } from '../keys/key-tree';
import { loadDotenv } from './libraries';
import { SourceText, type Position } from '../text/position';
import { refuseConflict } from './guard';
import { hasRoom, outOfMemory, SMALL_TEXT } from './memory';
import { tallyOf } from './tally';

/** One variable of a `.env` file. */
export interface DotenvEntry {
  value: string;
  position: Position;
}

const ASSIGNMENT = /(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
const LINE_END = /[^\S\n]*(?:#.*)?(?=\n|$)/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where the quoted value that starts at `start` ends, if it is closed and nothing follows it. */
function endOfQuoted(text: string, start: number): number | undefined {
  const quote = text.charAt(start);
  let end: number | undefined;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(LINE_END, text, at + 1)) end = at + 1;
    if (text[at - 1] !== '\\') break;
  }
  return end;
}

function faultOfQuoted(value: string): [summary: string, hint: string] | undefined {
  return /^"([a-z]:|\.{1,2}|\\)(?=\\)[^"]*\\[nr]/i.test(value) && /\\[nr]/.test(value)
    ? [
        'is a Windows path in double quotes, in which \\n and \\r are line breaks',
        'Put it in single quotes.',
      ]
    : undefined;
}

/** Why programs would disagree about a value that is not in quotes. */
function faultOf(
  value: string,
  isAfterBlank: boolean,
): [summary: string, hint: string] | undefined {
  if (/^["'`]/.test(value))
    return [
      'has a quote that is not closed at its end',
      'Put the whole value in one pair of quotes.',
    ];
  if (/^[“”‘’]/.test(value)) return ['is in curly quotes', 'Type straight ones.'];
  return (isAfterBlank ? /^[^#]*[^\s#]#/ : /^(?:[^#]*[^\s#])?#/).test(value)
    ? [
        'has a "#", which may start a comment',
        'Put the value in quotes, or a space before the comment.',
      ]
    : undefined;
}

/**
 * Reads the variables of a `.env` file that `isWanted`. The library would drop or cut a faulty line
 * in silence, so one is refused here; but only if it is about a wanted variable, since other
 * programs, with other rules, share the file.
 */
export function readDotenv(
  content: string,
  file: string,
  isWanted: (name: string) => boolean,
): Map<string, DotenvEntry> {
  const source = new SourceText(content, file);
  const { text } = source;
  const entries = new Map<string, DotenvEntry & { offset: number }>();
  const invalid = (summary: string, offset: number, hint?: string): PresetkitError =>
    source.error(`Invalid .env: ${summary}`, offset, { hint });
  refuseConflict(source);

  // What the wanted variables have. Their values may be read as JSON or as lists.
  const tally = { objects: 0, keys: 0, values: 0, escapes: 0, characters: 0 };
  let checked = 0;
  const count = (assignment: string): void => {
    if (text.length < SMALL_TEXT) return;
    const more = tallyOf(assignment, 'ini');
    for (const what of Object.keys(tally) as (keyof typeof tally)[]) tally[what] += more[what];
    if (tally.characters < checked + SMALL_TEXT) return;
    checked = tally.characters;
    if (!hasRoom('dotenv', tally)) throw outOfMemory(file, 'dotenv');
  };

  let end = 0;
  for (const { 0: line, index: offset } of text.matchAll(/\S[^\n]*/g)) {
    if (offset < end || /^(#|;|\/\/)/.test(line)) continue;
    const [head, name] = matchAt(ASSIGNMENT, text, offset) ?? [];
    if (head === undefined || name === undefined) {
      const [before = ''] = line.split('=', 1);
      const meant = before.split(/\W+/, 3).filter(Boolean).slice(0, 2).find(isWanted);
      if (meant) throw invalid(`expected ${meant}=value`, offset);
      continue;
    }
    const written = line.slice(head.length);
    const closed = /^["'`]/.test(written) ? endOfQuoted(text, offset + head.length) : undefined;
    end = closed ?? offset + line.length;
    if (!isWanted(name)) continue;
    count(text.slice(offset, end));
    const fault = closed ? faultOfQuoted(written) : faultOf(written, /\s$/.test(head));
    if (fault) throw invalid(`the value of ${name} ${fault[0]}`, offset, fault[1]);
    const { value = '' } = loadDotenv().parse(`value=${text.slice(offset + head.length, end)}`);
    const earlier = entries.get(name);
    if (earlier && earlier.value !== value)
      throw duplicateKey(source, name, earlier.offset, offset);
    entries.set(name, { value, position: source.positionOf(offset), offset });
  }
  return entries;
}

/** All of a file's variables as the library reads them, which passes over a faulty line. */
export function parseDotenv(text: string): Record<string, string> {
  return loadDotenv().parse(text);
}
