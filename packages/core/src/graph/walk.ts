import { PresetkitError } from '@presetkit/errors';
import { isList } from '@presetkit/merge-deep';
import { callExport, yieldsNothing, type ExportedFunction } from '../load/exported';
import { limitExceeded } from '../options/limits';
import { findTarget, missing, requestOf } from '../resolve/target';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { Diamonds, type Applied, type Edge } from './applied';
import { matchingBlocks } from './blocks';
import type { Entry } from './entries';
import type { Layer } from './layer';
import { openPreset, type OpenPreset } from './open';
import { presetOptions, type GivenOptions } from './options';
import {
  invalidAt,
  originOfItem,
  originUnder,
  originWithin,
  placeOf,
  type Origin,
  type Site,
} from './origin';
import { prepareLayer, typeAgain } from './prepare';
import { isAmong, presetEntries, reachesOf, warnOfUnmatched, type Reach } from './reach';
import { Trace } from './trace';

/** Where in the graph the walk is. */
export interface Position {
  /** The orders from above, the strongest first. */
  reaches: Reach[];
  /** The nearest named preset above, and how many of `reaches` come from above that. */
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

/** The one walk of the preset graph: left to right, depth first, each layer folded as it is reached. */
export class Walk {
  /** The ids that were met, for did-you-mean. */
  readonly ids = new Set<string>();
  /** The keys of the selectors that matched a preset of a lower source. */
  readonly matchedBelow = new Set<string>();
  readonly trace = new Trace();
  private readonly diamonds: Diamonds;
  /** While edges are followed again, only what is newly applied is news. */
  private revisiting = 0;
  /** What is being walked right now. */
  private readonly open = new Set<unknown>();

  constructor(private readonly run: Run) {
    this.diamonds = new Diamonds(run);
  }

  *entry(entry: Entry, position: Position): Task<void> {
    const { target, site, off } = entry;
    if (off) return;
    if (typeof target !== 'string')
      return yield* this.inline(target, originWithin(site, inlineSource(entry)), entry, position);
    const { owner, reaches } = position;
    const edge = this.edgeOf(entry, target, reaches.slice(owner?.inherited));
    owner?.preset.edges.push(edge);
    yield* this.follow(edge, reaches);
  }

  /** A value or a function that is given as it is, and has no id. */
  *inline(target: unknown, origin: Origin, entry: Entry, position: Position): Task<void> {
    if (typeof target !== 'function')
      return yield* this.within(target, origin, entry.site, this.value(target, origin, position));
    const fn = target as ExportedFunction;
    const options = yield* presetOptions(
      this.run,
      { fn, origin, id: undefined, site: entry.site },
      ownOptions(entry),
    );
    this.trace.note({ origin, options });
    yield* this.within(
      this.run.data.fingerprint([fn, options]),
      origin,
      entry.site,
      this.apply(
        callExport(this.run, 'preset', fn, this.run.data.copy(options), origin),
        origin,
        position,
      ),
    );
  }

  /** A preset or a config whose id is already resolved. */
  *preset(opened: OpenPreset, reaches: Reach[]): Task<Applied> {
    const { run, diamonds } = this;
    const { key, origin, site, options } = opened;
    const known =
      run.settings.dedupe && !opened.isRepeated && !this.open.has(key)
        ? diamonds.applied.get(key)
        : undefined;
    if (known) {
      if (this.revisiting === 0) this.trace.note({ origin, options, repeats: known.chain });
      if (diamonds.bringsNewOrders(known, reaches))
        yield* this.within(key, origin, site, this.followAgain(known, reaches, origin));
      return known;
    }
    this.trace.note({ origin, options });
    const preset: Applied = { chain: origin.chain, edges: [], scopes: [reaches] };
    diamonds.applied.set(key, preset);
    const position = { reaches, owner: { preset, inherited: reaches.length } };
    yield* this.within(key, origin, site, this.apply(opened.content(), origin, position));
    return preset;
  }

  /** A layer or a list of layers: for each its presets, then its own keys, then its blocks. */
  *value(value: unknown, origin: Origin, position: Position, isBlock = false): Task<void> {
    if (value === undefined || value === null) {
      // As plain data, a config may be nothing. A preset that is nothing is still a slip.
      if (this.run.settings.plain && origin.file && origin.via.length === 0) return;
      throw yieldsNothing('preset', origin, value);
    }
    if (isList(value) && !this.run.settings.plain) return yield* this.list(value, origin, position);
    yield* yield* this.enter(value, origin, position, isBlock);
  }

