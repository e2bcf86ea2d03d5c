import { renamePath } from '@presetkit/core/internal';
import { formatPath, type Key } from '@presetkit/errors';
import { isDirectiveKey } from '@presetkit/merge-deep';
import type { Slot } from './slot';

/** The known paths below `start` whose keys, in capitals and joined by `separator`, are `name`. */
export function pathsNamed(start: Slot, name: string, separator: string): Key[][] {
  const paths: Key[][] = [];
  const open: [Slot, string][] = [[start, name]];
  for (const [slot, rest] of open) {
    const index = slot.isList ? /^(0|[1-9]\d{0,8})/.exec(rest)?.[0] : undefined;
    for (const word of index === undefined ? slot.beginningsOf(rest, separator) : [index]) {
      for (const key of index === undefined ? slot.keysNamed(word) : [Number(index)]) {
        if (rest === word) paths.push([...slot.path.slice(start.path.length), key]);
        else if (rest.startsWith(word + separator) && !slot.isAtDepthLimit)
          open.push([slot.child(key), rest.slice(word.length + separator.length)]);
      }
    }
  }
  return paths.length > 1 ? withoutOldNames(start, paths) : paths;
}

/** An old and a new key may have one name in capitals, as `log_level` and `logLevel` have. */
function withoutOldNames({ builder, newPath }: Slot, paths: Key[][]): Key[][] {
  const { renames } = builder.settings;
  const current = paths.filter((path) => {
    const whole = [...newPath, ...path];
    return formatPath(renamePath(renames, whole)) === formatPath(whole);
  });
  return current.length > 0 ? current : paths;
}

/** The longest known key that a dotted path starts with. A key may have dots of its own. */
export function firstKeyOf(slot: Slot, dotted: string): string | undefined {
  return slot.beginningsOf(dotted, '.').findLast((key) => slot.has(key));
}

/** The known path that a key such as `db.port` spells. It may lead through a record, and end in a directive. */
export function pathOfDotted(start: Slot, dotted: string): string[] | undefined {
  const path: string[] = [];
  let hasKnownKey = false;
  for (let [slot, rest] = [start, dotted]; !slot.isAtDepthLimit;) {
    const [next = ''] = rest.split('.', 1);
    const known = firstKeyOf(slot, rest);
    const key = known ?? (slot.schema.isRecord || isDirectiveKey(rest) ? next : undefined);
    if (!key) return undefined;
    path.push(key);
    // Records alone would take any name apart, such as a host's.
    hasKnownKey ||= known !== undefined;
    if (key === rest) return hasKnownKey ? path : undefined;
    [slot, rest] = [slot.child(key), rest.slice(key.length + 1)];
  }
  return undefined;
}
