import type { Key } from '@presetkit/errors';

/** What a schema has against a value, in the same form for every schema library. */
export interface Problem {
  path: Key[];
  message: string;
  /** The path's last key is not in the schema. */
  isUnknownKey?: boolean;
  /** The message reads on with the value that was found. */
  showsValue?: boolean;
  /** The values that would have been right. */
  allowed?: unknown[];
}

export type Verdict = { value: unknown; problems?: undefined } | { problems: Problem[] };

export function unknownKey(path: Key[]): Problem {
  return { path, message: 'is not a known key', isUnknownKey: true };
}
