import { MASK } from './secret-paths';

/** A key at the start of a line, but not the `user:` or the `c2VjcmV0=` of a value that spans lines. */
const KEY =
  /^\s*(?:[-{,]\s*)?(?:(["'])[\w.$-]+\1\s*[:=]\s*|[\w.$-]+(?::\s+|\s+=\s*|=(?=["']?[^\s="',])))/;

/** What else to hide in a line after a run has failed: all `values`, if its file could not be read; or a preset's `options`. */
export type Doubt = 'values' | 'options';

type Masker = (text: string) => string;

/** A shorter secret is masked only as a whole word, or little of a message would be left. */
const SHORTEST_FRAGMENT = 4;

/** Makes a function that masks each of `secrets` inside any text, the longest first. */
export function maskerOf(secrets: readonly string[]): Masker {
  const sorted = secrets.filter(Boolean).sort((a, b) => b.length - a.length);
  const patterns = sorted.map((secret) => {
    const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return secret.length < SHORTEST_FRAGMENT ? `(?<!\\w)${literal}(?!\\w)` : literal;
  });
  const pattern = new RegExp(patterns.join('|') || '(?!)', 'g');
  return (text) => text.replace(pattern, MASK);
}

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** A line of a file without what follows one of the secrets' `names`, however that is written. */
export function maskSourceLine(line: string, names: string[], mask: Masker, doubt?: Doubt): string {
  if (doubt === 'values') return mask(KEY.exec(line)?.[0] ?? /^\s*/.exec(line)?.[0] ?? '') + MASK;
  const options = doubt ? line.indexOf('{', Math.max(line.indexOf('['), 0) + 1) : -1;
  if (options > 0) return maskSourceLine(`${line.slice(0, options + 1)} ${MASK}`, names, mask);
  const wanted = names.map(letters).filter(Boolean);
  for (const { 0: word, index } of line.matchAll(/[\p{L}\d_-]+["'`\]]*\s*[:=]\s*/gu))
    if (wanted.some((name) => letters(word).endsWith(name)))
      return mask(line.slice(0, index + word.length)) + MASK;
  return mask(line);
}
