import { describeValue, PresetkitError, type Key } from '@presetkit/errors';
import { keysOf, ownValue, type FoldListeners, type Plain } from '@presetkit/merge-deep';
import { runUserCode, type Task } from '@presetkit/task';
import type { Layer, Writer } from '../model/layer';
import { overlay, traitsOf, type Merger, type MergerTraits } from '../model/merger-traits';
import {
  below,
  invalidAt,
  placeOf,
  siteIn,
  withLocation,
  type Site,
  type Warn,
} from '../model/origin';
import { StandIns } from '../model/stand-ins';
import { strayDirective, type Values } from '../model/values';
import { DefaultLists } from './default-lists';
import { applyChange, type Change, type Journal } from './journal';
import { diff, patchOfPaths } from './patch';
import type { KeyProcessor } from './process';
import type { SchemaDefaults } from './schema-defaults';

const MERGER = { name: 'The merger', code: 'INVALID_CONFIG' } as const;

/** Gives a line to the warnings of a fold of the value at `site`. */
export function warnAt(site: Site, warn: Warn | undefined): FoldListeners['warn'] {
  return (
    warn &&
    ((code, summary, path, hint) => warn(code, summary, { ...placeOf(below(site, ...path)), hint }))
  );
}

/** Folds layers into one draft, and notes every write in the journal. */
export class Fold {
  draft: unknown = {};
  readonly defaultLists: DefaultLists;
  private readonly traits: MergerTraits;

  constructor(
    private readonly merger: Merger,
    private readonly values: Values,
    private readonly journal: Journal,
    private readonly sync: boolean,
    private readonly processor?: KeyProcessor,
    private readonly warn?: Warn,
    private readonly schemaDefaults?: SchemaDefaults,
  ) {
    this.defaultLists = new DefaultLists(values);
    this.traits = traitsOf(merger);
  }

  /** Plugins are listed outside the draft, but the journal must know the layer's changes to that list too. */
  *add(layer: Layer, pluginChanges: Change[] = []): Task<void> {
    const { entries } = this.journal;
    const site = siteIn(layer.origin);
    const defaults = this.schemaDefaults?.neededBy(layer, this.draft);
    if (defaults) {
      const changes = this.apply(site, [{ patch: defaults.patch }]);
      entries.push({ by: { source: 'schema', kind: 'engine' }, changes });
      this.defaultLists.add(defaults.config);
    }
    const patch = this.defaultLists.giveWayTo(layer.own, this.draft);
    if (patch)
      entries.push({
        by: { source: 'defaults', kind: 'silent' },
        changes: this.apply(site, [{ patch }]),
      });
    const changes = layer.origin.skipsMerger
      ? this.setPaths(layer, site)
      : yield* this.processAndMerge(layer, site);
    entries.push({ by: layer, changes: changes.concat(pluginChanges) });
  }

  /** Makes a checked copy the draft. */
  replace(by: Writer, config: unknown): void {
    const changes = this.become(config);
    if (changes.length > 0) this.journal.entries.push({ by, changes });
  }

  private become(config: unknown): Change[] {
    const patch = diff(this.draft, config, this.values);
    this.draft = config;
    return patch ? [{ patch }] : [];
  }

  private apply(site: Site, changes: Change[]): Change[] {
    const listeners = { warn: warnAt(site, this.warn) };
    for (const change of changes)
      this.draft = withLocation(
        site,
        () => applyChange(this.draft, change, this.values, listeners),
        MERGER,
      );
    return changes;
  }

  private setPaths({ own, origin }: Layer, site: Site): Change[] {
    if (this.values.isPlain(this.draft))
      return this.apply(site, [{ fold: overlay, value: own as Plain }]);
    const summary = `${origin.source} sets a key, but the config is ${describeValue(this.draft)}`;
    throw invalidAt(site, summary);
  }

  private *processAndMerge(layer: Layer, site: Site): Task<Change[]> {
    const { rest, changes } = this.processor?.isUsed
      ? yield* this.processor.process(layer, this.draft)
      : { rest: layer.own, changes: [] };
    const stray =
      !this.traits.directives &&
      layer.directives.find(([key = '']) => ownValue(rest, key) !== undefined);
    if (stray) {
      const place = placeOf(siteIn(layer.origin, ...stray));
      throw strayDirective(stray, "is not applied by this tool's merger").with(place);
    }
    const isEmpty = this.values.isPlain(rest) && keysOf(rest).length === 0;
    const merged = isEmpty ? [] : yield* this.merge(rest as Plain, site);
    return merged.concat(this.apply(site, changes));
  }

  private *merge(value: Plain, site: Site): Task<Change[]> {
    const { values } = this;
    const { fold, sharesInput, runsUserCode } = this.traits;
    if (!fold) return yield* this.mergeForeign(value, site);
    if (!runsUserCode) {
      const onCopy = (draft: Plain, next: Plain): Plain => fold(draft, values.copy(next));
      return this.apply(site, [{ fold: sharesInput ? onCopy : fold, value }]);
    }
    // Such a fold cannot be run again, so the journal gets its outcome.
    const written: Key[][] = [];
    const report = (path: readonly Key[]): unknown => written.push([...path]);
    withLocation(
      site,
      () =>
        fold(this.draft as Plain, values.copy(value), { report, warn: warnAt(site, this.warn) }),
      MERGER,
    );
    return [{ patch: patchOfPaths(written, this.draft, values) }];
  }

  /** A merger that is not presetkit's gets copies, which it may change, and the journal gets the difference. */
  private *mergeForeign(value: unknown, site: Site): Task<Change[]> {
    const standIns = new StandIns(this.values);
    const merger = this.merger as (current: unknown, next: unknown) => unknown;
    let merged: unknown;
    try {
      merged = yield* runUserCode(this.sync, { ...MERGER, details: () => placeOf(site) }, () =>
        merger(standIns.hide(this.draft), standIns.hide(value)),
      );
    } catch (error) {
      const { cause, details } = error as PresetkitError;
      throw cause instanceof PresetkitError ? cause.with({ ...details, cause: undefined }) : error;
    }
    if (merged === undefined || merged === null)
      throw invalidAt(
        site,
        `The merger returned ${describeValue(merged)}, and not the merged value`,
      );
    return this.become(withLocation(site, () => this.values.copyMerged(merged, standIns.reveal)));
  }
}
