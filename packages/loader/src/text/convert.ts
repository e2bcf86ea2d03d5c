import { PresetkitError } from '@presetkit/errors';
import { isDirective, isList, isPlain } from '@presetkit/merge-deep';
import type { Kind } from './examples';
import type { Slot } from './slot';

const LONGEST_SHOWN = 60;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

interface Reader {
  expected: string;
  /** Gives `undefined` for a text that doesn't fit. With `isExact`, only the usual spelling fits. */
  read(text: string, isExact: boolean, slot: Slot): unknown;
}

function parseJson(text: string): unknown {
  try {
    const losesDigits = (value: unknown): boolean =>
      Number.isInteger(value) && !Number.isSafeInteger(value) && /\d{16}/.test(text);
    let isExact = true;
    const parsed: unknown = JSON.parse(text, (_, value: unknown) => {
      isExact &&= !losesDigits(value);
      return value;
    });
    return isExact ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function readNumber(text: string, isExact: boolean): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  const isWhole = !INTEGER.test(text) || Number.isSafeInteger(value);
  return Number.isFinite(value) && isWhole && (!isExact || String(value) === text)
    ? value
    : undefined;
}

export function readBoolean(text: string, isExact: boolean): boolean | undefined {
  if (isExact && !/^(true|false)$/i.test(text)) return undefined;
  return /^(true|yes|on|1)$/i.test(text) || (/^(false|no|off|0)$/i.test(text) ? false : undefined);
}

function readDate(text: string, isExact: boolean): Date | undefined {
  const date = new Date(!isExact && /^\d{4}-\d\d-\d\d(T|$)/.test(text) ? text : NaN);
  // Date takes 31 February for a day in March.
  const day = text.slice(0, 10);
  return !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)
    ? date
    : undefined;
}

function readList(text: string, isExact: boolean, slot: Slot): unknown {
  // A glob may start with a bracket too, but then goes on after it closes.
  if (/^[[{]/.test(text) && !/^[^"]*[\]}][^\]}]+$/.test(text)) {
    const value = parseJson(text);
    return isList(value) || isDirective(value) ? value : undefined;
  }
  const items = Array.from(text.matchAll(/(?:\{[^{}]*\}|[^,])+/g), ([item]) => item.trim());
  return isExact ? undefined : convert(items.filter(Boolean), slot);
}

/** In the order in which they are tried. */
const READERS: Readonly<Record<Exclude<Kind, 'string'>, Reader>> = {
  number: { expected: 'a number', read: readNumber },
  bigint: {
    expected: 'an integer',
    read: (text, isExact) => (!isExact && INTEGER.test(text) ? BigInt(text) : undefined),
  },
  boolean: { expected: 'true or false', read: readBoolean },
  date: { expected: 'a date such as 2030-01-31', read: readDate },
  null: { expected: 'null', read: (text) => (text === 'null' ? null : undefined) },
  object: { expected: 'a JSON object', read: (text) => [parseJson(text)].find(isPlain) },
  list: { expected: 'a list (a,b or a JSON array)', read: readList },
};

function misfit(text: string, slot: Slot, readers: Reader[]): PresetkitError {
  const { path, kinds } = slot;
  const { secrets } = slot.builder;
  // A secret may lie anywhere inside a list or an object.
  const mayHoldSecret =
    secrets.covers(path) || (secrets.exist && (kinds.has('object') || kinds.has('list')));
  const isShown = !mayHoldSecret && text.length <= LONGEST_SHOWN;
  const found = text === '' ? ', but is empty' : isShown ? `, but is ${JSON.stringify(text)}` : '';
  const expected = readers.map((reader) => reader.expected).join(', or ');
  return new PresetkitError('INVALID_CONFIG', `must be ${expected}${found}`, { path });
}

function convertText(text: string, slot: Slot): unknown {
  const { kinds } = slot;
  if (kinds.size === 0 || slot.schema.literals.includes(text)) return text;
  // Where a string would do too, "007" and "no" are strings.
  const takesString = slot.takesAnyString;
  const readers = Object.entries(READERS).flatMap(([kind, reader]) =>
    kinds.has(kind as Kind) ? reader : [],
  );
  for (const reader of readers) {
    const value = reader.read(takesString ? text : text.trim(), takesString, slot);
    if (value !== undefined) return value;
  }
  if (kinds.has('string')) return text;
  throw misfit(text, slot, readers);
}

/**
 * Gives a string, or the strings of a list, the type that the slot asks for. The summary of the
 * error for one that doesn't fit lacks its subject: "must be a number".
 */
export function convert(value: unknown, slot: Slot): unknown {
  // What a reference stands for has its own type.
  if (slot.builder.settings.references && typeof value === 'string' && /(?<!\$)\$\{/.test(value))
    return value;
  if (typeof value === 'string') return convertText(value, slot);
  if (!isList(value) || !slot.kinds.has('list')) return value;
  return value.map((item, index) =>
    typeof item === 'string' ? convertText(item, slot.newItem(index)) : item,
  );
}

/** Runs `work`, and gives an error from `convert` its subject. */
export function naming<T>(subject: (error: PresetkitError) => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PresetkitError)) throw error;
    throw new PresetkitError(error.code, `${subject(error)} ${error.summary}`, error.details);
  }
}
