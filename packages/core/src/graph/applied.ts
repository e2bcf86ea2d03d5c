import { remember } from '../resolve/disk';
import type { Run } from '../run/run';
import type { Entry } from './entries';
import { mergeOptions } from './options';
import type { Reach } from './reach';
import type { Identity } from './selector';

/** A named preset that another lists. */
export interface Edge {
  entry: Entry;
  identity: Identity;
  /** The orders that the listing preset itself gives at this place. */
  reaches: Reach[];
  /** What the entry has turned out to be: nothing while it is switched off, and more with other options. */
  targets: Set<Applied>;
}

/** A preset that was applied with certain options, and won't be again. */
export interface Applied {
  /** Where it was applied. */
  chain: string[];
  edges: Edge[];
  /** The orders from above under which its edges have been followed. */
  scopes: Reach[][];
}

/**
 * A preset that is met again is not applied again. But the new way to it may bring other orders
 * for the presets below it, and then its edges must be followed once more.
 */
export class Diamonds {
  readonly applied = new Map<string, Applied>();
  private readonly touches = new Map<Reach, Map<Applied, boolean>>();

  constructor(private readonly run: Run) {}

  /** Whether `scope` says anything new about what lies below. If so, it is remembered. */
  bringsNewOrders(preset: Applied, scope: Reach[]): boolean {
    const orders = this.ordersFor(preset, scope);
    if (preset.scopes.some((earlier) => this.ordersFor(preset, earlier) === orders)) return false;
    preset.scopes.push(scope);
    return true;
  }

  /** Following edges again can add to what lies below a preset. */
  forgetShape(): void {
    this.touches.clear();
  }

  /** The net effect of the orders that matter below a preset. Others must not count, or a lattice would be walked path by path. */
  private ordersFor(preset: Applied, scope: Reach[]): string {
    const bySelector = new Map<string, Reach[]>();
    for (const reach of scope.toReversed()) {
      if (this.reachesBelow(reach, preset))
        remember(bySelector, reach.selector.key, () => []).push(reach);
    }
    const effects = [...bySelector].map(([key, reaches]) => {
      const given = reaches.flatMap(({ options, site }) => (options ? { options, site } : []));
      return [key, given.length === reaches.length && mergeOptions(this.run, given)];
    });
    return this.run.data.fingerprint(Object.fromEntries(effects));
  }

  private reachesBelow(reach: Reach, preset: Applied): boolean {
    const known = remember(this.touches, reach, () => new Map<Applied, boolean>());
    if (!known.has(preset)) {
      known.set(preset, false);
      const leadsThere = ({ identity, targets }: Edge): boolean =>
        reach.selector.matches(identity) ||
        [...targets].some((target) => this.reachesBelow(reach, target));
      known.set(preset, preset.edges.some(leadsThere));
    }
    const found = known.get(preset) === true;
    if (found) reach.matched = true;
    return found;
  }
}
