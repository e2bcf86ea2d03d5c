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
  const eachStart = (note: (start: number) => void): void => {
    for (const ends = /\r\n?|\n/g; ends.test(text);) note(ends.lastIndex);
  };
  let lines = 1;
  eachStart(() => lines++);
  // It is kept outside the heap, which millions of empty lines would fill.
  const starts = new Uint32Array(lines);
  lines = 1;
  eachStart((start) => (starts[lines++] = start));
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

/** Something in a file that is probably not read as it was meant. It never quotes a value. */
export interface ParseWarning extends Position {
  code: string;
  summary: string;
  hint?: string;
}

/** What a parser reports, and for which part of a file. */
export interface Reporting {
  /** Is called for each value that is probably not read as it was meant, up to 20 times for a code. */
  onWarning?: (warning: ParseWarning) => void;
  /** The keys of the only part of a JSON file that is used. Elsewhere a key may repeat, and nothing warns. */
  inside?: readonly string[];
}

const MOST_WARNINGS = 20;

/** What comes along with text that is copied from a web page or a chat. */
const LOOK_ALIKES = [
  [/\u00a0/, 'The line has a no-break space. Type an ordinary one.'],
  [/[“”‘’]/, 'The line has curly quotes. Type straight ones.'],
  [/^```/, 'Remove the Markdown fence around the text.'],
] as const;

const CHUNK = 2 ** 20;

/** In chunks, since V8 takes some 60 bytes for each replacement until it has made them all. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const chunks: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + CHUNK + Number(text[start + CHUNK] === '\n');
    chunks.push(text.slice(start, end).split(/\r\n?/).join('\n'));
  }
  return chunks.join('');
}

/** A file's text while it is parsed: without a byte-order mark, and with `\n` for every line end. */
export class SourceText {
  readonly text: string;
  private readonly warned = new Map<string, number>();
  private positions: ((offset: number) => Position) | undefined;

  constructor(
    text: string,
    readonly file: string | undefined,
    private readonly reporting: Reporting = {},
  ) {
    this.text = withLineFeeds(text.replace(/^\uFEFF+/, ''));
  }

  positionOf(offset: number): Position {
    return (this.positions ??= positionsIn(this.text))(offset);
  }

  warn(code: string, summary: string, offset: number, hint?: string): void {
    const count = (this.warned.get(code) ?? 0) + 1;
    this.warned.set(code, count);
    if (count > MOST_WARNINGS) return;
    const last = count === MOST_WARNINGS ? '. No more of these are reported for this file' : '';
    this.reporting.onWarning?.({ code, summary: summary + last, hint, ...this.positionOf(offset) });
  }

  /** The text itself stays out of the error, because it may hold a secret. */
  error(summary: string, at: number | Position, details?: ErrorDetails): PresetkitError {
    const position = typeof at === 'number' ? this.positionOf(at) : at;
    let start = 0;
    for (let line = 1; line < position.line; line++) start = this.text.indexOf('\n', start) + 1;
    const [line = ''] = this.text.slice(start).split('\n', 1);
    const hint = details?.hint ?? LOOK_ALIKES.find(([pattern]) => pattern.test(line))?.[1];
    return new PresetkitError('PARSE_FAILED', summary, {
      file: this.file,
      ...position,
      ...details,
      hint,
    });
  }
}
