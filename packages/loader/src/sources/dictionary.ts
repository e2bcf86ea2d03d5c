import { types } from 'node:util';
import { overlap, type ConfigBuilder, type Rename } from '@presetkit/core/internal';
import { describeValue, formatPath, is, PresetkitError, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import { runUserCode, type Task } from '@presetkit/task';
import { Slot } from '../text/slot';
import { write } from '../text/write';

export type Dictionary = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

/** A path, and then the names that `renamed` leads to it from, the latest first. */
function namesOf(path: Key[], renames: readonly Rename[]): Key[][] {
  const before = (name: Key[], { from, to }: Rename): Key[][] =>
    name.length >= to.length && overlap(to, name)
      ? [
          [
            ...from.map((key, at) => (key === '*' ? (name[at] ?? key) : key)),
            ...name.slice(to.length),
          ],
        ]
      : [];
  return renames.reduceRight(
    (names, rename) => [...names, ...names.flatMap((name) => before(name, rename))],
    [path],
  );
}

/** Writes each known path for which the dictionary has a key. Its other keys may be another program's. */
export function* addDictionary(
  builder: ConfigBuilder,
  name: string,
  read: () => unknown,
  keyOf: (path: string[]) => string | undefined,
): Task<void> {
  const who = { name: `The source "${name}"`, code: 'LOAD_FAILED' } as const;
  const values = yield* runUserCode(builder.sync, who, read);
  if (!is.object[1](values))
    throw new PresetkitError(
      'LOAD_FAILED',
      `${who.name} must give an object or a Map, not ${describeValue(values)}`,
    );
  // All are listed before any is written, since a write changes what is known.
  const paths = [...Slot.root(builder).descendants()].map(({ path }) => path);
  const { renames } = builder.settings;
  const known = new Set(renames.length > 0 ? paths.map(formatPath) : []);
  for (const current of paths) {
    for (const path of namesOf(current, renames)) {
      // An old name that is still a path, as `server` of `server.host`, has its own turn.
      if (path !== current && known.has(formatPath(path))) continue;
      const key = yield* runUserCode(builder.sync, who, () => keyOf(path.map(String)));
      if (typeof key !== 'string') continue;
      const value: unknown = types.isMap(values) ? values.get(key) : ownValue(values, key);
      if (value === undefined) continue;
      yield* write(builder, { source: `${name} ${key}` }, path, value);
      break;
    }
  }
}
