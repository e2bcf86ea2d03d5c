import { warnProcess } from '@presetkit/merge-deep';
import type { Result, Warning } from '../model/result';

interface State {
  /** How many runs are under way. */
  runs: number;
  waiting: Set<Warning>;
  emitted: WeakSet<Warning>;
}

// On the global object, because a config may call the pipe of another copy of presetkit.
const shared = globalThis as Record<symbol, State | undefined>;
const state = (shared[Symbol.for('presetkit.warnings')] ??= {
  runs: 0,
  waiting: new Set(),
  emitted: new WeakSet(),
});

/**
 * Makes process warnings of a result's warnings, each once. While a run is under way they wait,
 * since it may be loading this very result as a config, and would then report them itself.
 */
function emitWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) if (!state.emitted.has(warning)) state.waiting.add(warning);
  if (state.runs > 0) return;
  for (const warning of state.waiting) {
    state.waiting.delete(warning);
    state.emitted.add(warning);
    warnProcess(warning.code, warning.message);
  }
}

/** For a caller that hands on only a result's config. The warnings go to the process. */
export function configOf<Config>({ config, warnings }: Result<Config>): Config {
  emitWarnings(warnings);
  return config;
}

/** For the warnings of an inner run that an outer one has taken over. */
export function withdrawWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) state.waiting.delete(warning);
}

/** Makes process warnings wait until the function that it gives is called. */
export function holdWarnings(): () => void {
  state.runs++;
  return () => {
    state.runs--;
    emitWarnings([]);
  };
}
