/** The offset just past the quoted string that opens at `start`, or the end of the text. */
export function endOfString(text: string, start: number, quote: string, escapes: boolean): number {
  for (let at = start + quote.length; at < text.length; at++) {
    if (escapes && text[at] === '\\') at++;
    else if (text.startsWith(quote, at)) return at + quote.length;
  }
  return text.length;
}

/** The offset just past what the sticky `pattern` matches at `start`, or `start`. */
export function endOfMatch(text: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}
