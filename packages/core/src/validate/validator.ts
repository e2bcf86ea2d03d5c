import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import {
  checkJsonSchema,
  isStandard,
  problemsOfIssue,
  schemaFailure,
  type Blame,
  type Problem,
  type SchemaShape,
  type StandardIssue,
} from '@presetkit/schema';
import { runUserCode, type Task } from '@presetkit/task';
import { placeOf, siteIn, type Origin, type Site } from '../model/origin';
import { StandIns } from '../model/stand-ins';
import type { Values } from '../model/values';

/** What the errors of one check say. */
interface Wording {
  /** The option that gave the schema. */
  name: string;
  /** The first line, if the value is not valid. */
  summary: string;
  /** What to point at if the schema itself fails. */
  origin?: Origin;
  blame(path: Key[]): Blame | undefined;
}

export function blameSite({ origin, path }: Site): Blame {
  const { source, file, via } = origin;
  return source ? { source, file, ...origin.locate(path), via } : {};
}

/** A schema library rebuilds the objects that it checks. Those kept by reference are put back. */
function restoreReferences(input: unknown, output: unknown, values: Values): unknown {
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

/** Checks values against a JSON Schema or a Standard Schema. */
export class Validator {
  /** An error never shows the value at a path for which `isSecret` holds. */
  constructor(
    readonly values: Values,
    private readonly sync: boolean,
    private readonly isSecret: (path: Key[]) => boolean,
  ) {}

  /** Gives a new value with the schema's defaults, or throws. `value` must be a checked copy, and stays as it is. */
  *check(
    value: unknown,
    shape: SchemaShape,
    { name, summary, origin, blame }: Wording,
  ): Task<unknown> {
    const { values, isSecret } = this;
    const { schema = {} } = shape;
    const details = (): ErrorDetails => (origin ? placeOf(siteIn(origin)) : {});
    let problems: Problem[] | undefined;
    if (isStandard(schema)) {
      const who = { name: `The ${name}`, code: 'INVALID_CONFIG', details } as const;
      const validate = (): unknown => schema['~standard'].validate(values.copy(value));
      const outcome = yield* runUserCode(this.sync, who, validate);
      const { issues, value: output } = outcome as { issues?: StandardIssue[]; value?: unknown };
      if (!issues) return restoreReferences(value, values.copyAndCheck(output).value, values);
      problems = issues.flatMap(problemsOfIssue);
    } else {
      const standIns = new StandIns(values);
      const copy = standIns.shield(value);
      try {
        problems = checkJsonSchema(schema, copy);
      } catch (error) {
        if (!(error instanceof PresetkitError)) throw error;
        throw error.with({ ...details(), notes: [`given as ${name}`] });
      }
      if (!problems) return standIns.unshield(copy);
    }
    throw schemaFailure(summary, problems, { value, shape, isSecret, blame });
  }
}
