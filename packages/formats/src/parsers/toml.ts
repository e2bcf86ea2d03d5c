import type { ParseOptions } from '../text/format';
import type { KeyTree } from '../keys/key-tree';
import { tomlKeys } from '../keys/toml-keys';
import { loadToml } from './libraries';
import { SourceText } from '../text/position';
import { checkBrackets } from './bounds';
import { guarded, nestedTooDeep } from './guard';
import { checkMemory, hasRoom, outOfMemory, SMALL_TEXT } from './memory';
import { checkNumber } from './numbers';

const DATE = /(\d{4})-(\d\d)-(\d\d)/g;

const unescape = (token: string): string => loadToml().parse(`key = ${token}`).key as string;

export function keysOfToml(source: SourceText): KeyTree {
  return tomlKeys(source, unescape);
}

/** The library leaves a date to `Date`, which takes 30 February for a day in March. */
function hasImpossibleDate(text: string): boolean {
  for (const [, year, month, day] of text.matchAll(DATE)) {
    const date = new Date(0);
    date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
    if (date.getUTCMonth() !== Number(month) - 1) return true;
  }
  return false;
}

/** Only a scan can tell a value from a string or a key, and few files have anything that calls for one. */
function checkWords(source: SourceText): void {
  if (!hasImpossibleDate(source.text) && !/\de[-+]?[\d_]{3}/i.test(source.text)) return;
  checkMemory(source, 'keyLines', 'toml');
  tomlKeys(source, unescape, (word, offset) => {
    if (hasImpossibleDate(word)) throw source.error('Invalid TOML: there is no such date', offset);
    // An integer of any size is exact, as a bigint.
    if (/^[-+]?[\d_.]+e/i.test(word)) checkNumber(source, word, offset);
  });
}

/** A date or a time becomes an object, though it has no brackets to be counted by. */
function checkDates({ text, file }: SourceText): void {
  if (text.length < SMALL_TEXT) return;
  const pattern = /\d\d[-:]\d\d[-:]\d\d/g;
  let objects = 0;
  while (pattern.test(text)) objects++;
  if (!hasRoom('toml', { objects })) throw outOfMemory(file, 'toml');
}

/** Parses TOML. An integer too large for a number is a bigint, and a date is a `Date`. */
export function parseToml(
  text: string,
  filename?: string,
  options: Pick<ParseOptions, 'objects' | 'onWarning'> = {},
): unknown {
  const source = new SourceText(text, filename, options);
  checkBrackets(source, 'toml', options.objects);
  checkDates(source);
  const toml = loadToml();
  return guarded(source, () => {
    try {
      const value = toml.parse(source.text, { integersAsBigInt: 'asNeeded' });
      checkWords(source);
      return value;
    } catch (error) {
      if (!(error instanceof toml.TomlError)) throw error;
      const reason = error.message.replace(/^Invalid TOML document: |\n[^]*/g, '');
      if (/excessively nested/.test(reason)) throw nestedTooDeep(source);
      const summary = /redefine/.test(reason)
        ? 'Duplicate key: it is already defined above'
        : `Invalid TOML: ${reason}`;
      throw source.error(summary, { line: error.line, column: error.column });
    }
  });
}
