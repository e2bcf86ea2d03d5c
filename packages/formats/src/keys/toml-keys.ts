import type { SourceText } from '../text/position';
import { appendChild, openChild, type KeyTree } from './key-tree';
import { endOfMatch, endOfString } from '../text/tokens';

const BLANK = /[\s,]+|#.*/y;
const SPACES = /[ \t]*/y;
const BARE_KEY = /[^\s.=\]]+/y;
const SCALAR = /[^\n,\]}#]+/y;
const EXTRA_QUOTES = { '"': /"{1,2}/y, "'": /'{1,2}/y };

/** Is told of each number, boolean, date and time. */
type OnWord = (word: string, offset: number) => void;

/** Finds the keys of valid TOML, of which its parser keeps no record. */
class TomlScanner {
  private at = 0;
  private readonly tableLists = new Set<KeyTree>();

  constructor(
    private readonly text: string,
    private readonly unescape: (token: string) => string,
    private readonly onWord?: OnWord,
  ) {}

  document(): KeyTree {
    const root: KeyTree = { offset: 0 };
    let table = root;
    while (this.next()) {
      if (this.text[this.at] === '[') table = this.header(root);
      else this.pair(table);
    }
    return root;
  }

  /** Moves to the next token, and gives its first character. */
  private next(): string {
    for (let from = -1; from < this.at;) {
      from = this.at;
      this.at = endOfMatch(this.text, from, BLANK);
    }
    return this.text.charAt(this.at);
  }

  private header(root: KeyTree): KeyTree {
    const start = this.at;
    const brackets = this.text[start + 1] === '[' ? 2 : 1;
    this.at += brackets;
    const tree = this.dottedKey(root);
    this.at += brackets;
    if (brackets === 2) {
      this.tableLists.add(tree);
      return appendChild(tree, start);
    }
    return tree;
  }

  private dottedKey(table: KeyTree): KeyTree {
    for (let tree = table; ; this.at++) {
      const start = endOfMatch(this.text, this.at, SPACES);
      const first = this.text.charAt(start);
      const quoted = first === '"' || first === "'";
      const end = quoted
        ? endOfString(this.text, start, first, first === '"')
        : endOfMatch(this.text, start, BARE_KEY);
      const token = this.text.slice(start, end);
      // Under a list of tables, a key belongs to the latest of them.
      const latest =
        this.tableLists.has(tree) && tree.children?.get(String(tree.children.size - 1));
      tree = openChild(latest || tree, quoted ? this.unescape(token) : token, start);
      this.at = endOfMatch(this.text, end, SPACES);
      if (this.text[this.at] !== '.') return tree;
    }
  }

  private pair(table: KeyTree): void {
    const tree = this.dottedKey(table);
    this.at++;
    this.value(tree);
  }

  private value(tree: KeyTree): void {
    const first = this.next();
    if (first === '[' || first === '{') {
      this.at++;
      while (!['', ']', '}'].includes(this.next())) {
        if (first === '[') this.value(appendChild(tree, this.at));
        else this.pair(tree);
      }
      this.at++;
    } else if (first === '"' || first === "'") {
      const multiline = this.text.startsWith(first.repeat(3), this.at);
      this.at = endOfString(this.text, this.at, multiline ? first.repeat(3) : first, first === '"');
      if (multiline) this.at = endOfMatch(this.text, this.at, EXTRA_QUOTES[first]);
    } else {
      const start = this.at;
      this.at = Math.max(endOfMatch(this.text, start, SCALAR), start + 1);
      this.onWord?.(this.text.slice(start, this.at).trimEnd(), start);
    }
  }
}

export function tomlKeys(
  { text }: SourceText,
  unescape: (token: string) => string,
  onWord?: OnWord,
): KeyTree {
  return new TomlScanner(text, unescape, onWord).document();
}
