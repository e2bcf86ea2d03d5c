const LONGEST_WORD = 100;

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
