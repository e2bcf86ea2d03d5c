const LONGEST_WORD = 100;
const MOST_FULL_SEARCHES = 20;
const FEW_CANDIDATES = 50;

/** The number of insertions, removals, changes and swaps of neighbours between two words. */
function distance(a: string, b: string): number {
  let twoUp: number[] = [];
  let up = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (up[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (up[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoUp[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoUp, up] = [up, row];
  }
  return up[b.length] ?? 0;
}

const fold = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');

/** The candidate that `word` most likely misspells, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(word);
  if (wanted.length > LONGEST_WORD) return undefined;
  let allowed = Math.min(3, Math.floor(wanted.length / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (candidate === word || Math.abs(folded.length - wanted.length) > allowed) continue;
    const found = distance(wanted, folded);
    if (found <= allowed) [best, allowed] = [candidate, found - 1];
  }
  return best;
}

/** A hint that names the nearest candidate, if any is near enough. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const best = closest(word, candidates);
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

/** A word, and each that lacks one of its letters. Two words that are one slip apart share one of these. */
function shortenings(word: string): string[] {
  const folded = fold(word);
  if (folded.length > LONGEST_WORD) return [];
  const without = (_: unknown, at: number): string => folded.slice(0, at) + folded.slice(at + 1);
  return [folded, ...Array.from({ length: folded.length }, without)];
}

/**
 * `closest` for many words. Comparing each with each candidate would take quadratic time, so
 * after the first few it looks only among the candidates that are about one slip away.
 */
export class Speller {
  private searches = 0;
  private index: Map<string, string[]> | undefined;

  constructor(private readonly candidates: readonly string[]) {}

  closest(word: string): string | undefined {
    return closest(word, this.near(word));
  }

  didYouMean(word: string): string | undefined {
    return didYouMean(word, this.near(word));
  }

  private near(word: string): Iterable<string> {
    const { candidates } = this;
    if (candidates.length <= FEW_CANDIDATES || ++this.searches <= MOST_FULL_SEARCHES)
      return candidates;
    const index = (this.index ??= new Map<string, string[]>());
    for (const candidate of index.size === 0 ? candidates : []) {
      for (const short of shortenings(candidate)) {
        const alike = index.get(short);
        if (!alike) index.set(short, [candidate]);
        else if (alike.length < FEW_CANDIDATES) alike.push(candidate);
      }
    }
    return new Set(shortenings(word).flatMap((short) => index.get(short) ?? []));
  }
}
