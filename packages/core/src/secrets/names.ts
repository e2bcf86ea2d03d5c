import { closest } from '@presetkit/errors';
import { MASK } from './secret-texts';
import { readingsOf } from './spellings';
import { mapStrings } from './strings';

/** A key at the start of a line, but not the `user:` or the `c2VjcmV0=` of a value that spans lines. */
const KEY =
  /^\s*(?:[-{,]\s*)?(?:(["'])[\w.$-]+\1\s*[:=]\s*|[\w.$-]+(?::\s+|\s+=\s*|=(?=["']?[^\s="',])))/;
const ANY_KEY = /(?<![\p{L}\d_-])([\p{L}\d_-]+)["'`\]]*\s*[:=]\s*/gu;
const VALUE = /(["'`])((?:\\.|\1\1|(?!\1)[^\\\n])*)|[^\s,;)\]}[{(]+/y;
/** A comment may hold an old secret, and a URL one that another source has. */
const UNKNOWABLE = /(?<=(?:^|\s)(?:#|;|\/\/|\/\*)\s?)(?=\s*\S)|(?<=:\/\/[^\s/@:]*:)(?=\S*@)/;

/** What else to hide in a line: all `values`, or a preset's `options`. */
export type Doubt = 'values' | 'options';

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Knows a secret by the name of its key alone, for where its whole path is not known. */
export class SecretNames {
  private readonly names: string[];

  constructor(names: readonly string[]) {
    this.names = names.map(letters).filter(Boolean);
  }

  /** `token`, `DEMO_TOKEN`, `DEMO_TOKEN__ID` and `tokne` are all like "token". */
  has(key: string): boolean {
    return key
      .split(/__|\./)
      .map(letters)
      .some((part) => this.names.some((name) => part.endsWith(name)) || closest(part, this.names));
  }

  /** The texts under such a key, at any depth of a value, and of the JSON in its strings. */
  inValue(value: unknown): string[] {
    const found: string[] = [];
    mapStrings(value, (text, key = '') => {
      found.push(...(this.has(key) ? [text] : /^\s*[[{]/.test(text) ? this.inSource(text) : []));
      return text;
    });
    return found;
  }

  /** What follows such a key in the text of a file, which need not be valid. */
  inSource(source: string): string[] {
    return Array.from(source.matchAll(ANY_KEY)).flatMap(({ 0: whole, 1: key = '', index }) => {
      if (!this.has(key)) return [];
      VALUE.lastIndex = index + whole.length;
      const [word = '', , quoted] = VALUE.exec(source) ?? [];
      // A bare word may be code, and an error about `process.env.X` should name it.
      const isLiteral = quoted !== undefined || (/\d/.test(word) && !word.includes('.'));
      return isLiteral ? readingsOf(quoted ?? word).map(({ text }) => text) : [];
    });
  }

  /** A line of a file without what follows such a key, however that is written. `mask` is for what is left. */
  maskLine(line: string, mask: (text: string) => string, doubt?: Doubt): string {
    // The brace of a reference starts no options.
    const braces = line.replaceAll('${', '  ');
    const options = doubt ? braces.indexOf('{', Math.max(line.indexOf('['), 0) + 1) : -1;
    const named = Array.from(line.matchAll(ANY_KEY)).find(([, key = '']) => this.has(key));
    const cuts = [
      doubt === 'values' ? (KEY.exec(line) ?? /^\s*/.exec(line))?.[0].length : undefined,
      options > 0 ? options + (line[options + 1] === ' ' ? 2 : 1) : undefined,
      named && named.index + named[0].length,
      UNKNOWABLE.exec(line)?.index,
    ].filter((cut) => cut !== undefined);
    if (cuts.length === 0) return mask(line);
    // A cut may fall inside a secret, whose start would then be left.
    const [whole, start] = [mask(line), mask(line.slice(0, Math.min(...cuts)))];
    let same = 0;
    while (same < start.length && start[same] === whole[same]) same++;
    return start.slice(0, same) + MASK;
  }
}
