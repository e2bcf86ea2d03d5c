import type { SourceText } from '../text/position';
import { addChild, appendChild, setChild, type KeyTree } from './key-tree';
import { endOfMatch, endOfString } from '../text/tokens';

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const WORD = /[^\s{}[\]:,/"']+/y;

/** The offset of the first token from `start` on. */
export function skipBlanks(text: string, start: number): number {
  let at = start;
  for (let next = endOfMatch(text, at, BLANK); next > at; next = endOfMatch(text, at, BLANK))
    at = next;
  return at;
}

interface Open {
  tree: KeyTree;
  isList: boolean;
  /** How many keys of `inside` lead to it, or -1 if it is off their way. */
  matched: number;
}

/** What to look for in a text that is parsed, and not asked for its lines. */
export interface Checks {
  inside: readonly string[];
  onWord(word: string, offset: number): void;
}

/**
 * Finds the keys of valid JSON, JSONC or JSON5. `unescape` reads a quoted or bare key that has a
 * backslash in it. With `checks` it keeps no key for longer than it takes to refuse a duplicate,
 * which the parsers let through.
 */
export function jsonKeys(
  source: SourceText,
  unescape: (token: string) => string,
  checks?: Checks,
): KeyTree {
  const { text } = source;
  const { inside = [] } = checks ?? {};
  const root: KeyTree = { offset: skipBlanks(text, 0) };
  const open: Open[] = [];
  // The key whose value comes next.
  let pending: KeyTree | undefined = root;
  let matched = 0;

  for (let at = root.offset, end; at < text.length; at = skipBlanks(text, end)) {
    const first = text.charAt(at);
    const quoted = first === '"' || first === "'";
    end = quoted
      ? endOfString(text, at, first, true)
      : Math.max(endOfMatch(text, at, WORD), at + 1);
    if (first === ':' || first === ',') continue;
    const parent = open.at(-1);
    if (first === '}' || first === ']') {
      const closed = open.pop();
      if (checks && closed) closed.tree.children = undefined;
    } else if (pending || parent?.isList) {
      if (parent?.isList) matched = parent.matched;
      const tree = pending ?? (checks ? { offset: at } : appendChild(parent?.tree ?? root, at));
      if (first === '{' || first === '[') open.push({ tree, isList: first === '[', matched });
      else if (!quoted && matched === inside.length) checks?.onWord(text.slice(at, end), at);
      pending = undefined;
    } else if (parent) {
      const token = text.slice(at, end);
      const key = token.includes('\\') ? unescape(token) : quoted ? token.slice(1, -1) : token;
      matched = parent.matched;
      if (matched >= 0 && matched < inside.length)
        matched = key === inside[matched] ? matched + 1 : -1;
      // "//" is how a package.json has comments, so it may repeat.
      pending =
        checks && matched >= 0 && key !== '//'
          ? addChild(source, parent.tree, key, at)
          : setChild(parent.tree, key, at);
    }
  }
  return root;
}
