import { checkOptions, describeValue, is, PresetkitError } from '@presetkit/errors';
import { Fold, type Customizer, type FoldSettings, type Report } from './fold';
import {
  ARRAY_STRATEGIES,
  checkStrategy,
  compileRules,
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

/** Merges any number of configs into a new one, and changes none of them. */
export type DeepMerger = <T extends object = Record<string, unknown>>(
  ...configs: (object | null | undefined)[]
) => T;

/** Makes a deep merger with other rules for lists, or for some key paths. */
export function createDeepMerge(options: DeepMergeOptions = {}): DeepMerger {
  checkOptions('createDeepMerge', options, {
    arrays: is.string,
    rules: is.object,
    customizer: is.function,
  });
  const { arrays = 'append', customizer } = options;
  checkStrategy('The option "arrays"', arrays, ARRAY_STRATEGIES);
  const rules = readRules(options.rules ?? {});
  const settings: FoldSettings = {
    arrays,
    rules: compileRules(rules),
    customizer,
    maxDepth: MAX_DEPTH,
  };

  function deepMerge(...configs: unknown[]): Plain {
    const draft: Plain = {};
    configs.forEach((config, index) => {
      if (config === undefined || config === null) return;
      if (!isPlain(config)) {
        const summary = `deepMerge takes plain objects, not ${describeValue(config)}`;
        throw new PresetkitError('INVALID_CONFIG', summary);
      }
      // The first config has nothing to be merged with, so the customizer isn't asked about it.
      new Fold(index === 0 ? { ...settings, customizer: undefined } : settings, config).into(draft);
    });
    return draft;
  }

  // The engine has limits of its own, which it applies before the fold.
  const unlimited = { ...settings, maxDepth: Infinity };
  return Object.defineProperty(deepMerge, Symbol.for('presetkit.merger'), {
    value: {
      takes: 'objects',
      directives: true,
      runsUserCode: customizer !== undefined,
      references: rules
        .filter(([, strategy]) => strategy === 'reference')
        .map(([pattern]) => pattern),
      fold: (draft: Plain, layer: Plain, report?: Report) =>
        new Fold(unlimited, layer, report).into(draft),
    },
  }) as DeepMerger;
}

/** The default merger: plain objects merge at every depth, lists append, and later values win. */
export const deepMerge: DeepMerger = createDeepMerge();
