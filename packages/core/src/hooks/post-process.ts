import type { Run } from '../run/run';
import { surrounded } from '../run/surroundings';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';
import { blamingTap } from './lifecycle';

/** Hands the merged config to each `postProcess` tap in turn. */
export function* postProcess(run: Run): Task<void> {
  const { fold, data, settings, project: dirname, rootFile: file } = run;
  for (const tap of run.hooks.taps('postProcess')) {
    const value = data.copy(fold.draft);
    const context = {
      value,
      current: value,
      config: value,
      key: undefined,
      dirname,
      file,
      api: settings.api,
    };
    const who = { name: tap.name, code: 'HOOK_FAILED', details: () => ({ file }) } as const;
    const returned = yield* runUserCode(run.sync, who, () =>
      tap.call(
        surrounded(
          run,
          { ...run.top, source: tap.name, dirname },
          Object.defineProperty(context, 'layer', { value }),
        ),
      ),
    );
    const config = blamingTap(tap, who.details, () =>
      data.admitMerged(returned === undefined ? value : returned),
    );
    fold.replace({ source: tap.name, kind: 'hook' }, config);
  }
}
