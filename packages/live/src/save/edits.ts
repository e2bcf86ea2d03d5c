import type { Key } from '@presetkit/errors';
import { isList, isPlain, ownValue } from '@presetkit/merge-deep';
import { isSame } from '../state/values';

/** With `value` undefined, the key is removed. */
export interface Edit {
  path: Key[];
  value: unknown;
  /** It goes before the item that has its index now. */
  isInserted?: boolean;
}

/** The indexes of items that stay as they are and in their order, from the last to the first. */
function staying(
  before: readonly unknown[],
  after: readonly unknown[],
): [old: number, now: number][] {
  const [old = [], now = []] = [before, after].map((list) =>
    list.map((item) => JSON.stringify(item)),
  );
  const pairs: [number, number][] = [];
  for (let [i, j] = [old.length - 1, now.length - 1]; i >= 0 && j >= 0;) {
    // Of two ways to meet again, the one that passes over fewer items.
    const [inOld, inNow] = [old.lastIndexOf(now[j] ?? '', i), now.lastIndexOf(old[i] ?? '', j)];
    if (inOld === i) pairs.push([i--, j--]);
    else if (inOld < 0 && inNow < 0) [i, j] = [i - 1, j - 1];
    else if (inNow < 0 || (inOld >= 0 && i - inOld <= j - inNow)) i--;
    else j--;
  }
  return pairs;
}

/** From the end to the start, so that no edit moves the item of a later one. */
function listEdits(before: readonly unknown[], after: readonly unknown[], path: Key[]): Edit[] {
  const edits: Edit[] = [];
  let [oldEnd, nowEnd] = [before.length, after.length];
  for (const [old, now] of [...staying(before, after), [-1, -1] as const]) {
    const paired = Math.min(oldEnd - old, nowEnd - now) - 1;
    const at = old + 1 + paired;
    for (let index = oldEnd - 1; index >= at; index--)
      edits.push({ path: [...path, index], value: undefined });
    for (const [offset, value] of after.slice(now + 1 + paired, nowEnd).entries())
      edits.push({ path: [...path, at + offset], value, isInserted: true });
    for (let step = 1; step <= paired; step++)
      edits.push(...editsBetween(before[old + step], after[now + step], [...path, old + step]));
    [oldEnd, nowEnd] = [old, now];
  }
  return edits;
}

/** The smallest edits, so that what doesn't change keeps its text. */
export function editsBetween(before: unknown, after: unknown, path: Key[]): Edit[] {
  if (isSame(before, after)) return [];
  if (isList(before) && isList(after) && before.length > 0 && after.length > 0)
    return listEdits(before, after, path);
  const [old = [], now = []] = [before, after].map((value) =>
    isPlain(value) ? Object.keys(value) : [],
  );
  if (!old.some((key) => now.includes(key))) return [{ path, value: after }];
  const removed = old.filter((key) => !now.includes(key)).reverse();
  return [...removed, ...now].flatMap((key) =>
    editsBetween(ownValue(before, key), ownValue(after, key), [...path, key]),
  );
}
