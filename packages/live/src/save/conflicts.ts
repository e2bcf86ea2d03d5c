import { moveKeys } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import { formatPath, PresetkitError, type Key } from '@presetkit/errors';
import { isDirective, isList, isPlain, valueAt } from '@presetkit/merge-deep';
import { isSet, type Base, type Write } from '../state/runtime-layer';
import type { Current } from '../state/state';
import { isSame } from '../state/values';
import { writtenPath, type Target } from './target';

type Read = Pick<Current, 'reading' | 'result'>;

/** The target's own config, as it was read. Its keys have today's names, as the paths of writes have. */
export function ownLayer({ reading, result }: Read): unknown {
  const destination = orNothing(() => reading.destination);
  if (!destination) return undefined;
  if (destination.file !== undefined) {
    const { file, inside = [] } = destination;
    const { renames, engineKeys } = reading.session.settings;
    return moveKeys(valueAt(reading.session.known(file, inside), inside), renames, engineKeys)
      .value;
  }
  return result.layers.findLast(
    ({ source, via }) => via.length === 0 && source === destination.source.name,
  )?.value;
}

export function ownAt(own: unknown, path: readonly Key[]): unknown {
  const value = valueAt(own, writtenPath(own, path));
  return isDirective(value) && value.$replace !== undefined ? value.$replace : value;
}

/**
 * What a write at `path` relies on. That is more than the value there if the path leads through a
 * list, whose items may move, or through a value that the write would make an object.
 */
export function baseFor(own: unknown, path: readonly Key[]): Base {
  for (let depth = 1; depth < path.length; depth++) {
    const holder = ownAt(own, path.slice(0, depth));
    if (holder === undefined || isPlain(holder)) continue;
    const start = path.slice(0, isList(holder) ? depth + 1 : depth);
    return { path: start, value: ownAt(own, start) };
  }
  return { path: [...path], value: ownAt(own, path) };
}

export function refuseConflicts(
  writes: readonly Write[],
  read: Read,
  { name, file }: Target,
): void {
  const own = ownLayer(read);
  const holds = (base: Base): boolean => isSame(base, baseFor(own, base.path));
  const conflicts = writes.filter(
    ({ path, bases, value }) => !bases.every(holds) && !isSame(value, ownAt(own, path)),
  );
  if (conflicts.length === 0) return;
  const paths = conflicts.map(({ path }) => formatPath(path));
  throw new PresetkitError(
    'SAVE_CONFLICT',
    `Someone else has changed ${paths.join(', ')}${file ? '' : ` in ${name}`} since it was ${conflicts.some(isSet) ? 'set' : 'unset'}`,
    {
      file,
      cwd: read.reading.options.cwd,
      data: { paths },
      hint: 'Nothing was written. Keep their value with store.delete(path), or yours with store.save({ force: true }).',
    },
  );
}
