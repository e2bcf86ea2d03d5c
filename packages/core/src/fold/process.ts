import { isDirective, isList, ownValue } from '@presetkit/merge-deep';
import { remember, type Task } from '@presetkit/task';
import { checkAnswer, type HookCaller } from '../hooks/caller';
import type { KeyOptions } from '../hooks/types';
import { foldWith, type FoldFunction } from '../model/merger-traits';
import { siteIn } from '../model/origin';
import type { Values } from '../model/values';
import type { ProcessKeys } from './fold';
import type { Change } from './journal';
import { diff, patchAt } from './patch';

type Strategy = Extract<KeyOptions['process'], string>;

const folds = new Map<Strategy, FoldFunction>();

function changeBy(strategy: Strategy, key: string, value: unknown): Change {
  const fold = remember(folds, strategy, () => foldWith({ rules: { '*': strategy } }));
  const joins = strategy === 'append' || strategy === 'prepend';
  const isLone = joins && value !== null && !isList(value) && !isDirective(value);
  return { fold, value: { [key]: isLone ? [value] : value } };
}

/** Offers each key of a layer to the `process` hook, and then to its strategy in `keys`. */
export function keyProcessor(
  keys: ReadonlyMap<string, KeyOptions>,
  caller: HookCaller,
  values: Values,
): ProcessKeys {
  return function* processKeys(layer, draft) {
    const taps = caller.hooks.taps('process');
    const changes: Change[] = [];
    if (keys.size + taps.length === 0 || !values.isPlain(layer.own))
      return { rest: layer.own, changes };

    /** Gives whether anyone has taken the key. */
    function* offer(key: string, value: unknown): Task<boolean> {
      for (const tap of taps.filter((one) => (one.key ?? key) === key)) {
        const answer = yield* caller.callOnLayer(
          { ...tap, key },
          layer,
          values.copy(value),
          values,
        );
        if (answer === undefined) continue;
        const copy = checkAnswer(tap, siteIn(layer.origin, key), () =>
          values.copyMerged({ [key]: answer }),
        );
        const patch = diff(ownValue(draft, key), copy[key], values);
        if (patch) changes.push({ patch: patchAt([key], patch) });
        return true;
      }
      const strategy = keys.get(key)?.process;
      if (typeof strategy === 'string') changes.push(changeBy(strategy, key, value));
      return typeof strategy === 'string';
    }

    const rest = { ...layer.own };
    for (const [key, value] of Object.entries(rest))
      if (value !== undefined && (yield* offer(key, value))) delete rest[key];
    return { rest, changes };
  };
}
