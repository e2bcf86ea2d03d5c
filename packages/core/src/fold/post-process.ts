import type { Task } from '@presetkit/task';
import { checkAnswer, type HookCaller } from '../hooks/caller';
import { siteIn } from '../model/origin';
import type { Project } from '../model/project';
import type { Values } from '../model/values';
import type { Fold } from './fold';

/** Hands the merged config to each `postProcess` tap in turn. */
export function* postProcess(
  fold: Fold,
  caller: HookCaller,
  values: Values,
  project: Project,
): Task<void> {
  const { folder: dirname, configFile: file, top } = project;
  for (const tap of caller.hooks.taps('postProcess')) {
    const site = siteIn({ ...top, source: tap.name, dirname, file });
    const value = values.copy(fold.draft);
    const context = {
      value,
      current: value,
      config: value,
      key: undefined,
      dirname,
      file,
      api: caller.api,
    };
    Object.defineProperty(context, 'layer', { value });
    const returned = yield* caller.call(tap, site, [caller.addSurroundings(site.origin, context)]);
    const answer = returned === undefined ? value : returned;
    const config = checkAnswer(tap, site, () => values.copyMerged(answer));
    fold.replace({ source: tap.name, kind: 'hook' }, config);
  }
}
