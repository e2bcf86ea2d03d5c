import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Values } from '../model/values';
import { FEW_ENTRIES } from './entry-index';
import type { Around, Replay } from './replay';

/** The value at `path`, if the way there leads through objects alone. */
export function valueInObjects(root: unknown, path: readonly Key[], values: Values): unknown {
  return path.reduce(
    (holder, key) => (values.isPlain(holder) ? ownValue(holder, key) : undefined),
    root,
  );
}

/** A copy of a state with `inner` at `path`, which must lead through objects. */
export function copyWith(
  state: unknown,
  [key, ...rest]: readonly Key[],
  inner: unknown,
  values: Values,
): unknown {
  if (key === undefined) return inner;
  const beside = values.copy({ ...(state as object), [key]: undefined });
  return { ...beside, [key]: copyWith(ownValue(state, key), rest, inner, values) };
}

/**
 * For a list or an object that many entries write: the states around each, with that value empty.
 * They are enough to find where an entry wrote it, and take no longer for a large value.
 */
export function outlinesOf(
  replay: Replay,
  path: readonly Key[],
  values: Values,
): (Around | undefined)[] | undefined {
  const emptied = (value: unknown): unknown =>
    values.isList(value) ? [] : values.isPlain(value) ? {} : undefined;
  const isLong = replay.entries.length > FEW_ENTRIES;
  if (!isLong || !emptied(valueInObjects(replay.stateAt(), path, values))) return undefined;
  let before: unknown;
  return Array.from(replay.drafts(), (draft) => {
    const empty = emptied(valueInObjects(draft, path, values));
    const around = { before, after: empty && copyWith(draft, path, empty, values) };
    before = around.after;
    return around.before && around.after ? around : undefined;
  });
}
