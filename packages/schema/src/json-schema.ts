import type { Key } from '@presetkit/errors';
import { isPlain, valueAt } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { ValidateFunction } from 'ajv';
import { problemsOf } from './ajv-errors';
import { compileSchema, type Filling } from './compile';
import type { Problem } from './issues';
import { referredDefaults } from './prepare';
import { References } from './references';
import type { JsonSchema, OtherSchemas } from './types';

const NO_OTHERS: OtherSchemas = {};
const checkers = new WeakMap<OtherSchemas, WeakMap<JsonSchema, Checker>>();

/** A value with a schema's defaults, and what the schema has against it. */
interface Outcome {
  value: unknown;
  problems?: Problem[];
}

/** Takes out of `filled` the default that `path` leads into, if `given` has nothing there. */
function dropDefault(filled: unknown, given: unknown, path: Key[]): boolean {
  if (valueAt(given, path) !== undefined || valueAt(filled, path) === undefined) return false;
  // A default list goes as a whole.
  const item = path.findIndex(
    (key, depth) => typeof key === 'number' && valueAt(given, path.slice(0, depth)) === undefined,
  );
  const own = item < 0 ? path : path.slice(0, item);
  const holder = valueAt(filled, own.slice(0, -1));
  return isPlain(holder) && delete holder[String(own.at(-1))];
}

class Checker {
  private readonly validators = new Map<Filling, ValidateFunction>();
  private readonly references: References;

  constructor(
    private readonly schema: JsonSchema,
    others: OtherSchemas,
  ) {
    this.references = new References([schema], others);
  }

  check(copy: () => unknown): Outcome {
    const outcome = this.fill('referred', copy);
    if (!outcome.problems || referredDefaults(this.schema, this.references).size === 0)
      return outcome;
    // A shared definition's default may not suit every place that refers to it.
    const without = this.fill('own', copy);
    return (without.problems?.length ?? 0) < outcome.problems.length ? without : outcome;
  }

  /** Many schemas say `default: null` for a string. A default that the schema refuses is not the user's fault. */
  private fill(filling: Filling, copy: () => unknown): Outcome {
    const value = copy();
    let problems = this.validate(filling, value);
    const given = problems && copy();
    while (problems?.filter(({ path }) => dropDefault(value, given, path)).length)
      problems = this.validate('none', value);
    return { value, problems };
  }

  private validate(filling: Filling, value: unknown): Problem[] | undefined {
    const { validators, schema, references } = this;
    const validate = remember(validators, filling, () =>
      compileSchema(schema, references, filling),
    );
    return validate(value) ? undefined : problemsOf(validate.errors ?? [], value);
  }
}

/** Checks a value and fills in the schema's defaults. `copy` gives the value, anew for each attempt. */
export function checkJsonSchema(
  schema: JsonSchema,
  copy: () => unknown,
  others = NO_OTHERS,
): Outcome {
  const bySchema = remember(checkers, others, () => new WeakMap<JsonSchema, Checker>());
  return remember(bySchema, schema, () => new Checker(schema, others)).check(copy);
}
