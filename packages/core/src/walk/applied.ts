import { remember } from '@presetkit/task';
import type { Values } from '../model/values';
import type { Identity } from '../resolve/matcher';
import type { Entry } from './entries';
import { mergeOptions } from './options';
import type { PresetOverride } from './overrides';

/** A named preset that another lists. */
export interface Edge {
  entry: Entry;
  identity: Identity;
  /** Those that the listing preset itself gives at this place. */
  overrides: PresetOverride[];
  /** What the entry has turned out to be: nothing while it is switched off, and more with other options. */
  targets: Set<Applied>;
}

/** A preset that was applied with certain options, and won't be again. */
export interface Applied {
  /** Where it was applied. */
  chain: string[];
  edges: Edge[];
  /** For each time that its edges were followed: the overrides of the configs above. */
  visits: PresetOverride[][];
}

/**
 * A preset that is met again is not applied again. But the new way to it may bring other overrides
 * for the presets below it, and then its edges must be followed once more.
 */
export class AppliedPresets {
  readonly byKey = new Map<string, Applied>();
  private readonly matchesBelow = new Map<PresetOverride, Map<Applied, boolean>>();

  constructor(private readonly values: Values) {}

  /** Whether these overrides say anything new about what lies below a preset. If so, they count as a visit. */
  needsVisit(preset: Applied, overrides: PresetOverride[]): boolean {
    const effect = this.effectOf(overrides, preset);
    if (preset.visits.some((earlier) => this.effectOf(earlier, preset) === effect)) return false;
    preset.visits.push(overrides);
    return true;
  }

  /** Following edges again can add to what lies below a preset. */
  forgetMatches(): void {
    this.matchesBelow.clear();
  }

  /** Overrides that match nothing below the preset must not count, or a lattice would be walked path by path. */
  private effectOf(overrides: PresetOverride[], preset: Applied): string {
    const byMatcher = new Map<string, PresetOverride[]>();
    for (const one of overrides.toReversed())
      if (this.appliesBelow(one, preset)) remember(byMatcher, one.matcher.key, () => []).push(one);
    const effects = [...byMatcher].map(([key, all]) => {
      const given = all.flatMap(({ options, site }) => (options ? { options, site } : []));
      return [key, given.length === all.length && mergeOptions(given, this.values)];
    });
    return this.values.fingerprint(Object.fromEntries(effects));
  }

  private appliesBelow(override: PresetOverride, preset: Applied): boolean {
    const known = remember(this.matchesBelow, override, () => new Map<Applied, boolean>());
    if (!known.has(preset)) {
      known.set(preset, false);
      const leadsThere = ({ identity, targets }: Edge): boolean =>
        override.matcher.matches(identity) ||
        [...targets].some((target) => this.appliesBelow(override, target));
      known.set(preset, preset.edges.some(leadsThere));
    }
    if (known.get(preset)) override.matched = true;
    return known.get(preset) === true;
  }
}
