import { types } from 'node:util';
import type { ConfigBuilder } from '@presetkit/core/internal';
import { describeValue, is, PresetkitError } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import { runUserCode, type Task } from '@presetkit/task';
import { Slot } from '../text/slot';
import { write } from '../text/write';

export type Dictionary = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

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
  for (const { path } of [...Slot.root(builder).descendants()]) {
    const key = yield* runUserCode(builder.sync, who, () => keyOf(path.map(String)));
    if (typeof key !== 'string') continue;
    const value: unknown = types.isMap(values) ? values.get(key) : ownValue(values, key);
    if (value !== undefined) yield* write(builder, { source: `${name} ${key}` }, path, value);
  }
}
