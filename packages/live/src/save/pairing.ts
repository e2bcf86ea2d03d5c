import type { Key } from '@presetkit/errors';
import { isList, isPlain } from '@presetkit/merge-deep';

/** How the entries of an object or a list carry over into its next version. */
export interface Pairing {
  /** The new value of each old entry that stays. The others are removed. */
  kept: Map<Key, unknown>;
  /** New items, by the index of the old item that they go before. */
  inserted: Map<Key, unknown[]>;
  /** New entries at the end. A list's have no key. */
  added: [key: string | undefined, value: unknown][];
}

/** Gives `lastIndexOf(text, from)` in constant time, as long as `from` never rises. */
function backwardSearch(texts: readonly string[]): (text: string, from: number) => number {
  const positions = new Map<string, number[]>(texts.map((text) => [text, []]));
  for (const [index, text] of texts.entries()) positions.get(text)?.push(index);
  return (text, from) => {
    const left = positions.get(text) ?? [];
    while ((left.at(-1) ?? -1) > from) left.pop();
    return left.at(-1) ?? -1;
  };
}

/** The indexes of the items that stay as they are and in their order. */
function staying(
  before: readonly unknown[],
  after: readonly unknown[],
): [old: number, now: number][] {
  const [old = [], now = []] = [before, after].map((list) =>
    list.map((item) => JSON.stringify(item)),
  );
  const [lastInOld, lastInNow] = [backwardSearch(old), backwardSearch(now)];
  const pairs: [number, number][] = [];
  for (let [i, j] = [old.length - 1, now.length - 1]; i >= 0 && j >= 0;) {
    // Of two ways to meet again, the one that passes over fewer items.
    const [inOld, inNow] = [lastInOld(now[j] ?? '', i), lastInNow(old[i] ?? '', j)];
    if (inOld === i) pairs.push([i--, j--]);
    else if (inOld < 0 && inNow < 0) [i, j] = [i - 1, j - 1];
    else if (inNow < 0 || (inOld >= 0 && i - inOld <= j - inNow)) i--;
    else j--;
  }
  return pairs.reverse();
}

function pairItems(before: readonly unknown[], after: readonly unknown[]): Pairing {
  const pairing: Pairing = { kept: new Map(), inserted: new Map(), added: [] };
  let [old, now] = [0, 0];
  for (const [oldEnd, nowEnd] of [
    ...staying(before, after),
    [before.length, after.length] as const,
  ]) {
    while (old < oldEnd && now < nowEnd) pairing.kept.set(old++, after[now++]);
    const extra = after.slice(now, nowEnd);
    if (oldEnd === before.length) pairing.added = extra.map((item) => [undefined, item]);
    else {
      pairing.kept.set(oldEnd, after[nowEnd]);
      if (extra.length > 0) pairing.inserted.set(oldEnd, extra);
    }
    [old, now] = [oldEnd + 1, nowEnd + 1];
  }
  return pairing;
}

/** Keeps as many entries as it can, so that they keep their text. If none stays, there is no pairing. */
export function pairingOf(before: unknown, after: unknown): Pairing | undefined {
  if (isList(before) && isList(after))
    return before.length > 0 && after.length > 0 ? pairItems(before, after) : undefined;
  if (!isPlain(before) || !isPlain(after)) return undefined;
  const entries = Object.entries(after).filter(([, value]) => value !== undefined);
  const kept = new Map(entries.filter(([key]) => Object.hasOwn(before, key)));
  const added = entries.filter(([key]) => !kept.has(key));
  return kept.size > 0 ? { kept, inserted: new Map(), added } : undefined;
}
