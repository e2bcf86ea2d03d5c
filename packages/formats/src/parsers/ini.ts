import { addChild, appendChild, duplicateKey, openChild, type KeyTree } from '../keys/key-tree';
import type { ParseOptions } from '../text/format';
import { SourceText } from '../text/position';
import { DEEPEST } from './bounds';
import { nestedTooDeep, refuseConflict } from './guard';
import { iniName, iniValue } from './ini-value';
import { fitsInHeap, outOfMemory } from './memory';
import { tallyOf } from './tally';

const SECTION = /^\[([^\]]*)\][ \t]*(?:[;#]|$)/;
const QUOTED_KEY = /^"[^"]*"\s*(?==)/;

type Section = Record<string, unknown>;

/** Reads a file's keys and values in one pass. The library would drop or cut a faulty line in silence. */
class IniReader {
  readonly keys: KeyTree = { offset: 0 };
  readonly value = Object.create(null) as Section;
  /** The value of each section and list. */
  private readonly holders = new Map<KeyTree, Section | unknown[]>([[this.keys, this.value]]);
  private section = this.keys;
  /** That of the section's latest line with a `=`. */
  private indent = Infinity;

  constructor(private readonly source: SourceText) {
    for (const { 0: line, index } of source.text.matchAll(/\S[^\n]*/g)) {
      if (line.startsWith('[')) this.header(line, index);
      else if (!/^[;#]/.test(line)) this.pair(line, index);
    }
  }

  private header(line: string, offset: number): void {
    const name = SECTION.exec(line)?.[1];
    if (name === undefined)
      throw this.source.error('Invalid INI: a section is written as [name]', offset);
    const parts = iniName(name).split(/(?<!\\)\./, DEEPEST + 1);
    if (parts.length > DEEPEST) throw nestedTooDeep(this.source);
    this.indent = Infinity;
    this.section = parts.reduce(
      (parent, part) => this.open(parent, part.replaceAll('\\.', '.'), offset, false),
      this.keys,
    );
  }

  private pair(line: string, offset: number): void {
    const { source, section } = this;
    const end =
      QUOTED_KEY.exec(line)?.[0].length ??
      line.search(line.includes('=') ? /=|\s[;#]|$/ : /(?<!\\)[;#]|$/);
    const [key, hasValue] = [iniName(line.slice(0, end)), line[end] === '='];
    // A key alone means true, but prose and YAML's "key: value" are mistakes.
    if (end === 0 || (!hasValue && /[\s:]/.test(key)))
      throw source.error('Invalid INI: expected key = value', offset);
    const doubt = (summary: string, hint: string): void =>
      source.warn('AMBIGUOUS_VALUE', `The value on this line ${summary}`, offset, hint);
    const indent = offset - source.text.lastIndexOf('\n', offset);
    if (hasValue) this.indent = indent;
    else if (indent > this.indent)
      doubt('is read as a key, not as more of the value above', 'For a list, write key[] = item.');

    const value = hasValue ? iniValue(line.slice(end + 1), doubt) : true;
    if (key.length > 2 && key.endsWith('[]')) {
      const list = this.open(section, key.slice(0, -2), offset, true);
      appendChild(list, offset);
      (this.holders.get(list) as unknown[]).push(value);
    } else {
      addChild(source, section, key, offset);
      this.set(section, key, value, offset);
    }
  }

  /** A section or a list, which may have been begun further up. */
  private open(parent: KeyTree, key: string, offset: number, isList: boolean): KeyTree {
    const tree = openChild(parent, key, offset);
    const known = this.holders.get(tree);
    if (tree.offset === offset) {
      const holder = isList ? [] : (Object.create(null) as Section);
      this.holders.set(tree, holder);
      this.set(parent, key, holder, offset);
    } else if (!known || Array.isArray(known) !== isList)
      throw duplicateKey(this.source, key, tree.offset, offset);
    return tree;
  }

  private set(section: KeyTree, key: string, value: unknown, offset: number): void {
    if (key !== '__proto__') (this.holders.get(section) as Section)[key] = value;
    else this.source.warn('UNSAFE_KEY', 'The key "__proto__" is left out', offset);
  }
}

export function keysOfIni(source: SourceText): KeyTree {
  return new IniReader(source).keys;
}

/** Parses INI. `[a.b]` nests, `key[]` makes a list, and only `true`, `false` and `null` aren't strings. */
export function parseIni(
  text: string,
  filename?: string,
  options: Pick<ParseOptions, 'onWarning'> = {},
): unknown {
  const source = new SourceText(text, filename, options);
  refuseConflict(source);
  if (!fitsInHeap(source.text, 'ini', 'ini'))
    throw tallyOf(source.text, 'ini').depth > DEEPEST
      ? nestedTooDeep(source)
      : outOfMemory(filename, 'ini');
  return new IniReader(source).value;
}
