import type { Key } from '@presetkit/errors';
import type { Settled } from '@presetkit/late';
import { valueAt } from '@presetkit/merge-deep';
import type { Write } from './layer-steps';

/**
 * The writes at a path that is a late value's, or inside one. The step that wrote the late value gets
 * what came of it. `writesBefore` gives the writes at a path before anything was settled.
 */
export function settledWrites(
  { path: own, written, value: whole, uses, variables }: Settled,
  path: Key[],
  writesBefore: (path: Key[]) => Write[],
): Write[] {
  const all = writesBefore(own);
  const index = all.findLastIndex(({ kind }) => kind !== 'engine');
  const { step: writer = { source: 'schema', via: [], wrote: written }, kind = 'engine' } =
    all[index] ?? {};
  const inside = path.slice(own.length);
  const step = {
    ...writer,
    value: valueAt(whole, inside),
    uses,
    ...(variables.length > 0 && { variables }),
  };
  // Inside, the late value shows as having taken away what was there. Its lists have only new items.
  const isOwn = (one: Write): boolean =>
    one.step.source === writer.source && one.step.wrote === undefined;
  const earlier =
    inside.length === 0
      ? all.slice(0, Math.max(index, 0))
      : inside.some((key) => typeof key === 'number')
        ? []
        : writesBefore(path).filter((one) => !isOwn(one));
  const isSet = inside.length === 0 || step.value !== undefined || earlier.length > 0;
  return isSet ? [...earlier, { step, kind, isChange: () => true }] : [];
}
