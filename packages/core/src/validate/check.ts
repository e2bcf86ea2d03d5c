import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Data } from '../fold/data';
import { StandIns } from '../fold/stand-ins';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';
import { checkJsonSchema } from './json-schema';
import { unknownKey, type Problem, type Verdict } from './problem';
import { isStandard } from './structure';
import type { Schema, StandardIssue } from './types';

/** Standard Schema has no word for an unknown key, so Zod's and Valibot's own are recognised. */
function problemsOf(issue: StandardIssue): Problem[] {
  const path = Array.from(issue.path ?? [], (part): Key => {
    const key = typeof part === 'object' ? part.key : part;
    return typeof key === 'number' ? key : String(key);
  });
  const { code, keys, type, expected, values } = issue as {
    code?: string;
    keys?: string[];
    type?: string;
    expected?: string;
    values?: unknown[];
  };
  if (code === 'unrecognized_keys' && keys) return keys.map((key) => unknownKey([...path, key]));
  if (type === 'strict_object' && expected === 'never') return [unknownKey(path)];
  return [{ path, message: issue.message, allowed: values }];
}

/** A schema library rebuilds the objects that it checks. Those kept by reference are put back. */
function restoreReferences(input: unknown, output: unknown, data: Data): unknown {
  if (typeof input !== 'object' || input === null || !(data.isPlain(output) || data.isList(output)))
    return output;
  const fields = output as Record<string, unknown>;
  const keys = Object.keys(fields);
  if (data.isPlain(input) || data.isList(input)) {
    for (const key of keys)
      fields[key] = restoreReferences(ownValue(input, key), fields[key], data);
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

/** Checks an admitted value, which stays as it is. The verdict's value is a new one, with defaults. */
export function* check(
  run: Run,
  schema: Schema,
  value: unknown,
  name: string,
  details: () => ErrorDetails,
): Task<Verdict> {
  const { data } = run;
  if (!isStandard(schema)) {
    const standIns = new StandIns(data);
    const copy = standIns.shield(value);
    try {
      const problems = checkJsonSchema(schema, copy);
      return problems ? { problems } : { value: standIns.unshield(copy) };
    } catch (error) {
      throw error instanceof PresetkitError
        ? error.with({ ...details(), notes: [`given as ${name}`] })
        : error;
    }
  }
  const who = { name: `The ${name}`, code: 'INVALID_CONFIG', details } as const;
  const outcome = yield* runUserCode(run.sync, who, () =>
    schema['~standard'].validate(data.copy(value)),
  );
  const { issues, value: output } = outcome as { issues?: StandardIssue[]; value?: unknown };
  return issues
    ? { problems: issues.flatMap(problemsOf) }
    : { value: restoreReferences(value, data.admit(output).value, data) };
}
