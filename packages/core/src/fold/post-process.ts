import type { Task } from '@presetkit/task';
import { checkAnswer, type HookCaller } from '../hooks/caller';
import { siteIn, type Site } from '../model/origin';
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
  const siteOf = (source: string): Site => siteIn({ ...top, source, dirname, file });

  function contextAt({ origin }: Site): { value: unknown } {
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
    return caller.addSurroundings(origin, context);
  }

  const whole = siteOf('postProcess');
  yield* caller.each(
    'postProcess',
    whole,
    () => [contextAt(whole)],
    function* step(tap) {
      const site = siteOf(tap.name);
      const context = contextAt(site);
      const { value } = context;
      const returned = yield* caller.call(tap, site, [context]);
      const answer = returned === undefined ? value : returned;
      const config = checkAnswer(tap, site, () => values.copyMerged(answer));
      fold.replace({ source: tap.name, kind: 'hook' }, config);
      return answer;
    },
  );
}
