import type { Run } from './run';

// Not a WeakMap, whose values outlive their keys by a collection. A function, so that nothing that
// prints or freezes an outcome reaches the run.
const RUN = Symbol('run');

/** Notes which run a result or an error came from, for presetkit's own packages to ask. */
export function outcomeOf<T extends object>(run: Run, outcome: T): T {
  Reflect.defineProperty(outcome, RUN, { value: () => run, configurable: true });
  return outcome;
}

export function runOf(outcome: object): Run | undefined {
  return (outcome as { [RUN]?: () => Run })[RUN]?.();
}
