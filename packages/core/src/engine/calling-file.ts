import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file whose code is calling `fn` right now, if the stack tells. */
export function callingFile(fn: (...args: never[]) => unknown): string | undefined {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, fn);
  const [, frame = ''] = String(holder.stack).split('\n');
  const [, named, bare] = /\((.*):\d+:\d+\)$|at (?:async )?(.*):\d+:\d+$/.exec(frame) ?? [];
  const place = named ?? bare ?? '';
  if (place.startsWith('file:///')) return fileURLToPath(place);
  return isAbsolute(place) ? place : undefined;
}
