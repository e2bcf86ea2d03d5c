import { didYouMean, limitExceeded, PresetkitError } from '@presetkit/errors';
import { done, type Task } from '@presetkit/task';
import type { Fold } from '../fold/fold';
import { gaveNothing, type ExportedFunction } from '../load/exports';
import type { Layer } from '../model/layer';
import { originUnder, originWithin, placeOf, siteIn } from '../model/origin';
import type { Origin, Site, Warn } from '../model/origin';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';
import type { Target, TargetFinder } from '../resolve/targets';
import { AppliedPresets, type Applied, type Edge } from './applied';
import type { Entry } from './entries';
import { PresetGraph } from './graph';
import type { Opener, OpenPreset } from './open';
import type { GivenOptions } from './options';
import type { PresetOverride, PresetReader } from './overrides';
import type { Plugins } from './plugins';
import type { LayerPreparer } from './prepare';
import type { SuspectEntries } from './suspect-entries';

/** Where in the graph the walk is. */
interface Position {
  /** `[id, false]` and `presetOptions` entries from enclosing configs, outermost first. */
  overrides: PresetOverride[];
  /** The nearest named preset above, and how many of `overrides` come from above that. */
  owner?: { preset: Applied; inherited: number };
}

function inlineSource({ target, site, isTuple }: Entry): string {
  const index = site.path.at(isTuple ? -2 : -1);
  // A function is often named after the variable or key that holds it, which helps here.
  const name = typeof target === 'function' ? target.name : '';
  return `inline preset ${name || `#${typeof index === 'number' ? index + 1 : 1}`}`;
}

function ownOptions({ options, optionsSite }: Entry): GivenOptions[] {
  return options ? [{ options, site: optionsSite }] : [];
}

/** The one walk of the preset graph: left to right and depth first. Each layer is folded after its presets. */
export class Walk {
  readonly graph = new PresetGraph();
  /** The keys of the matchers that have matched a preset of a weaker source. */
  readonly matchedInWeakerSource = new Set<string>();
  /** The ids that were met, for did-you-mean. */
  private readonly ids = new Set<string>();
  private readonly applied: AppliedPresets;
  /** What is being walked right now, from the config down. */
  private readonly open = new Set<unknown>();
  /** Above 0 while edges are followed again. Only what is newly applied then shows in the graph. */
  private revisiting = 0;
  private revisits = 0;

  constructor(
    private readonly settings: Pick<Settings, 'dedupe' | 'plain' | 'limits' | 'items'>,
    private readonly values: Values,
    private readonly reader: PresetReader,
    private readonly finder: TargetFinder,
    private readonly opener: Opener,
    private readonly preparer: LayerPreparer,
    private readonly plugins: Pick<Plugins, 'add' | 'areIn' | 'learnKeys'>,
    private readonly fold: Pick<Fold, 'add'>,
    private readonly warn: Warn,
    private readonly suspects: SuspectEntries,
  ) {
    this.applied = new AppliedPresets(values);
  }

  /** One item of a list of presets. */
  *entry(entry: Entry, position: Position): Task<void> {
    const { target, site, off, instance } = entry;
    if (off) return;
    if (typeof target !== 'string') {
      const apply = this.inline(entry, originWithin(site, inlineSource(entry)), position);
      return yield* this.suspects.watch('preset', entry, undefined, apply);
    }
    const { owner, overrides } = position;
    const identity = this.finder.identify(target, site, instance);
    const edge: Edge = {
      entry,
      identity,
      overrides: overrides.slice(owner?.inherited),
      targets: new Set(),
    };
    this.ids.add(target);
    owner?.preset.edges.push(edge);
    yield* this.follow(edge, overrides);
  }

  /** A value or a function that is given as it is, and has no id. */
  *inline(entry: Entry, origin: Origin, position: Position): Task<void> {
    const { target, site } = entry;
    if (typeof target !== 'function')
      return yield* this.descend(target, origin, site, this.value(target, origin, position));
    const callee = { fn: target as ExportedFunction, origin, site };
    const opened = yield* this.opener.presetFunction(callee, undefined, ownOptions(entry), target);
    yield* this.descend(opened.key, origin, site, this.apply(opened, position));
  }

