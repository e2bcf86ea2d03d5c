import type { Task } from '@presetkit/task';
import type { Fold } from '../fold/fold';
import { postProcess } from '../fold/post-process';
import type { HookCaller } from '../hooks/caller';
import type { Warn } from '../model/origin';
import { checkConfig } from '../validate/config-schema';
import type { Validator } from '../validate/validator';
import { withDefaultPaths } from '../walk/file-paths';
import { settleLateValues, unsettleVariables, type Stages } from './late-values';

/** Takes a draft that has all its layers and plugins through late values, `postProcess` and the schema. */
export function* finishConfig(
  fold: Fold,
  stages: Stages,
  caller: HookCaller,
  validator: Validator,
  warn: Warn,
): Task<void> {
  const { settings, project, values, history, leavesUnsettled, variableOf } = stages;
  const settled = yield* settleLateValues(fold, stages);
  if (caller.hooks.isUsed('postProcess')) yield* postProcess(fold, caller, values, project);
  if (settings.shape.checksAnything && !leavesUnsettled) {
    const given = fold.draft;
    const config = yield* checkConfig(given, settings.shape, validator, history, warn);
    fold.replace({ source: 'schema', kind: 'engine' }, config);
    if (values.isPlain(config)) {
      const absolute = withDefaultPaths(config, given, project.folder, settings, values);
      fold.replace({ source: 'paths', kind: 'engine' }, absolute);
    }
  }
  if (variableOf) unsettleVariables(fold, settled, values);
}
