import { runUserCode, type Task } from '@presetkit/task';
import type { Source, SourceContext } from '../options/source';
import { Layers, type Loading } from './loading';

/** Asks one of `sources` for its layer, and adds it. */
export function* addSource(loading: Loading, source: Source): Task<void> {
  const { builder, files, processEnv } = loading;
  const { cwd, folder: project, env } = builder.project;
  const soFar = builder.snapshot();
  const context: SourceContext = {
    cwd,
    project,
    env,
    processEnv,
    get config() {
      return soFar.frozen();
    },
  };
  const who = { name: `The source "${source.name}"`, code: 'LOAD_FAILED' } as const;
  const value = yield* runUserCode(builder.sync, who, () => source.load(context));
  if (value instanceof Layers) return yield* value.add(loading, source);
  if (value === undefined || value === null) return;
  yield* files.addSource(yield* builder.openValue(source.name, value), source.priority);
}
