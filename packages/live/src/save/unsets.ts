import { formatPath, type Key } from '@presetkit/errors';
import { isList, valueAt } from '@presetkit/merge-deep';
import { cannotSave } from '../state/destination';
import { PathSet } from '../state/path-set';
import type { Loaded } from '../state/reading';
import { isSet, type Write } from '../state/runtime-layer';
import { withValue } from '../state/values';
import { layerSteps, writtenPath, type Target } from './target';

/** The target's config without the keys that are unset. One that it doesn't have is no error. */
export function withoutUnset({ own, file }: Target, writes: readonly Write[]): unknown {
  const copies = new Set<unknown>();
  return writes.reduce((rest, write) => {
    const { path } = write;
    const at = writtenPath(rest, path);
    if (isSet(write) || valueAt(rest, at) === undefined) return rest;
    if (isList(valueAt(rest, at.slice(0, -1))))
      throw cannotSave(`${formatPath(path)} is an item of a list, and not a key`, { file, path });
    return withValue(rest, at, undefined, copies);
  }, own);
}

/** The unset keys that are still set by a stronger source, or elsewhere in the target, as in its `$env`. */
export function stillSet(
  { isOwn }: Pick<Target, 'isOwn'>,
  writes: readonly Write[],
  [lower, whole]: [Loaded, Loaded],
): Key[][] {
  const set = new PathSet(writes.filter(isSet).map(({ path }) => path));
  const isStillSet = (path: Key[]): boolean => {
    if (valueAt(whole.config, path) === undefined) return false;
    const steps = layerSteps(lower, path);
    return (
      layerSteps(whole, path).length > steps.length || (!set.hasWithin(path) && steps.some(isOwn))
    );
  };
  return writes.filter((write) => !isSet(write) && isStillSet(write.path)).map(({ path }) => path);
}

/** Refuses a config that would not be valid without the unset keys, and gives those that are `stillSet`. */
export async function checkUnsets(
  target: Target,
  own: unknown,
  writes: readonly Write[],
): Promise<Key[][]> {
  if (writes.every(isSet)) return [];
  const whole = await target.preview(own, 'whole').load(writes);
  return stillSet(target, writes, [await target.preview(own).load(writes), whole]);
}
