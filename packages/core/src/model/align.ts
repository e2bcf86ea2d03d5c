import type { Key } from '@presetkit/errors';
import { hasRoom } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { Values } from './values';

/** Which item of an earlier list each item of a later one is. */
export interface Alignment {
  /** The earlier index, unless the item is new. */
  from: (number | undefined)[];
  /** Whether the item is equal to the earlier one, as opposed to standing in its place. */
  unchanged: boolean[];
  /** The items that are taken for an earlier one only because they resemble it, or have its place. */
  guessed: Set<number>;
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

const MOST_PAIRS_COMPARED = 40_000;
const SURE = 2;

/** Above 0 if `now` may be `old` after a change, and from `SURE` up if it is known to be. */
function likeness(old: unknown, now: unknown, values: Values): number {
  const id = values.forms?.identify(old);
  if (id !== undefined && id === values.forms?.identify(now)) return SURE + 1;
  if (values.isPlain(old) && values.isPlain(now)) {
    const keys = Object.keys(old);
    const kept = keys.filter((key) => values.equal(old[key], ownValue(now, key))).length;
    return kept > 0 && kept === keys.length ? SURE : kept / keys.length || 0;
  }
  // An entry such as `[id, options]` is known by its id.
  const [a, b] = [old, now].map((item) => (values.isList(item) ? item[0] : item));
  return a !== undefined && values.equal(a, b) ? SURE : 0;
}

const LONG_LIST = 20_000;

/** Whether the heap has room to match so many items by their content. */
export const canMatch = (items: number): boolean =>
  items < LONG_LIST || hasRoom('aligning', { values: items });

/** Aligns only the items with which both lists begin or end, which takes little memory. */
function alignEnds(before: unknown[], after: unknown[], values: Values): Alignment {
  const from: Alignment['from'] = [];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  for (; head < shorter && values.equal(before[head], after[head]); head++) from[head] = head;
  for (let n = 1; head + n <= shorter && values.equal(before.at(-n), after.at(-n)); n++)
    from[after.length - n] = before.length - n;
  return { from, unchanged: from.map(() => true), guessed: new Set() };
}

/** Aligns by content alone, so it holds whichever merger or hook changed the list. */
export function align(before: unknown[], after: unknown[], values: Values): Alignment {
  const cached = alignments.get(after);
  if (cached?.before === before) return cached.alignment;
  if (!canMatch(before.length + after.length)) return alignEnds(before, after, values);
  const [old = [], now = []] = [before, after].map((list) =>
    Array.from(list, (item) => values.fingerprint(item)),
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
  const guessed = new Set<number>();
  const open = [...from.keys()].filter((index) => from[index] === undefined);
  const pairs = (open.length * left.size > MOST_PAIRS_COMPARED ? [] : open)
    .flatMap((index) =>
      [...left].map((earlier) => ({
        index,
        earlier,
        score: likeness(before[earlier], after[index], values),
      })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || a.index - b.index || a.earlier - b.earlier);
  for (const { index, earlier, score } of pairs) {
    if (from[index] !== undefined || !left.delete(earlier)) continue;
    from[index] = earlier;
    if (score < SURE) guessed.add(index);
  }

  let place = 0;
  for (const [index, known] of from.entries()) {
    if (known !== undefined) place = known + 1;
    else if (left.delete(place)) {
      from[index] = place++;
      guessed.add(index);
    }
  }
  const alignment = { from, unchanged, guessed };
  alignments.set(after, { before, alignment });
  return alignment;
}

/** Whether the list item at the first `length` keys of a path is known to be new, however it looks. */
export type IsAdded = (length: number, isGuessed: boolean) => boolean;

/** The path in `before` of what is at `path` in `after`; none if it is inside a new list item. */
export function traceBack(
  before: unknown,
  after: unknown,
  path: readonly Key[],
  values: Values,
  isAdded?: IsAdded,
): Key[] | undefined {
  const earlier: Key[] = [];
  let [old, now] = [before, after];
  for (const [depth, key] of path.entries()) {
    if (values.forms?.isShortFor(old, now, key)) {
      now = ownValue(now, key);
      continue;
    }
    const isItem =
      Array.isArray(old) && Array.isArray(now) && Object.hasOwn(now, key) && key !== 'length';
    const alignment = isItem ? align(old as unknown[], now as unknown[], values) : undefined;
    const oldKey = alignment ? alignment.from[Number(key)] : key;
    if (oldKey === undefined) return undefined;
    const isChanged = alignment && !alignment.unchanged[Number(key)];
    if (isChanged && isAdded?.(depth + 1, alignment.guessed.has(Number(key)))) return undefined;
    earlier.push(oldKey);
    [old, now] = [ownValue(old, oldKey), ownValue(now, key)];
  }
  return earlier;
}
