import { hasUnprintable, writeYaml } from '@presetkit/formats';
import type * as Yaml from 'yaml';
import type { BlockScalar, Entry, Span, Syntax } from './syntax';

const yaml = (): typeof Yaml => require('yaml') as typeof Yaml;

// As the file is loaded. The library's check for duplicate keys takes quadratic time.
const READING = { merge: true, schema: 'core', uniqueKeys: false, keepSourceTokens: true } as const;

// No string is folded.
const WRITING = {
  lineWidth: 0,
  blockQuote: false,
  doubleQuotedAsJSON: true,
  flowCollectionPadding: false,
} as const;

const needsEscapes = (text: string): boolean =>
  /[\p{Cc}\p{Cs}]/u.test(text) || hasUnprintable(text);

function write(value: unknown, options: Yaml.ToStringOptions, quotesAll = false): string {
  const isQuoted = (text: string): boolean => quotesAll || needsEscapes(text);
  return writeYaml(value, { ...WRITING, ...options }, isQuoted).slice(0, -1);
}

/** Finds the spans of one document. */
class Outliner {
  readonly blockScalars: BlockScalar[] = [];

  constructor(
    private readonly text: string,
    private readonly document: Yaml.Document,
  ) {}

  spanOf(node: Yaml.Node): Span {
    const { isAlias, isCollection } = yaml();
    const [start = 0, end = 0] = node.range ?? [];
    const token = node.srcToken;
    if (token?.type === 'block-scalar')
      return { start, end: this.noteBlockScalar(token, start, end) };
    // The pair in `[a: 1]` is a map without braces, and without a token.
    if (!isCollection(node) || !token || !('items' in token))
      return { start, end, isAlias: isAlias(node) };
    const isBlock = token.type !== 'flow-collection';
    const entries = node.items.map((item, index) =>
      this.entryOf(item, index, token.items[index] as Yaml.CST.CollectionItem),
    );
    if (!isBlock) return { start, end, entries };
    return {
      start: entries[0]?.start ?? start,
      end: entries.at(-1)?.value.end ?? end,
      entries,
      isBlock,
    };
  }

  private entryOf(item: unknown, index: number, tokens: Yaml.CST.CollectionItem): Entry {
    const { isAlias, isNode, isPair, isScalar } = yaml();
    const [key, value] = isPair(item) ? [item.key, item.value] : [undefined, item];
    const [keyStart, keyEnd = 0] = (isNode(key) && key.range) || [];
    const span = isNode(value)
      ? this.spanOf(value)
      : { start: keyEnd, end: keyEnd, lacksColon: true };
    const name = isAlias(key) ? key.resolve(this.document) : key;
    const first = tokens.start.find(({ type }) =>
      /^(seq-item-ind|explicit-key-ind|anchor|tag)$/.test(type),
    );
    const tag = (tokens.sep ?? tokens.start).find(({ type }) => type === 'tag');
    const colon = tokens.sep?.findLast(({ type }) => type === 'map-value-ind' || type === 'anchor');
    return {
      key: isScalar(name) ? String(name.value ?? '') : index,
      start: first?.offset ?? keyStart ?? span.start,
      value: span,
      afterColon: colon && colon.offset + colon.source.length,
      tag: tag && { start: tag.offset, end: tag.offset + tag.source.length },
    };
  }

  /** Gives the end of its last line. */
  private noteBlockScalar(token: Yaml.CST.BlockScalar, start: number, after: number): number {
    const header = /^\S*/.exec(this.text.slice(start, after))?.[0] ?? '';
    const [given] = /\d/.exec(header) ?? [];
    const found = /(?<![^\n]) *(?=[^ \r\n])/.exec(token.source)?.[0].length;
    const indent = given ? token.indent + Number(given) : (found ?? token.indent + 1);
    const end = after - (/\r?\n$/.exec(this.text.slice(after - 2, after))?.[0].length ?? 0);
    this.blockScalars.push({ end, indent, keepsBlanks: header.includes('+') });
    return end;
  }
}

export const YAML_SYNTAX: Syntax = {
  outline(given) {
    const text = given.replace(/\r(?!\n)/g, '\n');
    const { isCollection, isScalar, parseAllDocuments } = yaml();
    const document = parseAllDocuments(text, READING).find(
      ({ contents }) => isCollection(contents) || (isScalar(contents) && contents.value !== null),
    );
    if (!document?.contents) return { root: undefined, blockScalars: [] };
    const outliner = new Outliner(text, document);
    const span = outliner.spanOf(document.contents);
    // A text that is a single value has room for a block in its place.
    const root = isScalar(document.contents) ? { ...span, isBlock: true } : span;
    return { root, blockScalars: outliner.blockScalars };
  },
  unitOf: (text) => /(?<![^\r\n]) +(?=[^\s#])/.exec(text)?.[0] ?? '  ',
  comments(text) {
    const { CST, Lexer } = yaml();
    return [...new Lexer().lex(text)].filter(
      (token, index, all) => token.startsWith('#') && all[index - 1] !== CST.SCALAR,
    );
  },
  inline(value, old = '') {
    const isText = typeof value === 'string';
    if (isText && old.startsWith("'") && !needsEscapes(value))
      return `'${value.replaceAll("'", "''")}'`;
    return write([value], { collectionStyle: 'flow' }, isText && old.startsWith('"')).slice(1, -1);
  },
  spread: (value, unit) => write(value, { indent: Math.max(2, unit.length) }),
  spreadsInBrackets: false,
  blank: /(?:[ \t\r\n]+|#[^\r\n]*)*/y,
};
