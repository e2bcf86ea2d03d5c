import { remember } from '@presetkit/task';
import { encodingsOf, readingsOf } from './spellings';

export const MASK = '[secret]';

/**
 * What a text is, which decides how much it must resemble a secret to be masked. A `message` is
 * masked at any doubt. A `value` or a `key` must stay usable, also if the password is "test".
 */
export type TextKind = 'message' | 'value' | 'key';

/** What to look for. A message may quote one `line` of a secret alone. */
type Form = 'whole' | 'line' | 'encoded';
type Range = [start: number, end: number];

/** A shorter secret would be found in other values by chance. */
const LONG = 8;
/** A shorter one is masked in a message only as a whole word, or little would be left. */
const SHORTEST_FRAGMENT = 4;
const ENCODED = /[\w+/=-]/;

/** Whether a short secret at this place is the user or the password of a URL, or follows `=` or "Bearer". */
function isCredential(text: string, [start, end]: Range): boolean {
  const [before, after] = [text.slice(Math.max(start - 7, 0), start), text.slice(end, end + 2)];
  return (
    (/(:|\/\/)$/.test(before) && after.startsWith('@')) ||
    (end - start >= SHORTEST_FRAGMENT && /(=|Bearer )$/.test(before) && !/^\w/.test(after))
  );
}

function counts(secret: string, text: string, [start, end]: Range, kind: TextKind): boolean {
  if (kind === 'key') return secret.length >= LONG && !/^[\p{L} _-]+$/u.test(secret);
  if (kind === 'value') return secret.length >= LONG || isCredential(text, [start, end]);
  const neighbours = text.charAt(start - 1) + text.charAt(end);
  return secret.length >= SHORTEST_FRAGMENT || !/\w/.test(neighbours);
}

/** Where a secret that starts at `start` ends: whole, or cut short by a message that ends it with an ellipsis. */
function endOf(secret: string, text: string, start: number): number | undefined {
  let end = start;
  while (end - start < secret.length && text[end] === secret[end - start]) end++;
  return end - start === secret.length || /^["']?(\.\.|…)/.test(text.slice(end, end + 3))
    ? end
    : undefined;
}

/** The whole word around a piece of hex or Base64, since its ends hold bits of the secret too. */
function widened(text: string, [start, end]: Range): Range {
  while (ENCODED.test(text.charAt(start - 1)) && text[start - 1] !== '=') start--;
  while (ENCODED.test(text.charAt(end))) end++;
  return [start, end];
}

function withMasks(text: string, ranges: Range[]): string {
  let [masked, done] = ['', 0];
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    if (start >= done) masked += text.slice(done, start) + MASK;
    done = Math.max(done, end);
  }
  return masked + text.slice(done);
}

/** A set of secrets, which finds them in any text. It asks for them only when it is first used. */
export class SecretTexts {
  private readonly pending: (() => Iterable<string>)[] = [];
  private readonly known = new Set<string>();
  /** By their first characters, so that many secrets cost no more than one. */
  private readonly byStart = new Map<string, [text: string, form: Form][]>();
  private readonly startLengths = new Set<number>();

  get all(): ReadonlySet<string> {
    for (const find of this.pending.splice(0)) for (const secret of find()) this.note(secret);
    return this.known;
  }

  add(find: () => Iterable<string>): void {
    this.pending.push(find);
  }

  mask(text: string, kind: TextKind): string {
    if (this.all.size === 0) return text;
    const ranges = readingsOf(text).flatMap(({ text: decoded, toOriginal }) =>
      Array.from(this.rangesIn(decoded, kind), (range) => range.map(toOriginal) as Range),
    );
    // So that masking twice changes nothing, also if the password is "secret".
    const isInMask = ([start, end]: Range): boolean =>
      text.slice(Math.max(end - MASK.length, 0), start + MASK.length).includes(MASK);
    return withMasks(
      text,
      ranges.filter((range) => !isInMask(range)),
    );
  }

  private *rangesIn(text: string, kind: TextKind): Generator<Range> {
    for (const length of this.startLengths) {
      for (let start = 0; start + length <= text.length; start++) {
        for (const [secret, form] of this.byStart.get(text.slice(start, start + length)) ?? []) {
          const end = endOf(secret, text, start);
          if (end === undefined || (form === 'line' && kind !== 'message')) continue;
          if (form === 'encoded') yield widened(text, [start, end]);
          else if (counts(secret, text, [start, end], kind)) yield [start, end];
        }
      }
    }
  }

  private index(text: string, form: Form): void {
    const start = text.slice(0, LONG);
    this.startLengths.add(start.length);
    remember(this.byStart, start, () => []).push([text, form]);
  }

  private note(secret: string): void {
    if (!secret || this.known.has(secret)) return;
    this.known.add(secret);
    this.index(secret, 'whole');
    if (secret.length >= LONG) for (const one of encodingsOf(secret)) this.index(one, 'encoded');
    this.note(secret.trim());
    if (secret.includes('\n'))
      for (const line of secret.split('\n')) if (line.trim()) this.index(line.trim(), 'line');
    // A driver quotes the password of a connection string without the rest.
    const password = /^[\w+.-]+:\/\/[^/@:]*:([^/]+)@/.exec(secret)?.[1];
    for (const reading of readingsOf(password ?? '')) this.note(reading.text);
  }
}
