import { isDirective, isList, ownValue } from '@presetkit/merge-deep';
import { remember, type Task } from '@presetkit/task';
import { checkAnswer, type HookCaller } from '../hooks/caller';
import type { KeyOptions } from '../hooks/types';
import type { Layer } from '../model/layer';
import { foldWith, type FoldFunction } from '../model/merger-traits';
import { siteIn } from '../model/origin';
import type { Values } from '../model/values';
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

/** Merges some keys of a layer in the merger's place: by the `process` hook, or by a strategy in `keys`. */
export class KeyProcessor {
  constructor(
    private readonly keys: ReadonlyMap<string, KeyOptions>,
    private readonly caller: HookCaller,
    private readonly values: Values,
  ) {}

  get isUsed(): boolean {
    return this.keys.size > 0 || this.caller.hooks.isUsed('process');
  }

  /** Gives the changes for the keys that were taken, and the `rest` of the layer. */
  *process(layer: Layer, draft: unknown): Task<{ rest: unknown; changes: Change[] }> {
    const changes: Change[] = [];
    if (!this.values.isPlain(layer.own)) return { rest: layer.own, changes };
    const rest = { ...layer.own };
    for (const [key, value] of Object.entries(rest)) {
      const taken = value !== undefined && (yield* this.offer(layer, key, draft));
      if (!taken) continue;
      changes.push(...taken);
      delete rest[key];
    }
    return { rest, changes };
  }

  private *offer(layer: Layer, key: string, draft: unknown): Task<Change[] | false> {
    const { caller, values } = this;
    const value = ownValue(layer.own, key);
    const site = siteIn(layer.origin, key);
    let changes: Change[] | undefined;
    const args = (): unknown[] => [caller.contextOf(layer, values.copy(value), key)];
    yield* caller.each('process', site, args, function* ask(tap) {
      if ((tap.key ?? key) !== key) return undefined;
      const answer = yield* caller.callOnLayer({ ...tap, key }, layer, values.copy(value));
      if (answer === undefined) return undefined;
      const copy = checkAnswer(tap, site, () => values.copyMerged({ [key]: answer }));
      const patch = diff(ownValue(draft, key), copy[key], values);
      changes = patch ? [{ patch: patchAt([key], patch) }] : [];
      return answer;
    });
    if (changes) return changes;
    const strategy = this.keys.get(key)?.process;
    return typeof strategy === 'string' && [changeBy(strategy, key, value)];
  }
}
