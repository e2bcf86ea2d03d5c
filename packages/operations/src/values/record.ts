import type { GraphNode } from '@presetkit/core';
import { withoutDefaults } from '@presetkit/core/internal';
import { formatPath } from '@presetkit/errors';
import { isDirectiveKey, valueAt } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { digestOf } from './display';
import { leavesOf } from './leaves';
import { shown, type Loaded } from './shown';
import { winnerOf } from './steps';

/** A value, and who set it. */
export interface Entry {
  value: unknown;
  source: string;
  /** For a list that several layers made: who added each item. */
  items?: string[];
  /** The other sources that wrote there, if any. */
  over?: string[];
}

/** An entry of a config that is at hand. */
export interface LiveEntry extends Entry {
  keys: string[];
  file?: string;
  line?: number;
}

/** What it takes to compare a config with another, and to say who caused each change. */
export interface ConfigRecord<Value = Entry> {
  values: Map<string, Value>;
  /** By path: the source that took away what an earlier one had set. */
  removed: Record<string, string>;
  /** By preset: a digest of the options that it was given, if any. */
  options: Record<string, string>;
  /** The same with the defaults of its schema, as a lock of 0.1.0 has them under `options`. */
  filledOptions?: Record<string, string>;
}

export type LiveRecord = ConfigRecord<LiveEntry>;

/** The same text for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  const sorted = (_: string, inner: unknown): unknown =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner;
  return JSON.stringify(value, sorted);
}

function entryOf(result: Loaded, keys: string[], value: unknown): LiveEntry {
  const { steps } = result.explain(keys);
  const { source = '', file, line } = steps[winnerOf(steps)] ?? {};
  const addedBy =
    Array.isArray(value) && steps.length > 1
      ? value.map((_, index) => {
          const own = result.explain([...keys, index]).steps;
          return own[winnerOf(own)]?.source ?? source;
        })
      : [];
  const items = addedBy.some((one) => one !== source) ? addedBy : undefined;
  const over = [...new Set(steps.map((step) => step.source))].filter((one) => one !== source);
  return { keys, value, source, file, line, items, over: over.length > 0 ? over : undefined };
}

function* removalsOf(result: Loaded): Generator<[keys: string[], source: string]> {
  const seen = new Set<string>();
  for (const layer of result.layers) {
    for (const [keys] of leavesOf(layer.value)) {
      if (valueAt(result.config, keys) !== undefined || keys.some(isDirectiveKey)) continue;
      if (seen.size === seen.add(formatPath(keys)).size) continue;
      const { steps } = result.explain(keys);
      const remover = steps[steps.findLastIndex(({ value }) => value !== undefined) + 1];
      if (remover && remover !== steps[0]) yield [keys, remover.source];
    }
  }
}

function optionsBySource(
  nodes: GraphNode[],
  found = new Map<string, object[]>(),
): Map<string, object[]> {
  for (const { source, options, status, children } of nodes) {
    if (options && status === 'applied') remember(found, source, () => []).push(options);
    optionsBySource(children, found);
  }
  return found;
}

/** Every leaf of a config by its path, masked and displayed. `portable` rewrites what is not in `values`. */
export function recordOf(result: Loaded, portable = <T>(value: T): T => value): LiveRecord {
  const values = Array.from(
    leavesOf(shown(result, result.masked(), true)),
    ([keys, value]) => [formatPath(keys), entryOf(result, keys, value)] as const,
  );
  const removed = Array.from(removalsOf(result), portable).map(
    ([keys, source]) => [formatPath(keys), source] as const,
  );
  const bySource = [...optionsBySource(result.graph())];
  const digests = (pick: (options: object) => object): Record<string, string> =>
    Object.fromEntries(
      bySource.flatMap(([source, all]) => {
        const some = all.map(pick).filter((options) => Object.keys(options).length > 0);
        if (some.length === 0) return [];
        return [[portable(source), digestOf(canonical(portable(shown(result, some, true))))]];
      }),
    );
  return {
    values: new Map(values),
    removed: Object.fromEntries(removed),
    options: digests((options) => withoutDefaults.get(options) ?? options),
    filledOptions: digests((options) => options),
  };
}
