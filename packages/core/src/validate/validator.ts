import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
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
import { restoreReferences } from './restore-references';

/** What the errors of one check say. */
interface Wording {
  /** The option that gave the schema. */
  name: string;
  /** The first line, if the value is not valid. */
  summary: string;
  /** What to point at if the schema itself fails. */
  origin?: Origin;
  blame(path: Key[]): Blame | undefined;
  /** Whether the value at a path is not known yet, so that nothing can be held against it. */
  isLate?(path: Key[]): boolean;
}

export function blameSite({ origin, path }: Site): Blame {
  const { source, file, via } = origin;
  return source ? { source, file, ...origin.locate(path), via } : {};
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
    { name, summary, origin, blame, isLate }: Wording,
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
      if (!issues)
        return restoreReferences(value, values.copyAndCheck(output).value, shape, values);
      problems = issues.flatMap(problemsOfIssue);
    } else {
      const standIns = new StandIns(values);
      let filled: unknown;
      try {
        const copy = (): unknown => standIns.shield(value);
        ({ value: filled, problems } = checkJsonSchema(schema, copy, shape.others));
      } catch (error) {
        if (!(error instanceof PresetkitError)) throw error;
        throw error.with({ ...details(), notes: [`given as ${name}`] });
      }
      if (!problems) return standIns.unshield(filled);
    }
    if (isLate) problems = problems.filter(({ path }) => !isLate(path));
    if (isLate && problems.length === 0) return value;
    throw schemaFailure(summary, problems, { value, shape, isSecret, blame });
  }
}
