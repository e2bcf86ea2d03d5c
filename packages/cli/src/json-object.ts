import { invalidOption, is } from '@presetkit/errors';

/** Reads a flag's JSON. The error does not quote it, as commander's would, since it may hold a secret. */
export function jsonObject(
  flag: string,
  text: string | undefined,
): Record<string, unknown> | undefined {
  if (text === undefined) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (is.object[1](value)) return value as Record<string, unknown>;
  throw invalidOption(`${flag} takes a JSON object`, `Write ${flag} '{ "key": "value" }'.`);
}