  /** A preset or a config whose id is already resolved. */
  *preset(opened: OpenPreset, overrides: PresetOverride[]): Task<Applied> {
    const { key, origin, site, options, isRepeated } = opened;
    const isShared = this.settings.dedupe && !isRepeated && !this.open.has(key);
    const known = isShared && this.applied.byKey.get(key);
    if (known) {
      if (this.revisiting === 0) this.graph.note({ origin, options, repeats: known.chain });
      if (this.applied.needsVisit(known, overrides))
        yield* this.descend(key, origin, site, this.revisit(known, overrides, origin));
      return known;
    }
    const preset: Applied = { chain: origin.chain, edges: [], visits: [overrides] };
    this.applied.byKey.set(key, preset);
    const owner = { preset, inherited: overrides.length };
    yield* this.descend(key, origin, site, this.apply(opened, { overrides, owner }));
    return preset;
  }

  /** A layer or a list of layers: for each its presets, then its own keys, then its blocks. */
  *value(value: unknown, origin: Origin, position: Position, isBlock = false): Task<void> {
    const { plain } = this.settings;
    if (value === undefined || value === null) {
      // As plain data, a config may be nothing. A preset that is nothing is still a slip.
      if (plain && origin.file && origin.via.length === 0) return;
      throw gaveNothing('preset', origin, value);
    }
    const items = this.reader.items(value, origin);
    if (!items) return yield* yield* this.enter(value, origin, position, isBlock);
    if (this.settings.items) this.graph.note({ origin });
    for (const listed of items) {
      const one = listed.call ? yield* listed.call() : listed;
      if (!one) continue;
      const { value: item, written, origin: at, site, applies } = one;
      if (!applies) yield* this.skip(at);
      else
        yield* this.descend(
          site.path.length > 0 ? written : item,
          at,
          site,
          this.value(item, at, position),
        );
    }
  }

  warnOfUnmatched(overrides: readonly PresetOverride[]): void {
    for (const { matcher, options, site, matched } of overrides) {
      if (matched || this.matchedInWeakerSource.has(matcher.key)) continue;
      const { id } = matcher.identity;
      const what = options ? `The options for "${id}" match` : `["${id}", false] matches`;
      const details = { ...placeOf(site), hint: didYouMean(id, this.ids) };
      this.warn('UNMATCHED_PRESET', `${what} no preset below this config`, details);
    }
  }

  /** Prepares a layer and walks its presets. It gives the rest of the work: to fold the layer and its blocks. */
  private *enter(
    written: unknown,
    writtenAt: Origin,
    position: Position,
    isBlock: boolean,
  ): Task<Task<void>> {
    const { reader } = this;
    this.graph.note({ origin: writtenAt });
    const layer = yield* this.preparer.prepare(written, writtenAt);
    const { value, origin } = layer;
    this.graph.noteInnerRuns(origin, written, layer.versions[0]?.value);
    // A block's overrides were taken with those of its config, unless a hook has added to them since.
    const isNew = ({ matcher, options }: PresetOverride): boolean =>
      !position.overrides.some(
        (one) => one.matcher.key === matcher.key && this.values.equal(one.options, options),
      );
    const own = reader.overrides(value, origin).filter((one) => !isBlock || isNew(one));
    const inner =
      own.length === 0 ? position : { ...position, overrides: [...position.overrides, ...own] };
    for (const entry of reader.entries(value, origin)) yield* this.entry(entry, inner);

    const blocks: Task<void>[] = [];
    for (const block of reader.blocks(value, origin)) {
      const inBlock = <T>(task: Task<T>): Task<T> =>
        this.descend(block.written, block.origin, siteIn(origin), task);
      if (!block.applies) blocks.push(this.skip(block.origin));
      else if (!block.presetsFirst)
        blocks.push(inBlock(this.value(block.value, block.origin, inner, true)));
      else blocks.push(inBlock(yield* inBlock(this.enter(block.value, block.origin, inner, true))));
    }
    return this.leave(layer, blocks, own);
  }

