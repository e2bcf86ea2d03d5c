import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Data } from '../fold/data';
import { remember } from '../resolve/disk';

/** Which item of an earlier list each item of a later one is. */
export interface Alignment {
  /** The earlier index, unless the item is new. */
  from: (number | undefined)[];
  /** Whether the item is equal to the earlier one, as opposed to standing in its place. */
  unchanged: boolean[];
}

// The lists that `explain` aligns are copies that nothing changes.
const alignments = new WeakMap<unknown[], { before: unknown[]; alignment: Alignment }>();

/** Positions by fingerprint, the last first, so that `pop` takes them in order. */
export function positionsOf(ids: string[], positions: number[]): Map<string | undefined, number[]> {
  const found = new Map<string | undefined, number[]>();
  for (const position of positions.toReversed())
    remember(found, ids[position], () => []).push(position);
  return found;
}

/** Aligns by content alone, so it holds whichever merger or hook changed the list. */
export function align(before: unknown[], after: unknown[], data: Data): Alignment {
  const cached = alignments.get(after);
  if (cached?.before === before) return cached.alignment;
  const [old = [], now = []] = [before, after].map((list) =>
    Array.from(list, (item) => data.fingerprint(item)),
  );
  const from: Alignment['from'] = now.map(() => undefined);
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  for (; head < shorter && old[head] === now[head]; head++) from[head] = head;
  for (; head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail); tail++)
    from[now.length - 1 - tail] = old.length - 1 - tail;

  const free = positionsOf(old, [...old.keys()].slice(head, old.length - tail));
  for (let index = head; index < now.length - tail; index++)
    from[index] = free.get(now[index])?.pop();
  const unchanged = from.map((index) => index !== undefined);

  const left = new Set([...free.values()].flat());
  let place = 0;
  for (const [index, known] of from.entries()) {
    if (known !== undefined) place = known + 1;
    else if (left.delete(place)) from[index] = place++;
  }
  const alignment = { from, unchanged };
  alignments.set(after, { before, alignment });
  return alignment;
}

/** The path in `before` of what is at `path` in `after`; none if it is inside a new list item. */
export function traceBack(
  before: unknown,
  after: unknown,
  path: readonly Key[],
  data: Data,
): Key[] | undefined {
  const earlier: Key[] = [];
  let [old, now] = [before, after];
  for (const key of path) {
    const isItem =
      Array.isArray(old) && Array.isArray(now) && Object.hasOwn(now, key) && key !== 'length';
    const oldKey = isItem ? align(old as unknown[], now as unknown[], data).from[Number(key)] : key;
    if (oldKey === undefined) return undefined;
    earlier.push(oldKey);
    [old, now] = [ownValue(old, oldKey), ownValue(now, key)];
  }
  return earlier;
}
