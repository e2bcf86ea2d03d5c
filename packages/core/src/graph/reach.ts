import { describeValue, didYouMean } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { Run } from '../run/run';
import { matchingBlocks } from './blocks';
import { readEntries, type Entry } from './entries';
import { below, invalidAt, type Origin, type Site } from './origin';
import { Selector } from './selector';

/** An order for presets further down: `[id, false]`, or one key of `presetOptions`. */
export interface Reach {
  selector: Selector;
  /** Absent when the preset is switched off. */
  options?: Plain;
  site: Site;
  matched: boolean;
}

export function presetEntries(run: Run, config: unknown, origin: Origin): Entry[] {
  return run.settings.naming.preset.keys.flatMap((key) =>
    readEntries(ownValue(config, key), 'preset', { origin, path: [key] }),
  );
}

/** Reads an object of options by preset id. */
export function optionReaches(run: Run, written: unknown, site: Site): Reach[] {
  if (written === undefined || written === null) return [];
  if (!isPlain(written))
    throw invalidAt(
      site,
      `Expected an object of options by preset id, not ${describeValue(written)}`,
    );
  return Object.entries(written).flatMap(([id, options]) => {
    if (options === undefined || options === null || id === '$schema') return [];
    const at = below(site, id);
    if (!isPlain(options)) {
      const hint =
        options === false
          ? `To switch it off, list ["${id}", false] among the presets.`
          : undefined;
      throw invalidAt(
        at,
        `The options of preset "${id}" must be an object, not ${describeValue(options)}`,
        hint,
      );
    }
    return {
      selector: new Selector(run, { id, kind: 'preset', site: at }, undefined),
      options,
      site: at,
      matched: false,
    };
  });
}

/**
 * A config's orders, the strongest first. Those of its matching blocks count too: the blocks are
 * folded after the presets, when it would be too late.
 */
export function reachesOf(
  run: Run,
  config: unknown,
  origin: Origin,
  outer: unknown[] = [],
): Reach[] {
  if (run.settings.naming.preset.keys.length === 0) return [];
  const inBlocks = matchingBlocks(run, config, origin)
    .filter(
      ({ written }) => !outer.includes(written) && outer.length < run.settings.limits.presetDepth,
    )
    .toReversed()
    .flatMap((block) =>
      peek(() => reachesOf(run, block.value, block.origin, [...outer, block.written])),
    );
  const switchedOff = presetEntries(run, config, origin).flatMap(
    ({ off, target: id, instance, site }) =>
      off && typeof id === 'string'
        ? {
            selector: new Selector(run, { id, kind: 'preset', site }, instance),
            site,
            matched: false,
          }
        : [],
  );
  return [
    ...inBlocks,
    ...switchedOff,
    ...optionReaches(run, run.settings.plain ? undefined : ownValue(config, 'presetOptions'), {
      origin,
      path: ['presetOptions'],
    }),
  ];
}

/** A block's orders were taken with those of its config, unless a hook has added to them since. */
export function isAmong({ data }: Run, { selector, options }: Reach, reaches: Reach[]): boolean {
  return reaches.some(
    (other) => other.selector.key === selector.key && data.equal(other.options, options),
  );
}

export function warnOfUnmatched(run: Run, reaches: readonly Reach[]): void {
  const { ids, matchedBelow } = run.walk;
  for (const { selector, options, site, matched } of reaches) {
    if (matched || matchedBelow.has(selector.key)) continue;
    const { id } = selector.reference;
    const what = options ? `The options for "${id}" match` : `["${id}", false] matches`;
    run.warn('UNMATCHED_PRESET', `${what} no preset below this config`, site, didYouMean(id, ids));
  }
}

/** Looks at a layer before its hooks have run. They may yet mend it; if not, the walk reports it. */
export function peek<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}
