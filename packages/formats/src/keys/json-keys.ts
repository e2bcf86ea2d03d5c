import type { SourceText } from '../text/position';
import { addChild, appendChild, setChild, type KeyTree } from './key-tree';
import { endOfMatch, endOfString } from './tokens';

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const WORD = /[^\s{}[\]:,/"']+/y;

/** The offset of the first token from `start` on. */
export function skipBlanks(text: string, start: number): number {
  let at = start;
  for (let next = endOfMatch(text, at, BLANK); next > at; next = endOfMatch(text, at, BLANK))
    at = next;
  return at;
}

/**
 * Finds the keys of valid JSON, JSONC or JSON5, and refuses a duplicate, which their parsers let
 * through. `unescape` reads a quoted or bare key that has a backslash in it.
 */
export function jsonKeys(source: SourceText, unescape: (token: string) => string): KeyTree {
  const { text } = source;
  const root: KeyTree = { offset: skipBlanks(text, 0) };
  const open: { tree: KeyTree; isList: boolean }[] = [];
  // The key whose value comes next.
  let pending: KeyTree | undefined = root;

  for (let at = root.offset, end; at < text.length; at = skipBlanks(text, end)) {
    const first = text.charAt(at);
    const quoted = first === '"' || first === "'";
    end = quoted
      ? endOfString(text, at, first, true)
      : Math.max(endOfMatch(text, at, WORD), at + 1);
    if (first === ':' || first === ',') continue;
    const parent = open.at(-1);
    if (first === '}' || first === ']') {
      open.pop();
    } else if (pending || parent?.isList) {
      const tree = pending ?? appendChild(parent?.tree ?? root, at);
      if (first === '{' || first === '[') open.push({ tree, isList: first === '[' });
      pending = undefined;
    } else if (parent) {
      const token = text.slice(at, end);
      const key = token.includes('\\') ? unescape(token) : quoted ? token.slice(1, -1) : token;
      // "//" is how a package.json has comments, so it may repeat.
      pending =
        key === '//' ? setChild(parent.tree, key, at) : addChild(source, parent.tree, key, at);
    }
  }
  return root;
}
