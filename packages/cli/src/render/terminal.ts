import { isAbsolute, sep } from 'node:path';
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

/** A path in a package or under `cwd`, without the start that all such paths share. */
function shortPath(text: string, cwd?: string): string {
  if (!isAbsolute(text)) return text;
  const inPackage = text.replace(/^.*[/\\]node_modules(?=[/\\])/, '…');
  return cwd && inPackage.startsWith(cwd + sep) ? `…${text.slice(cwd.length)}` : inPackage;
}

/** Like `inline`, in at most `longest` characters. Paths lose their start before the text loses its end. */
export function brief(value: unknown, longest: number, cwd?: string): string {
  const whole = inline(value);
  if (whole.length <= longest) return whole;
  const text = inline(value, (_, inner) =>
    typeof inner === 'string' ? shortPath(inner, cwd) : inner,
  );
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** A value on one line, as `["error", "never"]`. */
export function inline(
  value: unknown,
  replacer?: (key: string, inner: unknown) => unknown,
): string {
  return oneLine(
    JSON.stringify(value, replacer, 1)
      .replace(/,\n */g, ', ')
      .replace(/\{\n */g, '{ ')
      .replace(/\n *\}/g, ' }')
      .replace(/\n */g, ''),
  );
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
