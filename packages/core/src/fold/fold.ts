import { describeValue, PresetkitError, type Key } from '@presetkit/errors';
import { ownValue, type Plain } from '@presetkit/merge-deep';
import type { Layer } from '../graph/layer';
import { placeOf, placing } from '../graph/origin';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { failureOf, runUserCode, type UserCode } from '../run/user-code';
import { strayDirective } from './data';
import { DefaultLists } from './default-lists';
import { applyChange, type Change, type Writer } from './journal';
import { overlay, type FoldFunction } from './merger-traits';
import { diff, patchOfPaths } from './patch';
import { processKeys } from './process';
import { StandIns } from './stand-ins';

function mergerAt(layer: Layer): UserCode {
  return {
    name: 'The merger',
    code: 'INVALID_CONFIG',
    details: () => placeOf({ origin: layer, path: [] }),
  };
}

/** Folds layers into one draft, and notes every write in the journal. */
export class Fold {
  draft: unknown = {};

  private defaultLists: DefaultLists | undefined;

  constructor(private readonly run: Run) {}

  /** Makes the lists of these layers give way to the first later layer that sets them. */
  takeAsDefaults(layers: Layer[]): void {
    this.defaultLists ??= new DefaultLists(this.run.data);
    for (const { own } of layers) this.defaultLists.add(own);
  }

  current(key: string): unknown {
    return ownValue(this.draft, key);
  }

  /** `noted` are changes that the layer made outside the draft, which the journal must know too. */
  *add(layer: Layer, noted: Change[]): Task<void> {
    const { data, journal, settings, hooks } = this.run;
    const { own } = layer;
    const patch = this.defaultLists?.giveWayTo(own, this.draft);
    if (patch) {
      this.apply(layer, { patch });
      journal.entries.push({ by: { source: 'defaults', kind: 'silent' }, changes: [{ patch }] });
    }
    if (layer.isWrite) return this.write(layer, noted);
    const isProcessed = settings.keys.size > 0 || hooks.taps('process').length > 0;
    const { rest, changes } =
      isProcessed && data.isPlain(own)
        ? yield* processKeys(this.run, layer, own)
        : { rest: own, changes: [] };
    const isEmpty = data.isPlain(rest) && Reflect.ownKeys(rest).length === 0;
    const merged = isEmpty ? [] : yield* this.merge(layer, rest);
    for (const change of changes) this.apply(layer, change);
    journal.entries.push({ by: layer, changes: [...merged, ...changes, ...noted] });
  }

  /** Makes an admitted value the draft. */
  replace(by: Writer, config: unknown): void {
    const changes = this.become(config);
    if (changes.length > 0) this.run.journal.entries.push({ by, changes });
  }

  private write(layer: Layer, noted: Change[]): void {
    const { data, journal } = this.run;
    if (!data.isPlain(this.draft)) {
      const summary = `${layer.source} sets a key, but the config is ${describeValue(this.draft)}`;
      throw new PresetkitError('INVALID_CONFIG', summary, placeOf({ origin: layer, path: [] }));
    }
    const change = { fold: overlay, value: layer.own as Plain };
    this.apply(layer, change);
    journal.entries.push({ by: layer, changes: [change, ...noted] });
  }

  private become(config: unknown): Change[] {
    const patch = diff(this.draft, config, this.run.data);
    this.draft = config;
    return patch ? [{ patch }] : [];
  }

  private apply(layer: Layer, change: Change): void {
    this.guard(layer, () => (this.draft = applyChange(this.draft, change, this.run.data)));
  }

  private guard(layer: Layer, work: () => void): void {
    try {
      placing(layer, [], work);
    } catch (error) {
      throw error instanceof PresetkitError || (error as Error | undefined)?.name === 'RangeError'
        ? error
        : failureOf(mergerAt(layer), error);
    }
  }

  private *merge(layer: Layer, value: unknown): Task<Change[]> {
    const { data, settings } = this.run;
    const { fold, directives, sharesInput, runsUserCode } = settings.traits;
    const stray = directives
      ? undefined
      : layer.directives.find(([key = '']) => ownValue(value, key) !== undefined);
    if (stray)
      throw strayDirective(stray, "is not applied by this tool's merger").with(
        placeOf({ origin: layer, path: stray }),
      );
    if (!fold) return yield* this.mergeForeign(layer, value);
    if (runsUserCode) return this.mergeOnce(layer, fold, value as Plain);
    const change = {
      fold: sharesInput ? (draft: Plain, next: Plain) => fold(draft, data.copy(next)) : fold,
      value: value as Plain,
    };
    this.apply(layer, change);
    return [change];
  }

  /** For a fold that cannot be run again, the journal gets its outcome. */
  private mergeOnce(layer: Layer, fold: FoldFunction, value: Plain): Change[] {
    const { data } = this.run;
    const written: Key[][] = [];
    this.guard(layer, () =>
      fold(this.draft as Plain, data.copy(value), (path) => written.push([...path])),
    );
    return [{ patch: patchOfPaths(written, this.draft, data) }];
  }

  /** Any other merger gets copies, which it may change, and the journal gets the difference. */
  private *mergeForeign(layer: Layer, value: unknown): Task<Change[]> {
    const { data, settings, sync } = this.run;
    const standIns = new StandIns(data);
    const merger = settings.merger as (current: unknown, next: unknown) => unknown;
    let merged: unknown;
    try {
      merged = yield* runUserCode(sync, mergerAt(layer), () =>
        merger(standIns.hide(this.draft), standIns.hide(value)),
      );
    } catch (error) {
      const { cause, details } = error as PresetkitError;
      throw cause instanceof PresetkitError ? cause.with({ ...details, cause: undefined }) : error;
    }
    if (merged === undefined || merged === null) {
      const summary = `The merger returned ${describeValue(merged)}, and not the merged value`;
      throw new PresetkitError('INVALID_CONFIG', summary, placeOf({ origin: layer, path: [] }));
    }
    return this.become(placing(layer, [], () => data.admitMerged(merged, standIns.reveal)));
  }
}
