import type { BlockScalar, Range } from './syntax';

/**
 * A text and the changes to it. Every offset is one in the text as it was given, and the changes
 * are made together at the end, so any number of them takes one parse and one copy.
 */
export class SplicedText {
  readonly text: string;
  readonly eol: string;
  private readonly lineStarts = [0];
  private readonly splices: (Range & { text: string })[] = [];
  /** Stands, until the end, where the lines around must be looked at again. */
  private readonly mark = `\0${Math.random().toString(36).slice(2)}`;

  constructor(private readonly given: string) {
    this.eol = /\r\n?|\n/.exec(given)?.[0] ?? '\n';
    // So that the last line is like every other.
    this.text = /[^\r\n]/.test(given.slice(-1)) ? given + this.eol : given;
    for (const match of this.text.matchAll(/\r\n?|\n/g))
      this.lineStarts.push(match.index + match[0].length);
  }

  private lineAt(at: number): number {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.lineStarts[middle] ?? 0) <= at) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  lineStart(at: number): number {
    return this.lineStarts[this.lineAt(at)] ?? 0;
  }

  nextLine(at: number): number {
    return this.lineStarts[this.lineAt(at) + 1] ?? this.text.length;
  }

  /** What a sticky pattern matches at an offset. */
  matchAt(pattern: RegExp, at: number): string {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  /** The indentation of the line that has `at`. */
  margin(at: number): string {
    return this.matchAt(/[ \t]*/y, this.lineStart(at));
  }

  /** The spaces that would bring a new line to the column of `at`. */
  column(at: number): string {
    return ' '.repeat(at - this.lineStart(at));
  }

  startsLine(at: number): boolean {
    return this.lineStart(at) + this.margin(at).length === at;
  }

  /** Ranges must not overlap. Texts for one offset follow each other in the order of the calls. */
  replace(start: number, end: number, text: string): void {
    this.splices.push({ start, end, text: text.replaceAll('\n', this.eol) });
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  /** Like `replace`, and a line that is left blank goes too. */
  remove(start: number, end: number, kept = ''): void {
    this.replace(start, end, `${kept}${this.mark};`);
  }

  /** The changed text, in which `blockScalars` say what they said, unless they were replaced. */
  finish(blockScalars: readonly BlockScalar[]): string {
    const { mark, eol } = this;
    const ends = blockScalars.map(({ end }, index) => ({
      start: end,
      end,
      text: `${mark}:${index};`,
      isEnd: true,
    }));
    let [spliced, done] = ['', 0];
    for (const one of [...ends, ...this.splices].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      if ('isEnd' in one && one.start <= done) continue;
      spliced += this.text.slice(done, one.start) + one.text;
      done = one.end;
    }
    const lineEnd = '(?:\\r\\n?|\\n)';
    const changed = (spliced + this.text.slice(done))
      .replace(new RegExp(`(?<![^\\r\\n])[ \\t]*(?:${mark};[ \\t]*)+${lineEnd}`, 'g'), '')
      .replaceAll(`${mark};`, '')
      .replace(
        new RegExp(`${mark}:(\\d+);(${lineEnd}?)((?:[ \\t]*${lineEnd})*)([ \\t]*#)?`, 'g'),
        (_, index: string, own: string, blanks: string, comment?: string) =>
          own + below(blockScalars[Number(index)] as BlockScalar, blanks, comment ?? ''),
      );
    // After a blank line, the last line end may be a part of a block scalar.
    const isAdded =
      this.text !== this.given && /\S/.test(changed.charAt(changed.length - eol.length - 1));
    return isAdded && changed.endsWith(eol) ? changed.slice(0, -eol.length) : changed;
  }
}

/** The blank lines and the start of a comment that follow a block scalar, such that it takes in neither. */
function below({ indent, keepsBlanks }: BlockScalar, blanks: string, comment: string): string {
  return (
    (keepsBlanks
      ? ''
      : blanks.replace(/[ \t]+/g, (line) =>
          line.length > indent || line.includes('\t') ? '' : line,
        )) + (comment.length > indent ? `${' '.repeat(Math.max(indent - 2, 0))}#` : comment)
  );
}
