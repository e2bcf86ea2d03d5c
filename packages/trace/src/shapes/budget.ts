const MOST_STEPS = 500_000;

let left = 0;

/** Counts one step of a look-up. Each has a budget, since branches can multiply without end. */
export function spend(): void {
  if (--left < 0) throw new RangeError('The code has too many branches to follow');
}

/** Gives nothing if the work runs out of steps or of stack, or reads a value that throws. */
export function withinBudget<T>(work: () => T): T | undefined {
  left = MOST_STEPS;
  try {
    return work();
  } catch (error) {
    if ((error as Error | undefined)?.name === 'RangeError') return undefined;
    throw error;
  }
}
