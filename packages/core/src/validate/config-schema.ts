import { didYouMean, formatPath, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { check } from './check';
import { schemaFailure } from './issues';
import { isStandard } from './structure';

/** Some schemas drop unknown keys in silence. One that looks like a misspelling gets a warning. */
function warnOfDropped(run: Run, input: unknown, output: unknown, path: Key[]): void {
  const { data } = run;
  if (
    !(data.isPlain(input) && data.isPlain(output)) &&
    !(data.isList(input) && data.isList(output))
  )
    return;
  for (const [name, value] of Object.entries(input)) {
    const at = [...path, Array.isArray(input) ? Number(name) : name];
    if (Object.hasOwn(output, name)) {
      warnOfDropped(run, value, ownValue(output, name), at);
      continue;
    }
    const known = run.structure.root ? run.structure.keysAt(path) : Object.keys(output);
    const hint = known.includes(name) ? undefined : didYouMean(name, known);
    const step = hint && run.history.blame(at);
    if (step)
      run.report('UNKNOWN_KEY', `The schema drops the unknown key "${formatPath(at)}"`, {
        ...step,
        via: [...step.via, step.source],
        hint,
      });
  }
}

/** Checks the final config, and lets the schema fill in its defaults. */
export function* checkConfig(run: Run): Task<void> {
  const { schema } = run.settings;
  if (!schema) return;
  const value = run.fold.draft;
  const verdict = yield* check(run, schema, value, 'schema', () => ({}));
  if (verdict.problems) {
    throw schemaFailure('The config is not valid', verdict.problems, {
      value,
      structure: run.structure,
      isSecret: (path) => run.secrets.covers(path),
      // For a missing key, the layer that wrote the object which lacks it.
      blame: (path) =>
        run.history.blame(path) ??
        (path.length > 1 ? run.history.blame(path.slice(0, -1)) : undefined),
    });
  }
  if (isStandard(schema)) warnOfDropped(run, value, verdict.value, []);
  run.fold.replace({ source: 'schema', kind: 'engine' }, verdict.value);
}
