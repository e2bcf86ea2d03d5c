import type { FullGraphNode, Step } from '@presetkit/core';
import { ownValue, valueAt } from '@presetkit/merge-deep';
import { nodesOf, type PresetNode } from '../queries/graph';
import { shown, type Loaded } from '../values/shown';
import type { PageLayer, PageNode } from './page-data';
import type { Pool } from './pool';

type Node = Omit<PresetNode, 'status'> & Pick<FullGraphNode, 'status'>;

/** The tree of one result. */
export interface Tree {
  nodes: PageNode[];
  /** The layer of each step in the history of a path. */
  layersOf(steps: Step[], path: string[]): (number | undefined)[];
}

const chainKey = (chain: string[]): string => JSON.stringify(chain);

function detailsOf(node: Node, parent: Node | undefined): string[] {
  const { status, version, options, by, imports = [] } = node;
  const packages = imports.map((one) => [one.package, one.version].filter(Boolean).join(' '));
  return [
    version !== parent?.version && version,
    options && JSON.stringify(options),
    packages.length > 0 && `imports ${packages.join(', ')}`,
    status === 'off' && `switched off by ${by}`,
    status === 'repeated' && 'already applied',
    status === 'skipped' && 'skipped here',
  ].filter((detail) => typeof detail === 'string');
}

function conditionOf(result: Loaded, { condition = {}, source }: Node): string[] {
  return Object.entries(shown(result, condition) as object)
    .filter(([key, value]) => key !== 'name' || value !== source)
    .map(([key, value]) => {
      const patterns = [value as unknown].flat().map((one) => [one].flat());
      const isText = patterns.flat().every((one) => typeof one === 'string');
      return `${key}: ${isText ? patterns.map((all) => all.join(' and ')).join(', ') : JSON.stringify(value)}`;
    });
}

/** Of the values of layers with one name, the indexes of those that reach furthest along a path. */
function writersAmong(values: unknown[], path: string[]): number[] {
  const depths = values.map((value) =>
    path.findLastIndex(
      (key, depth) => ownValue(valueAt(value, path.slice(0, depth)), key) !== undefined,
    ),
  );
  const deepest = Math.max(...depths);
  return depths.flatMap((depth, index) => (depth === deepest ? index : []));
}

/** Adds the layers that `pool` lacks. A layer has one index in all the views that have it. */
export function treeOf(result: Loaded, cwd: string, pool: Pool<PageLayer>): Tree {
  const nodes: PageNode[] = [];
  const byChain = new Map<string, number[]>();
  const byId = new Map<number | undefined, number>();

  function add(siblings: Node[], via: string[], above?: Node): void {
    const parent = byId.get(above?.id);
    const seen = new Map<string, number>();
    for (const node of siblings) {
      const { id, source: label, file, status, repeats, children } = node;
      const condition = conditionOf(result, node);
      seen.set(label, (seen.get(label) ?? 0) + 1);
      const layer = pool.indexOf([parent, label, seen.get(label), file, condition], () => {
        const namesakes = pool.items.filter((other) => other.label === label).length;
        return {
          label,
          name: namesakes ? `${label} (${namesakes + 1})` : label,
          parent,
          condition,
        };
      });
      byId.set(id, layer);
      nodes.push({ layer, status, details: detailsOf(node, above), repeats: byId.get(repeats) });
      const key = chainKey([...via, label]);
      if (status === 'applied') byChain.set(key, [...(byChain.get(key) ?? []), layer]);
      add(children, [...via, label], node);
    }
  }
  add(nodesOf(result, cwd, true), []);

  const valuesOf = (key: string): unknown[] =>
    result.layers
      .filter(({ via, source }) => chainKey([...via, source]) === key)
      .map(({ value }) => value);

  function layersOf(steps: Step[], path: string[]): (number | undefined)[] {
    const counts = new Map<string, number>();
    return steps.map(({ via, source }) => {
      // A hook's step has its layer at the end of `via`, and follows that layer's own step.
      const isOwn = byChain.has(chainKey([...via, source]));
      const key = chainKey(isOwn ? [...via, source] : via);
      const layers = byChain.get(key) ?? [];
      if (layers.length < 2) return layers[0];
      if (isOwn) counts.set(key, (counts.get(key) ?? -1) + 1);
      const writers = writersAmong(valuesOf(key), path);
      return layers[writers[counts.get(key) ?? 0] ?? writers.at(-1) ?? 0];
    });
  }
  return { nodes, layersOf };
}
