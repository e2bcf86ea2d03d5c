import { createDeepMerge, isDirective, isList, type Plain } from '@presetkit/merge-deep';
import type { Layer } from '../graph/layer';
import type { Tap } from '../hooks/hooks';
import { blamingTap, callTap, tapPlace } from '../hooks/lifecycle';
import type { KeyOptions } from '../options/types';
import { remember } from '../resolve/disk';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import type { Change } from './journal';
import { traitsOf, type FoldFunction } from './merger-traits';
import { diff, patchAt } from './patch';

type Named = Extract<KeyOptions['process'], string>;

const folds = new Map<Named, FoldFunction>();

function namedChange(strategy: Named, key: string, value: unknown): Change {
  const fold = remember(
    folds,
    strategy,
    () => traitsOf(createDeepMerge({ rules: { '*': strategy } })).fold as FoldFunction,
  );
  const joins = strategy === 'append' || strategy === 'prepend';
  const isLone = joins && value !== null && !isList(value) && !isDirective(value);
  return { fold, value: { [key]: isLone ? [value] : value } };
}

/** Offers each key of a layer to the `process` hook and to `keys`. What they leave is for the merger. */
export function* processKeys(
  run: Run,
  layer: Layer,
  own: Plain,
): Task<{ rest: Plain; changes: Change[] }> {
  const { data, settings } = run;
  const general = run.hooks.taps('process');

  const rest = { ...own };
  const changes: Change[] = [];

  function* ask(taps: Tap[], key: string): Task<boolean> {
    for (const tap of taps) {
      const answer = yield* callTap(
        run,
        { ...tap, key },
        layer,
        data.copy(own[key]),
        'HOOK_FAILED',
      );
      if (answer === undefined) continue;
      const admitted = blamingTap(
        tap,
        () => tapPlace(layer, key),
        () => data.admitMerged({ [key]: answer })[key],
      );
      const patch = diff(run.fold.current(key), admitted, data);
      if (patch) changes.push({ patch: patchAt([key], patch) });
      return true;
    }
    return false;
  }

  for (const key of Object.keys(own)) {
    if (own[key] === undefined) continue;
    const { process } = settings.keys.get(key) ?? {};
    const taps =
      typeof process === 'function'
        ? [...general, { name: `keys.${key}.process`, call: process as Tap['call'] }]
        : general;
    const answered = yield* ask(taps, key);
    if (!answered && typeof process === 'string') changes.push(namedChange(process, key, own[key]));
    if (answered || typeof process === 'string') delete rest[key];
  }
  return { rest, changes };
}
