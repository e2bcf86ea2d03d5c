import { endOfMatch, endOfString } from './tokens';

const WORD = /[^\s{}[\]:,"']+/y;
const COLON = /\s*:/y;

/**
 * Text in brackets is JSON, so that a slip in it is reported, unless it has what only YAML has: a
 * `#` comment, single quotes or a bare key. It stays JSON if YAML would misread a `//` comment or `a:1`.
 */
function bracketed(text: string): 'json' | 'yaml' {
  let format: 'json' | 'yaml' = 'json';
  const tokens = /[^\s{}[\]:,]/g;
  for (let last: number; tokens.test(text); tokens.lastIndex = last) {
    const at = tokens.lastIndex - 1;
    const sign = text.charAt(at);
    const isValue = text.charAt(at - 1) === ':';
    if (sign === '"' || sign === "'") last = endOfString(text, at, sign, sign === '"');
    else last = endOfMatch(text, at, sign === '#' ? /#.*/y : WORD);
    if (sign === '#' || sign === "'") format = 'yaml';
    else if (sign === '/' && !isValue && /[/*]/.test(text.charAt(at + 1))) return 'json';
    else if (sign !== '"' && /[{,]/.test(signBefore(text, at))) {
      const end = endOfMatch(text, last, COLON);
      if (end > last && /\s/.test(text.charAt(end))) format = 'yaml';
      else if (end > last) return 'json';
    }
  }
  return format;
}

function signBefore(text: string, offset: number): string {
  let at = offset - 1;
  while (/\s/.test(text.charAt(at))) at--;
  return text.charAt(at);
}

/** The format of a file without an extension. Its first significant line says if it is INI, or in brackets. */
export function sniff(text: string): 'json' | 'yaml' | 'ini' {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/\S[^\r\n]*/g))
    if (!line.startsWith('#') && lines.push(line.trimEnd()) === 2) break;
  const [first = '', second] = lines;
  if (/^\/[/*]/.test(first)) return 'json';
  if (/^\[[^\]{[,]+\]\s*([;#].*)?$/.test(first) && (second || !first.includes('"'))) return 'ini';
  if (/^[{[]/.test(first)) return bracketed(text);
  return /^(;|(?!- )[^:=]+=)/.test(first) ? 'ini' : 'yaml';
}
