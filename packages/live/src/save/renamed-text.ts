import {
  movedKeys,
  moveKeys,
  overlap,
  renamePath,
  sharedLength,
  withMove,
  type Rename,
  type Settings,
} from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import type { Key } from '@presetkit/errors';
import { parse } from '@presetkit/formats';
import { valueAt } from '@presetkit/merge-deep';
import { isSet, type Write } from '../state/runtime-layer';
import { isSame, startsWith, withValue } from '../state/values';
import { editText } from './edit-text';
import { JSON_SYNTAX } from './json-syntax';
import { moveEntry } from './move-entry';
import { YAML_SYNTAX } from './yaml-syntax';

/** A file's text, and what it reads as. */
export interface DataText {
  file: string;
  format: 'json' | 'yaml';
  text: string;
  whole: unknown;
}

function withOneMove(data: DataText, move: Rename): DataText | undefined {
  const { file, format, text, whole: before } = data;
  if (valueAt(before, move.from) === undefined) return undefined;
  const syntax = format === 'json' ? JSON_SYNTAX : YAML_SYNTAX;
  const whole = withMove(before, move);
  const checked = (edit: () => string | undefined): string | undefined =>
    orNothing(() => {
      const edited = edit();
      return edited && isSame(parse(edited, file, { format }), whole) ? edited : undefined;
    });
  // Where the value's text would not fit, as a YAML block between brackets, it is written anew.
  const edited =
    checked(() => moveEntry(text, syntax, before, move)) ??
    checked(() => editText(text, syntax, before, whole));
  return edited === undefined ? undefined : { ...data, text: edited, whole };
}

/** The text after the moves of the layer at `base`; or nothing, if they would change other keys too. */
export function withMoves(
  data: DataText,
  base: readonly Key[],
  moves: readonly Rename[],
): DataText | undefined {
  return moves.reduce<DataText | undefined>(
    (last, { from, to }) =>
      last && withOneMove(last, { from: [...base, ...from], to: [...base, ...to] }),
    data,
  );
}

/** `own` without an old key, and without the objects that a move of it would leave empty. */
function withoutOldKey(own: unknown, move: Rename): unknown {
  let path = move.from;
  const isAlone = (outer: Key[]): boolean =>
    outer.length > sharedLength(move) &&
    outer.at(-1) !== '$replace' &&
    Object.keys(valueAt(own, outer) ?? {}).length === 1;
  while (isAlone(path.slice(0, -1))) path = path.slice(0, -1);
  return withValue(own, path, undefined);
}

/**
 * Renames those old keys of a config that would clash with the writes. The others stay as they are written.
 * One that is unset goes from where it stands, since a move would leave the objects around its new place behind.
 */
export function renamedForWrites(
  own: unknown,
  writes: readonly Write[],
  { renames, engineKeys }: Pick<Settings, 'renames' | 'engineKeys'>,
): ReturnType<typeof moveKeys> {
  const inTheWay = renames.filter(({ from, to }) =>
    [from, renamePath(renames, to)].some((one) => writes.some(({ path }) => overlap(one, path))),
  );
  const isUnset = ({ to }: Rename): boolean => {
    const path = to.filter((key) => key !== '$replace');
    return writes.some((write) => !isSet(write) && startsWith(path, write.path));
  };
  const unset = movedKeys(moveKeys(own, inTheWay, engineKeys).moves).filter(isUnset);
  return moveKeys(unset.reduce(withoutOldKey, own), inTheWay, engineKeys);
}
