import type { Key } from '@presetkit/errors';
import type { FullGraphNode, GraphOptions, Step, Warning } from './result';
import type { Values } from './values';

/** What a run leaves with its config. Another copy of presetkit may read it, so it only ever gains fields. */
export interface KeptHistory {
  /** The config as it was made, whatever has become of it. It must not be changed. */
  config(): unknown;
  steps(path: Key[]): Step[];
  graph(options: GraphOptions): FullGraphNode[];
  warnings: readonly Warning[];
  files: readonly string[];
  /** If it has any. */
  secrets?: () => string[];
}

/** `at` is the object's path in the config. */
type Kept = { history: KeptHistory; at: Key[] };

const shared = globalThis as Record<symbol, WeakMap<object, Kept> | undefined>;
const histories = (shared[Symbol.for('presetkit.histories')] ??= new WeakMap());

/** The objects under its keys have it too, so that it outlives a spread. What is kept by reference is not the run's. */
export function keepHistory(config: unknown, history: KeptHistory, values: Values): void {
  if (!values.isPlain(config)) return;
  histories.set(config, { history, at: [] });
  for (const [key, value] of Object.entries(config))
    if (values.isPlain(value) || values.isList(value)) histories.set(value, { history, at: [key] });
}

export function historyOf(value: unknown): Kept | undefined {
  return typeof value === 'object' && value ? histories.get(value) : undefined;
}

/** For a copy that has the same values. */
export function handOnHistory(original: object, copy: object): void {
  const kept = histories.get(original);
  if (kept) histories.set(copy, kept);
}
