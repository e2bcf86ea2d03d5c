import { formatPath, PresetkitError, type Key } from '@presetkit/errors';
import { isDirective, isList, isPlain, valueAt } from '@presetkit/merge-deep';
import type { Base, Write } from '../state/runtime-layer';
import type { Current } from '../state/state';
import { isSame } from '../state/values';
import { writableSource, writtenPath, type Target } from './target';

type Read = Pick<Current, 'reading' | 'result'>;

/** What the writable source's own layer has at a path. */
function ownAt({ reading, result }: Read, path: readonly Key[]): unknown {
  const source = writableSource(reading.sources);
  const { configFile } = reading;
  const own = result.layers.findLast(
    ({ source: name, file, via }) =>
      via.length === 0 && (source ? name === source.name : file && file === configFile),
  )?.value;
  const value = valueAt(own, writtenPath(own, path));
  return isDirective(value) && value.$replace !== undefined ? value.$replace : value;
}

/**
 * What a write at `path` relies on. That is more than the value there if the path leads through a
 * list, whose items may move, or through a value that the write would make an object.
 */
export function baseFor(read: Read, path: readonly Key[]): Base {
  for (let depth = 1; depth < path.length; depth++) {
    const holder = ownAt(read, path.slice(0, depth));
    if (holder === undefined || isPlain(holder)) continue;
    const start = path.slice(0, isList(holder) ? depth + 1 : depth);
    return { path: start, value: ownAt(read, start) };
  }
  return { path: [...path], value: ownAt(read, path) };
}

export function refuseConflicts(
  writes: readonly Write[],
  read: Read,
  { name, file }: Target,
): void {
  const holds = (base: Base): boolean => isSame(base, baseFor(read, base.path));
  const conflicts = writes.filter(
    ({ path, bases, value }) => !bases.every(holds) && !isSame(value, ownAt(read, path)),
  );
  if (conflicts.length === 0) return;
  const paths = conflicts.map(({ path }) => formatPath(path));
  throw new PresetkitError(
    'SAVE_CONFLICT',
    `Someone else has changed ${paths.join(', ')}${file ? '' : ` in ${name}`} since it was set`,
    {
      file,
      cwd: read.reading.options.cwd,
      data: { paths },
      hint: 'Nothing was written. Keep their value with store.delete(path), or yours with store.save({ force: true }).',
    },
  );
}
