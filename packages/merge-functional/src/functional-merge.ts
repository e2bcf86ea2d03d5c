import { describeValue, PresetkitError } from '@presetkit/errors';

type AnyFunction = (...args: never[]) => unknown;
type Callable = (...args: unknown[]) => unknown;

/** Composes functions into one, and skips a falsy argument. Name the result's type as the type argument. */
export type FunctionMerger = <F extends AnyFunction = Callable>(
  ...functions: (AnyFunction | Record<string, never> | false | 0 | 0n | '' | null | undefined)[]
) => F;

/** True for what `condition && fn` leaves, and for the `{}` that every fold starts from. */
function isEmpty(value: unknown): boolean {
  if (!value) return true;
  return describeValue(value) === 'an object' && Object.keys(value).length === 0;
}

function createMerger(
  name: string,
  combine: (current: Callable, next: Callable) => Callable,
): FunctionMerger {
  const merge = (...values: unknown[]): unknown => {
    let merged: Callable | undefined;
    for (const value of values) {
      if (isEmpty(value)) continue;
      if (typeof value !== 'function') {
        const summary = `${name} takes functions, not ${describeValue(value)}`;
        throw new PresetkitError('INVALID_CONFIG', summary);
      }
      merged = merged ? combine(merged, value as Callable) : (value as Callable);
    }
    return merged ?? {};
  };
  return Object.defineProperties(merge, {
    name: { value: name },
    [Symbol.for('presetkit.merger')]: { value: { takes: 'functions' } },
  }) as FunctionMerger;
}

/** The first function is the base. Each later one is `inner => wrapped`, so the last is outermost. */
export const functionalMerge = createMerger('functionalMerge', (inner, wrap) => {
  const wrapped = wrap(inner);
  if (typeof wrapped === 'function') return wrapped as Callable;
  const summary = `A wrapper must return a function, but returned ${describeValue(wrapped)}`;
  throw new PresetkitError('INVALID_CONFIG', summary, {
    hint: 'After the first function, write each one as inner => (...args) => inner(...args).',
  });
});

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** Each function gets the previous one's result. After a promise, the rest wait for its value. */
export const pipeMerge = createMerger(
  'pipeMerge',
  (previous, next) =>
    function (this: unknown, ...args) {
      const result = previous.apply(this, args);
      return isThenable(result)
        ? result.then((value) => next.call(this, value))
        : next.call(this, result);
    },
);
