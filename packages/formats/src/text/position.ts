import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';

/** A place in a text. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Where a value is written. It has `file` and `through` only if that is another file than was asked about. */
export interface Written extends Partial<Position> {
  file?: string;
  through?: string[];
}

/**
 * Finds where a key path is written. `values[n]` is the value that the file gave for the first `n`
 * keys, if that is known: code can hold several candidates, and the values rule out the wrong ones.
 */
export type Locator = (path: readonly Key[], values?: readonly unknown[]) => Written | undefined;

/** Makes a function from offsets to positions, for many look-ups in one text. */
export function positionsIn(text: string): (offset: number) => Position {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

/** What comes along with text that is copied from a web page or a chat. */
const LOOK_ALIKES = [
  [/\u00a0/, 'The line has a no-break space. Type an ordinary one.'],
  [/[“”‘’]/, 'The line has curly quotes. Type straight ones.'],
  [/^```/, 'Remove the Markdown fence around the text.'],
] as const;

/** A file's text while it is parsed: without a byte-order mark, and with `\n` for every line end. */
export class SourceText {
  readonly text: string;

  constructor(
    text: string,
    readonly file: string | undefined,
  ) {
    this.text = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  }

  /** The text itself stays out of the error, because it may hold a secret. */
  error(summary: string, at: number | Position, details?: ErrorDetails): PresetkitError {
    const position = typeof at === 'number' ? positionsIn(this.text)(at) : at;
    const line = this.text.split('\n', position.line).at(-1) ?? '';
    const hint = details?.hint ?? LOOK_ALIKES.find(([pattern]) => pattern.test(line))?.[1];
    return new PresetkitError('PARSE_FAILED', summary, {
      file: this.file,
      ...position,
      ...details,
      hint,
    });
  }
}
