import type { Key } from '@presetkit/errors';

export interface Range {
  start: number;
  end: number;
}

/** Where a value stands in a text. */
export interface Span extends Range {
  /** For an object or a list. */
  entries?: Entry[];
  /** Laid out by indentation, and not by brackets. */
  isBlock?: boolean;
  isAlias?: boolean;
  /** Its key stands alone, as in YAML's `{ a, b }`. */
  lacksColon?: boolean;
}

/** A key with its value, or an item. */
export interface Entry {
  key: Key;
  /** That of the key, or of a block list's dash. */
  start: number;
  value: Span;
  /** In a YAML map, the end of the colon, or of an anchor that follows it. */
  afterColon?: number;
  /** The value's YAML tag, such as `!!str`. */
  tag?: Range;
}

/** A YAML text after `|` or `>`. Nothing closes it, so it takes in the lines that come to stand below it. */
export interface BlockScalar {
  /** The end of its last line. */
  end: number;
  indent: number;
  /** It has `+`, which makes blank lines at its end a part of it. */
  keepsBlanks: boolean;
}

/** What the editor must know of a format. */
export interface Syntax {
  /** There is no `root` in a text that has only comments. */
  outline(text: string): { root: Span | undefined; blockScalars: BlockScalar[] };
  /** One level of indentation, as the text has it. */
  unitOf(text: string): string;
  /** The comments in the text of a value. */
  comments(text: string): string[];
  /** A value on one line. `old` is the text that it replaces. */
  inline(value: unknown, old?: string): string;
  /** A value on as many lines as it needs, starting at the margin. */
  spread(value: unknown, unit: string): string;
  /** Whether `spread` may stand between brackets. */
  spreadsInBrackets: boolean;
  /** Matches white space and comments. */
  blank: RegExp;
}
