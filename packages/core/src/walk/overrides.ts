import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import { below, wrongValue, siteIn, type Origin, type Site } from '../model/origin';
import type { Settings } from '../options/settings';
import type { EntryMatcher } from '../resolve/matcher';
import type { TargetFinder } from '../resolve/targets';
import type { BlockPicker } from './blocks';
import { readEntries, type Entry } from './entries';
import type { ItemPicker } from './items';

/** What a config says about a preset at any depth below it: `[id, false]`, or one key of `presetOptions`. It is no block of `$overrides`. */
export interface PresetOverride {
  matcher: EntryMatcher;
  /** Absent when the preset is switched off. */
  options?: Plain;
  site: Site;
  /** Whether it has met a preset. If it never does, its id is probably misspelt. */
  matched?: boolean;
}

/** Reads a layer before its hooks have run. They may yet mend it; if not, the walk reports it. */
export function ignoringErrors<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** Reads what a config says about presets: which it lists, and which it overrides. */
export class PresetReader {
  constructor(
    private readonly settings: Pick<Settings, 'plain' | 'limits'>,
    private readonly finder: TargetFinder,
    readonly blocks: BlockPicker,
    readonly items: ItemPicker,
  ) {}

  entries(config: unknown, origin: Origin): Entry[] {
    let entries: Entry[] = [];
    for (const key of this.finder.naming.keys) {
      const written = ownValue(config, key);
      if (written === undefined) continue;
      entries = entries.concat(readEntries(written, 'preset', siteIn(origin, key)));
    }
    return entries;
  }

  /**
   * A config's overrides, the strongest first. Those of its blocks count too, since the blocks are
   * folded after the presets, when it would be too late. `outer` are the blocks that it is inside.
   */
  overrides(config: unknown, origin: Origin, outer: unknown[] = []): PresetOverride[] {
    const { plain, limits } = this.settings;
    if (this.finder.naming.keys.length === 0) return [];
    const inBlocks = this.blocks(config, origin)
      .filter(
        ({ written, applies }) =>
          applies && !outer.includes(written) && outer.length < limits.presetDepth,
      )
      .toReversed()
      .flatMap((one) =>
        ignoringErrors(() => this.overrides(one.value, one.origin, [...outer, one.written])),
      );
    const switchedOff = this.entries(config, origin).flatMap(({ off, target, instance, site }) =>
      off && typeof target === 'string'
        ? { matcher: this.finder.matcher(target, site, instance), site }
        : [],
    );
    const options = plain ? undefined : ownValue(config, 'presetOptions');
    return [...inBlocks, ...switchedOff, ...this.options(options, siteIn(origin, 'presetOptions'))];
  }

  /** Reads an object of options by preset id. */
  options(written: unknown, at: Site): PresetOverride[] {
    if (written === undefined || written === null) return [];
    if (!isPlain(written))
      throw wrongValue(at, 'Expected an object of options by preset id', written);
    return Object.entries(written).flatMap(([id, options]) => {
      if (options === undefined || options === null || id === '$schema') return [];
      const site = below(at, id);
      if (isPlain(options)) return { matcher: this.finder.matcher(id, site), options, site };
      const hint =
        options === false
          ? `To switch it off, list ["${id}", false] among the presets.`
          : undefined;
      throw wrongValue(site, `The options of preset "${id}" must be an object`, options, hint);
    });
  }
}
