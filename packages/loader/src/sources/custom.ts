import { runUserCode, type AnyConfig, type Task } from '@presetkit/core';
import { Layers, type Loading, type Source, type SourceContext } from './types';

/** Asks one of `sources` for its layer, and adds it. */
export function* addSource(loading: Loading, source: Source): Task<void> {
  const { run, stack, files, processEnv } = loading;
  const { cwd, project, env, journal } = run;
  const moment = journal.length;
  const context: SourceContext = {
    cwd,
    project,
    env,
    processEnv,
    get config() {
      return journal.frozenAt(moment) as AnyConfig;
    },
  };
  const who = { name: `The source "${source.name}"`, code: 'LOAD_FAILED' } as const;
  const value = yield* runUserCode(run.sync, who, () => source.load(context));
  if (value instanceof Layers) return yield* value.add(loading, source);
  if (value === undefined || value === null) return;
  yield* files.addSource(yield* stack.openValue(source.name, value), source.priority);
}
