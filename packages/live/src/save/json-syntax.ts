import type * as Jsonc from 'jsonc-parser';
import type { Entry, Span, Syntax } from './syntax';

const jsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;

function spanOf({ type, offset, length, children = [] }: Jsonc.Node): Span {
  const span = { start: offset, end: offset + length };
  if (type !== 'object' && type !== 'array') return span;
  const entry = (node: Jsonc.Node, index: number): Entry => {
    const [key, value = node] = type === 'object' ? (node.children ?? []) : [];
    return { key: key ? String(key.value) : index, start: node.offset, value: spanOf(value) };
  };
  return { ...span, entries: children.map(entry) };
}

export const JSON_SYNTAX: Syntax = {
  outline(text) {
    const root = jsonc().parseTree(text, [], { allowTrailingComma: true });
    return { root: root && spanOf(root), blockScalars: [] };
  },
  unitOf: (text) => /(?<![^\r\n])[ \t]+(?=[^\s*/])/.exec(text)?.[0] ?? '  ',
  comments(text) {
    const scanner = jsonc().createScanner(text);
    const comments: string[] = [];
    while (scanner.getPosition() < text.length) {
      scanner.scan();
      const start = scanner.getTokenOffset();
      if (text[start] === '/') comments.push(text.slice(start, scanner.getPosition()));
    }
    return comments;
  },
  inline: (value) =>
    JSON.stringify(value, null, 1)
      .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
      .replace(/\n */g, ' '),
  spread: (value, unit) => JSON.stringify(value, null, unit),
  spreadsInBrackets: true,
  blank: /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y,
};
