import { styleText } from 'node:util';
import { escapeControl } from '@presetkit/errors';

type Style = Parameters<typeof styleText>[0];
export type Paint = (style: Style, text: string) => string;

/** What is needed of `process.stdout`. */
export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

// Control characters, and those that reorder the text around them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** A config's text, in which nothing can steer a terminal or start a new line. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, escapeControl);
}

/** Like `oneLine`, for text that has lines and tabs of its own. JSON stays the same JSON. */
export function safe(text: string): string {
  return text.replace(UNSAFE, (character) =>
    '\n\t'.includes(character) ? character : escapeControl(character),
  );
}

export function paintFor(
  { isTTY }: Stream,
  { NO_COLOR, FORCE_COLOR, TERM }: Readonly<Record<string, string | undefined>>,
): Paint {
  const isOn =
    !NO_COLOR &&
    (FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : isTTY === true && TERM !== 'dumb');
  return (style, text) => (isOn && text ? styleText(style, text, { validateStream: false }) : text);
}

/** A value on one line, as `["error", "never"]`. */
export function inline(value: unknown, longest = Infinity): string {
  const text = oneLine(
    JSON.stringify(value, null, 1)
      .replace(/,\n */g, ', ')
      .replace(/\{\n */g, '{ ')
      .replace(/\n *\}/g, ' }')
      .replace(/\n */g, ''),
  );
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** Pads each column but the last to its widest cell. */
export function aligned(rows: string[][]): string[][] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row.map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column] ?? 0) : cell)),
  );
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
