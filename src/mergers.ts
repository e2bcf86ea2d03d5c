import type * as Functional from '@presetkit/merge-functional';
import type * as Root from '@presetkit/merge-root';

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

/** Merges top-level keys into a new object. Later wins, and `undefined` is skipped. */
export const rootMerge: typeof Root.rootMerge = onFirstUse('rootMerge', () => root().rootMerge);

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
