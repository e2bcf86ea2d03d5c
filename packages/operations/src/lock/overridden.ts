import { redactorOf, type RunRedactor } from '@presetkit/core/internal';
import { isPlain } from '@presetkit/merge-deep';
import { sideOf, wrote, type Change } from '../values/changes';
import { leavesOf } from '../values/leaves';
import { presetFinder } from '../values/presets';
import { canonical, type Entry, type LiveEntry } from '../values/record';
import { shown, type Loaded } from '../values/shown';
import { hasItemsOf, sharedPaths, writesAt } from '../values/writes';
import { secretsInLock, withoutLocked } from './locked-secrets';
import { NEEDED } from './shared-load';

type Values = Record<'values' | 'overridden', Map<string, Entry>>;

/** What the presets give at each key that the project then sets or removes. */
export function* overriddenIn(result: Loaded, cwd: string): Generator<LiveEntry> {
  const presetOf = presetFinder(result, cwd);
  const redactor = redactorOf(result);
  for (const path of sharedPaths(result.layers.map(({ value }) => value))) {
    const writes = writesAt(result, path);
    const preset = writes.findLast(({ chain }) => presetOf(chain));
    const own = writes.at(-1);
    if (!preset || !own || own === preset || own.source === NEEDED) continue;
    const [given, final] = [preset.last.value, own.last.value];
    const isAddedTo =
      hasItemsOf(final, given) &&
      canonical(shown(result, final)) !== canonical(shown(result, own.last.wrote));
    if (given === undefined || isAddedTo) continue;
    // A preset may have put a secret option at any key. No digest is taken, since one of a short value can be guessed.
    const value = shown(result, redactor ? redactor.maskValue(given, path, true) : given);
    const { source, file, line } = preset;
    if (!isPlain(value)) yield { keys: path, value, source, file, line };
    else
      for (const [keys, leaf] of leavesOf(value, path)) {
        const at = writesAt(result, keys).findLast(({ chain }) => presetOf(chain)) ?? preset;
        yield { keys, value: leaf, source: at.source, file: at.file, line: at.line };
      }
  }
}

/** The presets' changes since a lock, but for those among `changes`, which reach the config. */
export function overriddenChanges(
  locked: Values,
  current: Values,
  changes: Change[],
  redactor: RunRedactor | undefined,
): Change[] {
  const changed = new Set(changes.map(({ path }) => path));
  const paths = new Set([...locked.overridden.keys(), ...current.overridden.keys()]);
  const found = [...paths].sort().flatMap((path): Change[] => {
    const [before, after] = [locked.overridden.get(path), current.overridden.get(path)];
    const { source } = (after ?? before) as Entry;
    // Without a record on one side, only that side's sources can tell that the preset did not set the key.
    const other = (before ? current : locked).values.get(path);
    const isChange =
      before && after
        ? canonical(before.value) !== canonical(after.value)
        : other !== undefined && !wrote(other, source);
    if (!isChange || changed.has(path)) return [];
    const sides = {
      ...(before && { before: sideOf(before) }),
      ...(after && { after: sideOf(after) }),
    };
    return [{ path, ...sides, causes: [source] }];
  });
  const exposed = secretsInLock(
    { values: locked.overridden },
    { values: current.overridden },
    redactor,
  );
  return withoutLocked(found, 'before', exposed);
}
