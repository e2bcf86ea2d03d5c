import { describeValue } from '@presetkit/errors';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import { valueAt } from '../graph/layer';
import type { GivenOptions } from '../graph/options';
import { below, invalidAt, placeOf, type Origin, type Site } from '../graph/origin';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { check } from './check';
import { blameSite, schemaFailure } from './issues';
import { Secrets } from './secrets';
import { Structure } from './structure';
import type { Schema } from './types';

/** Checks and fills in the options of the function from `origin`, whose entry is at `site`. */
export function* checkPresetOptions(
  run: Run,
  schema: unknown,
  options: Plain,
  given: readonly GivenOptions[],
  origin: Origin,
  site: Site,
): Task<Plain> {
  if (schema === undefined) return options;
  const own = { origin, path: [] };
  const name = `optionsSchema of "${origin.source}"`;
  if (!isPlain(schema) && !('~standard' in Object(schema))) {
    throw invalidAt(
      own,
      `The ${name} must be a JSON Schema or a Standard Schema, not ${describeValue(schema)}`,
    );
  }
  const structure = new Structure(schema as Schema);
  const secrets = new Secrets(run.settings.secrets, [structure], run.data);
  run.secretHolders.push({ secrets, value: options });
  const verdict = yield* check(run, schema as Schema, options, name, () => placeOf(own));
  if (!verdict.problems) {
    if (isPlain(verdict.value)) return verdict.value;
    throw invalidAt(own, `The ${name} must give an object, not ${describeValue(verdict.value)}`);
  }
  throw schemaFailure(`The options of "${origin.source}" are not valid`, verdict.problems, {
    value: options,
    structure,
    isSecret: (path) => secrets.covers(path),
    blame(path) {
      const last = given.findLast((one) => valueAt(one.options, path) !== undefined);
      return blameSite(last ? below(last.site, ...path) : site);
    },
  });
}
