import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file and line whose code is calling `fn` right now, if the stack tells. */
export function callerOf(
  fn: (...args: never[]) => unknown,
): { file: string; line: number } | undefined {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, fn);
  const [, frame = ''] = String(holder.stack).split('\n');
  const [, place = '', line] =
    /\((.*):(\d+):\d+\)$/.exec(frame) ?? /at (?:async )?(.*):(\d+):\d+$/.exec(frame) ?? [];
  const file = place.startsWith('file:///') ? fileURLToPath(place) : place;
  return isAbsolute(file) ? { file, line: Number(line) } : undefined;
}
