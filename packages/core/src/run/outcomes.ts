import type { Run } from './run';

const runs = new WeakMap<object, Run>();

/** Notes which run a result or an error came from, for presetkit's own packages to ask. */
export function outcomeOf<T extends object>(run: Run, outcome: T): T {
  runs.set(outcome, run);
  return outcome;
}

export function runOf(outcome: object): Run | undefined {
  return runs.get(outcome);
}
