import { endOfMatch, endOfString } from '../text/tokens';

/** What a text has, told by its signs alone. */
export interface Tally {
  /** Opening brackets. */
  objects: number;
  /** The dots of keys and section names, each of which may make one more object. */
  dots: number;
  /** The deepest nesting of both. */
  depth: number;
  keys: number;
  /** The keys that are not among the few that repeat. */
  names: number;
  /** As many of those as can be in small objects, where each costs V8 a hidden class. */
  classes: number;
  /** YAML's lists and maps that begin on the line of an item, as in `- - a: 1`. */
  compact: number;
  /** Items and keys. */
  values: number;
  /** Backslashes, at each of which a parser adds a piece to its string. */
  escapes: number;
  /** Words, strings and signs. */
  tokens: number;
  characters: number;
  /** The same, apart from blanks and comments. */
  content: number;
}

const FEW_NAMES = 100;
const WORD = /[\w$\u0080-\uffff-]+/y;
const SLASHES = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const SYNTAXES = {
  json: { quotes: `"'`, comment: SLASHES, key: ':', next: ',' },
  code: { quotes: '"\'`', comment: SLASHES, key: ':', next: ',' },
  toml: { quotes: `"'`, comment: /#.*/y, key: '=', next: ',' },
  // A string may be read as JSON or as a list later, so its signs count.
  ini: { quotes: '', comment: /(?<=^|\n)[#;].*/y, key: '=:', next: ',\n' },
  yaml: { quotes: '', comment: /(?!)/y, key: ':', next: ',\n' },
};

export type Syntax = keyof typeof SYNTAXES;

export function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** Counts in one pass, and keeps nothing of the text. */
export function tallyOf(text: string, syntax: Syntax): Tally {
  const { quotes, comment, key, next } = SYNTAXES[syntax];
  const isToml = syntax === 'toml';
  const tally = {
    objects: 0,
    dots: 0,
    depth: 0,
    keys: 0,
    names: 0,
    values: 0,
    tokens: 0,
    content: 0,
  };
  const repeated = new Set<string>();
  let [depth, dots, isHeader, lineStart, lastStart, lastEnd] = [0, 0, false, true, 0, 0];

  // In INI, a line without a `=` is a key too.
  let keysAbove = 0;

  const addKey = (): void => {
    const name = text.slice(lastStart, lastEnd);
    tally.keys++;
    tally.dots += dots;
    dots = 0;
    if (repeated.has(name)) return;
    tally.names++;
    if (repeated.size < FEW_NAMES) repeated.add(name);
  };

  for (let at = 0, end; at < text.length; at = end) {
    const sign = text.charAt(at);
    end = at + 1;
    if (sign === ' ' || sign === '\t' || sign === '\r') continue;
    if (sign === '[' || sign === '{') {
      isHeader ||= lineStart && depth <= 0 && (isToml || syntax === 'ini');
      tally.objects++;
      depth++;
    } else if (sign === ']' || sign === '}') {
      if (--depth <= 0 && isHeader) addKey();
    } else if (sign === '.') dots += Number(isToml || isHeader);
    else if (key.includes(sign)) addKey();
    else if (sign === ',' || sign === '\n') {
      if (syntax === 'ini' && sign === '\n' && !lineStart && tally.keys === keysAbove) addKey();
      if (sign === '\n') keysAbove = tally.keys;
      tally.values += Number(next.includes(sign) && !(lineStart && syntax === 'ini'));
      dots = 0;
      isHeader = false;
    } else if (sign === '/' || sign === '#' || sign === ';') {
      end = Math.max(end, endOfMatch(text, at, comment));
      if (end > at + 1) continue;
    } else {
      const quote = isToml && text.startsWith(sign.repeat(3), at) ? sign.repeat(3) : sign;
      end = quotes.includes(sign)
        ? endOfString(text, at, quote, !isToml || sign === '"')
        : Math.max(end, endOfMatch(text, at, WORD));
      lastStart = at;
      lastEnd = end;
    }
    tally.depth = Math.max(tally.depth, depth + dots);
    lineStart = sign === '\n';
    if (lineStart) continue;
    tally.tokens++;
    tally.content += end - at;
  }
  const classes = Math.min(tally.names, (tally.objects + tally.dots) * FEW_NAMES);
  const compact = syntax === 'yaml' ? countOf(/[-?][ \t]+(?=[-?][ \t]|[^\s:]{1,99}:\s)/g, text) : 0;
  return { ...tally, escapes: countOf(/\\/g, text), classes, compact, characters: text.length };
}
