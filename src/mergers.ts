import type { DeepMerger } from '@presetkit/merge-deep';
import type * as Functional from '@presetkit/merge-functional';
import type * as Karma from '@presetkit/merge-karma';
import type * as Root from '@presetkit/merge-root';
import type * as Webpack from '@presetkit/merge-webpack';

const TRAITS = Symbol.for('presetkit.merger');

/**
 * Stands for a merger whose package is loaded at its first use. A getter would not do, since
 * `import` reads every export of a CommonJS module at once.
 */
function onFirstUse<F extends (...args: never[]) => unknown>(name: string, load: () => F): F {
  return Object.defineProperties((...args: never[]) => load()(...args), {
    name: { value: name },
    [TRAITS]: { get: (): unknown => Reflect.get(load(), TRAITS) },
  }) as F;
}

const root = (): typeof Root => require('@presetkit/merge-root') as typeof Root;
const functional = (): typeof Functional =>
  require('@presetkit/merge-functional') as typeof Functional;

const webpack = (): typeof Webpack => require('@presetkit/merge-webpack') as typeof Webpack;
const karma = (): typeof Karma => require('@presetkit/merge-karma') as typeof Karma;

/** Merges top-level keys into a new object. Later wins, and `undefined` is skipped. */
export const rootMerge: <T extends object = Record<string, unknown>>(
  ...configs: (object | false | 0 | 0n | '' | null | undefined)[]
) => T = onFirstUse('rootMerge', () => root().rootMerge);

/** The first function is the base. Each later one is `inner => wrapped`, so the last is outermost. */
export const functionalMerge: Functional.FunctionMerger = onFirstUse(
  'functionalMerge',
  () => functional().functionalMerge,
);

/** Each function gets the previous one's result. After a promise, the rest wait for its value. */
export const pipeMerge: Functional.FunctionMerger = onFirstUse(
  'pipeMerge',
  () => functional().pipeMerge,
);

/** Merges webpack configs: rules by their conditions, loaders by name, and every shorthand. */
export const webpackMerge: typeof Webpack.webpackMerge = onFirstUse(
  'webpackMerge',
  () => webpack().webpackMerge,
);

/** Makes a webpack merger with unique plugins, or with rules of your own over the built-in ones. */
export const createWebpackMerge: (options?: Webpack.WebpackMergeOptions) => DeepMerger = (
  options,
) => webpack().createWebpackMerge(options);

/** Merges Karma configs: files by pattern, names without repeats, and `webpack` as webpack's. */
export const karmaMerge: typeof Karma.karmaMerge = onFirstUse(
  'karmaMerge',
  () => karma().karmaMerge,
);
