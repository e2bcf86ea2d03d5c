import type { Key } from '@presetkit/errors';
import type { StandardIssue } from './types';
import { unknownKey, type Problem } from './issues';

type VendorFields = Partial<{
  code: string;
  keys: string[];
  type: string;
  expected: string;
  values: unknown[];
}>;

/** Standard Schema has no word for an unknown key, so Zod's and Valibot's own are recognised. */
export function problemsOfIssue(issue: StandardIssue & VendorFields): Problem[] {
  const path = Array.from(issue.path ?? [], (part): Key => {
    const key = typeof part === 'object' ? part.key : part;
    return typeof key === 'number' ? key : String(key);
  });
  const { code, keys, type, expected, values } = issue;
  if (code === 'unrecognized_keys' && keys) return keys.map((key) => unknownKey([...path, key]));
  if (type === 'strict_object' && expected === 'never') return [unknownKey(path)];
  return [{ path, message: issue.message, allowed: values }];
}
