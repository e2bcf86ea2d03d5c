import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import {
  checkJsonSchema,
  holderOf,
  isStandard,
  problemsOfIssue,
  schemaFailure,
  type Blame,
  type JsonSchema,
  type OtherSchemas,
  type Problem,
  type SchemaShape,
  type StandardIssue,
} from '@presetkit/schema';
import { runUserCode, type Task } from '@presetkit/task';
import { without } from '../model/layer';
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

type Naming = Pick<Wording, 'name' | 'origin'>;

/** A value with a schema's defaults, or what the schema has against it. */
interface Outcome {
  value?: unknown;
  problems?: Problem[];
}

const detailsOf = ({ origin }: Naming): ErrorDetails => (origin ? placeOf(siteIn(origin)) : {});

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
  *check(value: unknown, shape: SchemaShape, wording: Wording): Task<unknown> {
    const { value: checked, problems } =
      shape.owned.size > 0
        ? yield* this.tryEachOwner(value, shape, wording)
        : yield* this.attempt(value, shape, wording);
    if (!problems) return checked;
    const { summary, blame, isLate } = wording;
    const known = isLate ? problems.filter(({ path }) => !isLate(path)) : problems;
    if (isLate && known.length === 0) return value;
    throw schemaFailure(summary, known, { value, shape, isSecret: this.isSecret, blame });
  }

  /** An owned key goes to its own schema, and the rest to the tool's. One error has the problems of all. */
  private *tryEachOwner(value: unknown, shape: SchemaShape, wording: Wording): Task<Outcome> {
    const { values } = this;
    const rest = without(value, shape.owned.keys());
    const outcomes: Outcome[] = [
      shape.schema ? yield* this.attempt(rest, shape, wording) : { value: values.copy(rest) },
    ];
    const parts = [value, ...(outcomes[0]?.problems ? [] : [outcomes[0]?.value])];
    for (const [key, own] of shape.owned) {
      const name = `configSchema for "${key}"`;
      if (!parts.every((part) => values.isPlain(part)))
        throw new PresetkitError(
          'INVALID_CONFIG',
          `There is a ${name}, but the config is no plain object`,
        );
      outcomes.push(yield* this.tryKey(key, ownValue(value, key), own, { name }));
    }
    const problems = outcomes.flatMap((one) => one.problems ?? []);
    if (problems.length > 0) return { problems };
    return { value: Object.assign({}, ...outcomes.map((one) => one.value)) };
  }

  /** Its outcome is that of an object with this one key, which may be absent. */
  private *tryKey(key: string, value: unknown, shape: SchemaShape, naming: Naming): Task<Outcome> {
    const { schema = {} } = shape;
    const holding = (inner: unknown): object => (inner === undefined ? {} : { [key]: inner });
    if (!isStandard(schema))
      return this.tryJson(holding(value), ...holderOf(key, schema, shape.others), naming);
    const outcome = yield* this.attempt(value, shape, naming);
    const problems = outcome.problems?.map((one) => ({ ...one, path: [key, ...one.path] }));
    return { value: holding(outcome.value), problems };
  }

  private *attempt(value: unknown, shape: SchemaShape, naming: Naming): Task<Outcome> {
    const { values } = this;
    const { schema = {} } = shape;
    if (!isStandard(schema)) return this.tryJson(value, schema, shape.others, naming);
    const details = (): ErrorDetails => detailsOf(naming);
    const who = { name: `The ${naming.name}`, code: 'INVALID_CONFIG', details } as const;
    let hasReferences = false;
    const given = values.copy(value, (kept) => ((hasReferences = true), kept));
    const validate = (): unknown => schema['~standard'].validate(given);
    const outcome = yield* runUserCode(this.sync, who, validate);
    const { issues, value: output } = outcome as { issues?: StandardIssue[]; value?: unknown };
    if (issues) return { problems: issues.flatMap(problemsOfIssue) };
    const checked = values.copyAndCheck(output).value;
    return { value: hasReferences ? restoreReferences(value, checked, shape, values) : checked };
  }

  private tryJson(
    given: unknown,
    schema: JsonSchema,
    others: OtherSchemas | undefined,
    naming: Naming,
  ): Outcome {
    const standIns = new StandIns(this.values);
    let outcome: Outcome;
    try {
      outcome = checkJsonSchema(schema, () => standIns.shield(given), others);
    } catch (error) {
      if (!(error instanceof PresetkitError)) throw error;
      throw error.with({ ...detailsOf(naming), notes: [`given as ${naming.name}`] });
    }
    return outcome.problems ? outcome : { value: standIns.unshield(outcome.value) };
  }
}
