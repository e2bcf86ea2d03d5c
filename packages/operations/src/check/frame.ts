import { basename } from 'node:path';
import type { Doubt, RunRedactor } from '@presetkit/core/internal';
import { readFile } from '@presetkit/disk';
import type { Place } from '@presetkit/errors';
import { decode } from '@presetkit/formats';

const LARGEST_FILE = 16 * 1024 * 1024;
const WIDTH = 100;

/** Quotes files, each of which is read once. */
export class Frames {
  private readonly files = new Map<string, string[]>();

  /** The line of a problem, with a mark under its column. Its neighbours are shown only if no secret can be in them. */
  frame(
    { file, line, column }: Place,
    redactor: RunRedactor | undefined,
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
        const text = redactor?.maskLine(whole, doubt) ?? whole;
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
