import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { StandardIssue } from '../model/schema';
import type { Values } from '../model/values';
import { unknownKey, type Problem } from './issues';

type VendorFields = Partial<{
  code: string;
  keys: string[];
  type: string;
  expected: string;
  values: unknown[];
}>;

/** Standard Schema has no word for an unknown key, so Zod's and Valibot's own are recognised. */
export function problemsOf(issue: StandardIssue & VendorFields): Problem[] {
  const path = Array.from(issue.path ?? [], (part): Key => {
    const key = typeof part === 'object' ? part.key : part;
    return typeof key === 'number' ? key : String(key);
  });
  const { code, keys, type, expected, values } = issue;
  if (code === 'unrecognized_keys' && keys) return keys.map((key) => unknownKey([...path, key]));
  if (type === 'strict_object' && expected === 'never') return [unknownKey(path)];
  return [{ path, message: issue.message, allowed: values }];
}

/** A schema library rebuilds the objects that it checks. Those kept by reference are put back. */
export function restoreReferences(input: unknown, output: unknown, values: Values): unknown {
  if (
    typeof input !== 'object' ||
    input === null ||
    !(values.isPlain(output) || values.isList(output))
  )
    return output;
  const fields = output as Record<string, unknown>;
  const keys = Object.keys(fields);
  if (values.isPlain(input) || values.isList(input)) {
    for (const key of keys)
      fields[key] = restoreReferences(ownValue(input, key), fields[key], values);
    return output;
  }
  const shared = keys.filter((key) => key in input);
  const isRebuilt = shared.length > 0 || keys.length === 0;
  return isRebuilt &&
    shared.every(
      (key) => typeof fields[key] === 'object' || fields[key] === Reflect.get(input, key),
    )
    ? input
    : output;
}
