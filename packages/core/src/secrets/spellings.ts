import { unescape as decodePercent } from 'node:querystring';

/** A text with some of its escapes undone. */
export interface Reading {
  text: string;
  /** The offset in the original text that an offset in this one stands for. */
  toOriginal(offset: number): number;
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A secret in a URL in JSON in an error's message is escaped three times. */
const MOST_LAYERS = 3;

function character(digits: string, radix: number): string {
  const code = parseInt(digits, radix);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '';
}

/** The ways in which a character gets escaped, each with the way back. */
const ESCAPES: [pattern: RegExp, decode: (escape: string) => string][] = [
  [/%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}/gi, decodePercent],
  [/\+/g, () => ' '],
  [
    /\\(?:u\{[\da-fA-F]{1,6}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|.)/g,
    (escape) =>
      escape.length > 2
        ? character(escape.slice(2).replace(/[{}]/g, ''), 16)
        : (CONTROLS[escape.slice(1)] ?? escape.slice(1)),
  ],
  [/''/g, () => "'"],
  [/""/g, () => '"'],
  [
    /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
    (entity) =>
      ENTITIES[entity.slice(1, -1)] ??
      character(entity.replace(/^&#x?/, ''), entity[2] === 'x' ? 16 : 10),
  ],
];

function decoded(reading: Reading, [pattern, decode]: (typeof ESCAPES)[number]): Reading {
  /** Where each decoded character ends, in the new text and in the old. */
  const ends: [number, number][] = [];
  let saved = 0;
  const text = reading.text.replace(pattern, (escape, at: number) => {
    const plain = decode(escape);
    saved += escape.length - plain.length;
    ends.push([at + escape.length - saved, at + escape.length]);
    return plain;
  });
  function toOriginal(offset: number): number {
    const [now, before] = ends.findLast(([end]) => end <= offset) ?? [0, 0];
    return reading.toOriginal(offset - now + before);
  }
  return { text, toOriginal };
}

/**
 * A text as it is, and with its escapes undone in every order. Each encoder escapes other characters,
 * so decoding the text finds spellings that encoding the secret would miss.
 */
export function readingsOf(text: string): Reading[] {
  const all = new Map<string, Reading>([[text, { text, toOriginal: (offset) => offset }]]);
  let latest = /[%+\\'"&]/.test(text) ? [...all.values()] : [];
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    latest = latest
      .flatMap((reading) => ESCAPES.map((escape) => decoded(reading, escape)))
      .filter((reading) => !all.has(reading.text) && all.set(reading.text, reading));
  }
  return [...all.values()];
}

/** What is sure to be in a hex or Base64 text that has the secret, wherever in the bytes that starts. */
export function encodingsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const base64 = [0, 1, 2].map((before) =>
    Buffer.concat([Buffer.alloc(before), bytes])
      .toString('base64')
      .slice(Math.ceil((before * 4) / 3), Math.floor(((before + bytes.length) * 4) / 3)),
  );
  const hex = bytes.toString('hex');
  const forUrls = base64.map((one) => one.replaceAll('+', '-').replaceAll('/', '_'));
  return [...new Set([hex, hex.toUpperCase(), ...base64, ...forUrls])];
}
