import type { Key } from '@presetkit/errors';
import type * as Jsonc from 'jsonc-parser';
import type * as Yaml from 'yaml';

/** Where a value stands in a text. */
export interface Span {
  start: number;
  end: number;
  /** For an object or a list. `start` is that of the key, or of a block list's dash. */
  children?: { key: Key; start: number; value: Span }[];
  /** Laid out by indentation, and not by brackets. */
  isBlock?: boolean;
}

/** What the editor must know of a format. */
export interface Syntax {
  outline(text: string): Span | undefined;
  /** The comments in the text of a value. */
  comments(text: string): string[];
  /** A value on one line. `old` is the text that it replaces. */
  inline(value: unknown, old?: string): string;
  /** A value on as many lines as it needs, starting at the margin. */
  spread(value: unknown, indent: string): string;
  /** Matches white space and comments. */
  blank: RegExp;
}

const jsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
const yaml = (): typeof Yaml => require('yaml') as typeof Yaml;

function jsonSpan({ type, offset, length, children = [] }: Jsonc.Node): Span {
  const span = { start: offset, end: offset + length };
  if (type !== 'object' && type !== 'array') return span;
  const child = (node: Jsonc.Node, index: number): NonNullable<Span['children']>[number] => {
    const [key, value = node] = type === 'object' ? (node.children ?? []) : [];
    return { key: key ? String(key.value) : index, start: node.offset, value: jsonSpan(value) };
  };
  return { ...span, children: children.map(child) };
}

export const JSON_SYNTAX: Syntax = {
  outline(text) {
    const root = jsonc().parseTree(text, [], { allowTrailingComma: true });
    return root && jsonSpan(root);
  },
  comments: (text) =>
    (text.match(/"(?:[^"\\]|\\.)*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g) ?? []).filter((token) =>
      token.startsWith('/'),
    ),
  inline: (value) =>
    JSON.stringify(value, null, 1)
      .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
      .replace(/\n */g, ' '),
  spread: (value, indent) => JSON.stringify(value, null, indent),
  blank: /(?:\s|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y,
};

function yamlSpan(node: Yaml.Node, text: string): Span {
  const { isCollection, isPair, isNode } = yaml();
  const [start = 0, end = 0] = node.range ?? [];
  if (!isCollection(node)) return { start, end: start + text.slice(start, end).trimEnd().length };
  const tokens = node.srcToken?.type === 'block-seq' ? node.srcToken.items : [];
  const children = node.items.flatMap((item, index) => {
    const [key, value] = isPair(item) ? [item.key, item.value] : [undefined, item];
    if (!isNode(value)) return [];
    const dash = tokens[index]?.start.find(({ type }) => type === 'seq-item-ind')?.offset;
    return {
      key: isNode(key) ? String(key.toJSON()) : index,
      start: dash ?? (isNode(key) ? key : value).range?.[0] ?? start,
      value: yamlSpan(value, text),
    };
  });
  return {
    start,
    end: node.flow ? end : (children.at(-1)?.value.end ?? end),
    children,
    isBlock: !node.flow,
  };
}

// Strings that an older YAML parser would take for a boolean or a date are quoted, and none is folded.
const YAML_OPTIONS = {
  lineWidth: 0,
  blockQuote: false,
  doubleQuotedAsJSON: true,
  aliasDuplicateObjects: false,
  compat: 'yaml-1.1',
} as const;

export const YAML_SYNTAX: Syntax = {
  outline(text) {
    const { contents } = yaml().parseDocument(text, { keepSourceTokens: true });
    const span = contents ? yamlSpan(contents, text) : undefined;
    return span?.children && span;
  },
  comments: (text) =>
    [...new (yaml().Lexer)().lex(text)]
      .filter((token) => token.startsWith('#'))
      .map((token) => token.trimEnd()),
  inline(value, old = '') {
    if (typeof value === 'string' && old.startsWith("'") && !/\p{Cc}/u.test(value))
      return `'${value.replaceAll("'", "''")}'`;
    const flow = yaml()
      .stringify([value], {
        ...YAML_OPTIONS,
        collectionStyle: 'flow',
        flowCollectionPadding: false,
      })
      .trim();
    return flow.includes('\n') || (typeof value === 'string' && old.startsWith('"'))
      ? JSON_SYNTAX.inline(value)
      : flow.slice(1, -1);
  },
  spread: (value, indent) =>
    yaml()
      .stringify(value, { ...YAML_OPTIONS, indent: Math.max(2, indent.length) })
      .trimEnd(),
  blank: /(?:\s|#[^\r\n]*)*/y,
};