  /** Prepares a layer and walks its presets. It gives the rest of the work: to fold it and its blocks. */
  private *enter(
    value: unknown,
    origin: Origin,
    position: Position,
    isBlock: boolean,
  ): Task<Task<void>> {
    const { run } = this;
    this.trace.note({ origin });
    const layer = yield* prepareLayer(run, value, origin);
    const own = reachesOf(run, layer.value, layer).filter(
      (reach) => !isBlock || !isAmong(run, reach, position.reaches),
    );
    const inner =
      own.length === 0 ? position : { ...position, reaches: [...position.reaches, ...own] };
    for (const entry of presetEntries(run, layer.value, layer)) yield* this.entry(entry, inner);

    const site = { origin: layer, path: [] };
    const blocks: Task<void>[] = [];
    for (const { value: block, written, origin: at, presetsFirst } of matchingBlocks(
      run,
      layer.value,
      layer,
    )) {
      const rest = presetsFirst
        ? yield* this.within(written, at, site, this.enter(block, at, inner, true))
        : this.value(block, at, inner, true);
      blocks.push(this.within(written, at, site, rest));
    }
    return this.leave(layer, blocks, own);
  }

  private *leave(layer: Layer, blocks: Task<void>[], reaches: Reach[]): Task<void> {
    const { run } = this;
    typeAgain(run, layer);
    yield* run.fold.add(layer, yield* run.plugins.add(layer));
    for (const block of blocks) yield* block;
    warnOfUnmatched(run, reaches);
  }

  private *list(layers: unknown[], origin: Origin, position: Position): Task<void> {
    const { listHint } = this.run.settings.traits;
    if (listHint)
      throw invalidAt(
        { origin, path: [] },
        `${origin.source} is a list of configs, which this merger would fuse into one`,
        listHint,
      );
    for (const [index, layer] of layers.entries()) {
      if (layer === false || layer === null || layer === undefined) continue;
      const item = originOfItem(origin, index);
      yield* this.within(layer, item, { origin, path: [index] }, this.value(layer, item, position));
    }
  }

  private *apply(content: Task<unknown>, origin: Origin, position: Position): Task<void> {
    yield* this.value(yield* content, origin, position);
  }

  private edgeOf(entry: Entry, id: string, reaches: Reach[]): Edge {
    const { names = [] } = requestOf(this.run, { id, kind: 'preset', site: entry.site });
    this.ids.add(id);
    return {
      entry,
      identity: { id, names, file: undefined, instance: entry.instance },
      reaches,
      targets: new Set(),
    };
  }

  private *follow({ entry, identity, targets }: Edge, reaches: Reach[]): Task<void> {
    const matching = (): Reach[] => {
      const found = reaches.filter(({ selector }) => selector.matches(identity));
      for (const reach of found) reach.matched = true;
      return found;
    };
    const isOff = (found: Reach[]): boolean => {
      const order = found.find(({ options }) => !options);
      if (order && this.revisiting === 0) {
        const origin = originUnder(entry.site.origin, {
          source: identity.names[0] ?? identity.id,
          file: identity.file,
          dirname: '',
        });
        this.trace.note({ origin, by: order.site.origin.source });
      }
      return order !== undefined;
    };
    // By name first: a preset that is switched off need not be installed.
    if (isOff(matching())) return;
    const reference = { id: identity.id, kind: 'preset', site: entry.site } as const;
    const target = yield* findTarget(this.run, reference);
    if (!target) throw missing(this.run, reference);
    identity.file = target.file;
    const found = matching();
    if (isOff(found)) return;
    const given = [...ownOptions(entry), ...(found.toReversed() as GivenOptions[])];
    targets.add(yield* this.preset(yield* openPreset(this.run, target, entry, given), reaches));
  }

  private *followAgain(preset: Applied, reaches: Reach[], origin: Origin): Task<void> {
    this.run.countRevisit(origin);
    this.revisiting++;
    for (const edge of preset.edges) yield* this.follow(edge, [...reaches, ...edge.reaches]);
    this.revisiting--;
    this.diamonds.forgetShape();
  }

  /** Runs `task` one level down, unless that closes a circle or is too deep. */
  private *within<T>(key: unknown, origin: Origin, site: Site, task: Task<T>): Task<T> {
    const { presetDepth } = this.run.settings.limits;
    if (this.open.has(key)) {
      const hint = 'Move what they share into a preset that lists none of them.';
      throw new PresetkitError('CYCLE', `The presets form a cycle: ${origin.chain.join(' → ')}`, {
        ...placeOf(site),
        via: origin.chain,
        hint,
      });
    }
    // The config itself is no level of presets.
    if (this.open.size > presetDepth) {
      throw limitExceeded(
        'presetDepth',
        `Presets are nested more than ${presetDepth} levels deep`,
        { ...placeOf(site), via: origin.chain },
      );
    }
    this.open.add(key);
    const outcome = yield* task;
    this.open.delete(key);
    return outcome;
  }
}
