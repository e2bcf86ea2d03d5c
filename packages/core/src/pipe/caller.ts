import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file whose code is calling `fn` right now, if the stack tells. */
export function callerOf(fn: (...args: never[]) => unknown): string | undefined {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, fn);
  const [, frame = ''] = String(holder.stack).split('\n');
  const [, named, bare] = /\((.*):\d+:\d+\)$|at (?:async )?(.*):\d+:\d+$/.exec(frame) ?? [];
  const place = named ?? bare ?? '';
  return place.startsWith('file:///')
    ? fileURLToPath(place)
    : isAbsolute(place)
      ? place
      : undefined;
}
