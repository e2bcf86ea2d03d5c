import type { Key } from '@presetkit/errors';
import { isPlain, ownValue } from '@presetkit/merge-deep';
import type { Origin } from '../model/origin';

/** The keys under which `holder` has `path`, where several may be written as one. */
function writtenPath(holder: unknown, path: readonly Key[]): Key[] | undefined {
  if (path.length === 0 || !isPlain(holder)) return holder === undefined ? undefined : [...path];
  for (let length = 1; length <= path.length; length++) {
    const key = path.slice(0, length).join('.');
    const rest = writtenPath(ownValue(holder, key), path.slice(length));
    if (rest) return [key, ...rest];
  }
  const start = `${path.join('.')}.`;
  const first = Object.keys(holder).find((key) => key.startsWith(start));
  return first === undefined ? undefined : [first];
}

/** An INI file may have one key `db.port` for a path of two. This origin finds the line of either form. */
export function withDottedKeys(origin: Origin, written: unknown): Origin {
  return {
    ...origin,
    locate: (path, values) => origin.locate(writtenPath(written, path) ?? path, values),
  };
}