  private *leave(layer: Layer, blocks: Task<void>[], overrides: PresetOverride[]): Task<void> {
    this.preparer.convertAgain(layer);
    const changes = this.plugins.areIn(layer) ? yield* this.plugins.add(layer) : [];
    // Text needs the types of the plugins' keys, and a directive needs their defaults.
    const { isUntyped, skipsMerger } = layer.origin;
    const needsKeys = isUntyped || skipsMerger || layer.directives.length > 0;
    if (needsKeys && (yield* this.plugins.learnKeys())) this.preparer.convertAgain(layer);
    yield* this.fold.add(layer, changes);
    for (const block of blocks) yield* block;
    this.warnOfUnmatched(overrides);
  }

  private *skip(origin: Origin): Task<void> {
    yield* done(this.graph.note({ origin, isSkipped: true }));
  }

  private *apply(opened: OpenPreset, position: Position): Task<void> {
    const { origin, options } = opened;
    this.graph.note({ origin, options });
    yield* this.value(yield* opened.content(), origin, position);
  }

  private *follow(edge: Edge, overrides: PresetOverride[]): Task<void> {
    const { entry, identity, targets } = edge;
    const { id } = identity;
    // By name first: a preset that is switched off need not be installed.
    if (!this.optionsFromAbove(edge, overrides)) return;
    const target = yield* this.finder.find(id, entry.site);
    if (!target) throw this.finder.notFound(id, entry.site);
    identity.file = target.file;
    const above = this.optionsFromAbove(edge, overrides);
    if (!above) return;
    const apply = this.named(target, edge, [...ownOptions(entry), ...above], overrides);
    targets.add(yield* this.suspects.watch('preset', entry, target, apply));
  }

  private *named(
    target: Target,
    { entry, identity }: Edge,
    given: GivenOptions[],
    overrides: PresetOverride[],
  ): Task<Applied> {
    const { id, instance } = identity;
    const opened = yield* this.opener.preset(target, id, entry.site, given, instance);
    return yield* this.preset(opened, overrides);
  }

  /** The options that overrides give a preset, the weakest first; or `undefined` if one switches it off. */
  private optionsFromAbove(
    { entry, identity }: Edge,
    overrides: PresetOverride[],
  ): GivenOptions[] | undefined {
    const found = overrides.filter(({ matcher }) => matcher.matches(identity));
    for (const one of found) one.matched = true;
    const off = found.find(({ options }) => !options);
    if (!off) return found.reverse() as GivenOptions[];
    const origin = originUnder(entry.site.origin, identity.names[0] ?? identity.id, identity.file);
    if (this.revisiting === 0) this.graph.note({ origin, by: off.site.origin.source });
    return undefined;
  }

  /** Following a preset's edges again adds no layer of its own, but must come to an end as well. */
  private *revisit(preset: Applied, overrides: PresetOverride[], origin: Origin): Task<void> {
    const { layers } = this.settings.limits;
    const summary = `Presets are reached in more than ${layers} different ways`;
    if (++this.revisits > layers) throw limitExceeded('layers', summary, placeOf(siteIn(origin)));
    this.revisiting++;
    for (const edge of preset.edges) yield* this.follow(edge, [...overrides, ...edge.overrides]);
    this.revisiting--;
    this.applied.forgetMatches();
  }

  /** Runs `task` one level down, unless that closes a circle or is too deep. */
  private *descend<T>(key: unknown, { chain: via }: Origin, site: Site, task: Task<T>): Task<T> {
    const { presetDepth } = this.settings.limits;
    if (this.open.has(key)) {
      const hint = 'Move what they share into a preset that lists none of them.';
      const summary = `The presets form a cycle: ${via.join(' → ')}`;
      throw new PresetkitError('CYCLE', summary, { ...placeOf(site), via, hint });
    }
    // The config itself is no level of presets.
    if (this.open.size > presetDepth) {
      const summary = `Presets are nested more than ${presetDepth} levels deep`;
      throw limitExceeded('presetDepth', summary, { ...placeOf(site), via });
    }
    this.open.add(key);
    const outcome = yield* task;
    this.open.delete(key);
    return outcome;
  }
}
