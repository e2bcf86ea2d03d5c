import { handOnHistory } from '../model/histories';
import { movedKeys, moveKeys, pathBefore, quotePath } from '../model/moves';
import { placeOf, siteIn, withLocation, withValue, type Origin, type Warn } from '../model/origin';
import type { Settings } from '../options/settings';

/** A written value under today's names, with an origin that finds a new key at the old one's line. */
export function withNewNames(
  written: unknown,
  origin: Origin,
  { renames, engineKeys }: Pick<Settings, 'renames' | 'engineKeys'>,
  warn: Warn,
): [value: unknown, origin: Origin] {
  if (renames.length === 0) return [written, origin];
  const old = withValue(origin, written);
  // A getter or a proxy may throw.
  const reading = { name: `Reading ${origin.source}`, code: 'LOAD_FAILED' } as const;
  const { value, moves } = withLocation(
    siteIn(old),
    () => moveKeys(written, renames, engineKeys),
    reading,
  );
  if (moves.length === 0) return [written, origin];
  for (const { from, to } of movedKeys(moves)) {
    const summary = `${quotePath(from)} has been renamed to ${quotePath(to)}`;
    warn('RENAMED_KEY', summary, placeOf(siteIn(old, ...from)));
  }
  handOnHistory(written as object, value as object);
  const locate: Origin['locate'] = (path) => old.locate(pathBefore(moves, path));
  return [value, { ...origin, locate, renamed: { moves, locateOld: old.locate } }];
}
