import { basename } from 'node:path';
import { MASK, readFile, type Redactor } from '@presetkit/core';
import type { Place } from '@presetkit/errors';
import { decode } from '@presetkit/formats';

const LARGEST_FILE = 16 * 1024 * 1024;
const WIDTH = 100;

/** A key at the start of a line, but not the `user:` or the `c2VjcmV0=` of a value that spans lines. */
const KEY =
  /^\s*(?:[-{,]\s*)?(?:(["'])[\w.$-]+\1\s*[:=]\s*|[\w.$-]+(?::\s+|\s+=\s*|=(?=["']?[^\s="',])))/;

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** What may be a secret, besides those that are known: any value of a file that was not read, or the options of a preset that was not reached. */
type Doubt = 'values' | 'options';

/** A line without what follows a secret's name, however that is written. */
function redacted(line: string, redactor: Redactor, doubt?: Doubt): string {
  const { clean, names } = redactor;
  if (doubt === 'values')
    return `${clean(KEY.exec(line)?.[0] ?? /^\s*/.exec(line)?.[0] ?? '')}${MASK}`;
  const options = doubt ? line.indexOf('{', Math.max(line.indexOf('['), 0) + 1) : -1;
  if (options > 0) return redacted(`${line.slice(0, options + 1)} ${MASK}`, redactor);
  const wanted = names.map(letters).filter(Boolean);
  for (const { 0: word, index } of line.matchAll(/[\p{L}\d_-]+["'`\]]*\s*[:=]\s*/gu)) {
    if (wanted.some((name) => letters(word).endsWith(name)))
      return `${clean(line.slice(0, index + word.length))}${MASK}`;
  }
  return clean(line);
}

/** Quotes files, each of which is read once. */
export class Frames {
  private readonly files = new Map<string, string[]>();

  /** The line of a problem, with a mark under its column. Its neighbours are shown only if no secret can be in them. */
  frame(
    { file, line, column }: Place,
    redactor: Redactor | undefined,
    doubt?: Doubt,
  ): string | undefined {
    const lines = file && line ? this.linesOf(file) : [];
    if (!file || !line || lines[line - 1] === undefined) return undefined;
    const around = redactor || basename(file).includes('.env') ? 0 : 1;
    const start = Math.max(0, (column ?? 1) - WIDTH + 20);
    const numbers = [line - around, line, line + around].filter(
      (number, index, all) =>
        all.indexOf(number) === index && (number === line || lines[number - 1]?.trim()),
    );
    const gutter = String(line + around).length;
    return numbers
      .flatMap((number) => {
        const whole = lines[number - 1] ?? '';
        const text = redactor ? redacted(whole, redactor, doubt) : whole;
        const at = Math.min((column ?? 1) - 1, text.length);
        const from = text === whole ? start : 0;
        const shown = text.slice(from, from + WIDTH).replace(/[^\P{Cc}\t]/gu, '\uFFFD');
        const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`;
        // A mask moves what comes after it, so the mark is left out there.
        const isMarked =
          number === line &&
          column !== undefined &&
          text.slice(0, at) === whole.slice(0, column - 1) &&
          at - from < WIDTH;
        return isMarked
          ? [row, `  ${' '.repeat(gutter)} | ${shown.slice(0, at - from).replace(/[^\t]/gu, ' ')}^`]
          : row;
      })
      .join('\n');
  }

  private linesOf(file: string): string[] {
    let lines = this.files.get(file);
    try {
      lines ??= decode(readFile(file, LARGEST_FILE), file).split(/\r\n?|\n/);
    } catch {
      // The problem itself says what is wrong with such a file.
      lines = [];
    }
    this.files.set(file, lines);
    return lines;
  }
}
