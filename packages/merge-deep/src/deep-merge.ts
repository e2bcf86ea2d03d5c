import { checkOptions, describeValue, is, PresetkitError } from '@presetkit/errors';
import type { Customizer } from './customized';
import { Fold, type FoldListeners, type FoldSettings } from './fold';
import { warnOfCall } from './process-warning';
import { findReferences } from './references';
import {
  ARRAY_STRATEGIES,
  checkStrategy,
  compileRules,
  overlayRules,
  type Rules,
  readRules,
  type ArrayStrategy,
  type Strategy,
} from './rules';
import { isPlain, type Plain } from './values';

const MAX_DEPTH = 256;

export interface DeepMergeOptions {
  /** How lists meet where no rule applies. Default: `'append'`. */
  arrays?: ArrayStrategy;
  /** Strategies by key path, in which `*` is any key or index: `{ 'rules.*': 'replace' }`. */
  rules?: Readonly<Record<string, Strategy>>;
  /** Asked first for each key, as by lodash.mergewith. */
  customizer?: Customizer;
}

/** Merges any number of configs into a new one, and changes none of them. A falsy argument is skipped. */
export type DeepMerger = <T extends object = Record<string, unknown>>(
  ...configs: (object | false | 0 | 0n | '' | null | undefined)[]
) => T;

/** What a merger that is built on the deep one adds to it. */
export interface Variant {
  name: string;
  /** The user's rules are laid over these. */
  rules?: Rules;
  /** For the engine; see `MergerTraits` there. */
  traits?: { listHint?: string } & Plain;
}

export const MERGE_OPTIONS = { rules: is.object, customizer: is.function };

/** Makes a merger from options whose names are checked. */
export function createVariant(variant: Variant, options: DeepMergeOptions = {}): DeepMerger {
  const { arrays = 'append', customizer } = options;
  checkStrategy('The option "arrays"', arrays, ARRAY_STRATEGIES);
  const given = readRules(options.rules ?? {});
  const rules = overlayRules(variant.rules, compileRules(given));
  const settings: FoldSettings = { arrays, rules, customizer, maxDepth: MAX_DEPTH };

  function merge(...configs: unknown[]): Plain {
    const draft: Plain = {};
    configs.forEach((config, index) => {
      if (!config) return;
      if (!isPlain(config)) {
        const summary = `${variant.name} takes plain objects, not ${describeValue(config)}`;
        const hint = Array.isArray(config) ? variant.traits?.listHint : undefined;
        throw new PresetkitError('INVALID_CONFIG', summary, { hint });
      }
      // The first config has nothing to be merged with, so the customizer isn't asked about it.
      const own = index === 0 ? { ...settings, customizer: undefined } : settings;
      new Fold(own, config, { warn: warnOfCall }).into(draft);
    });
    return draft;
  }

  // The engine has limits of its own, which it applies before the fold.
  const unlimited = { ...settings, maxDepth: Infinity };
  const hasReferences = variant.rules || given.some(([, strategy]) => strategy === 'reference');
  const traits = {
    takes: 'objects',
    directives: true,
    runsUserCode: customizer !== undefined,
    findReferences: hasReferences
      ? (layer: Plain, keep: (value: unknown) => void) => findReferences(layer, rules, keep)
      : undefined,
    fold: (draft: Plain, layer: Plain, listeners?: FoldListeners) =>
      new Fold(unlimited, layer, listeners).into(draft),
    ...variant.traits,
  };
  return Object.defineProperties(merge, {
    name: { value: variant.name },
    [Symbol.for('presetkit.merger')]: { value: traits },
  }) as DeepMerger;
}

/** Makes a deep merger with other rules for lists, or for some key paths. */
export function createDeepMerge(options: DeepMergeOptions = {}): DeepMerger {
  checkOptions('createDeepMerge', options, { arrays: is.string, ...MERGE_OPTIONS });
  return createVariant({ name: 'deepMerge' }, options);
}

/** The default merger: plain objects merge at every depth, lists append, and later values win. */
export const deepMerge: DeepMerger = createDeepMerge();
