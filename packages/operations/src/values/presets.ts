import type { GraphNode } from '@presetkit/core';
import { remember } from '@presetkit/task';
import { packageFinder } from './package-of';
import type { Loaded } from './shown';
import { chainKey } from './writes';

/** A preset as its user sees it: with its blocks, and the files of its own package that it lists. */
export interface Preset {
  source: string;
  listedBy: Set<Preset>;
}

/** Makes a function that gives the preset of a layer's chain, or `undefined` for a config's own layers. */
export function presetFinder(result: Loaded, cwd: string): (chain: string[]) => Preset | undefined {
  const packageOf = packageFinder(result, cwd);
  const byChain = new Map<string, Preset | undefined>();
  const byName = new Map<string, Preset>();
  const byId = new Map<number | undefined, Preset | undefined>();

  function isPartOf({ file }: GraphNode, parent: GraphNode): boolean {
    if (file === parent.file) return true;
    const folder = packageOf(file)?.folder;
    return folder !== undefined && folder === packageOf(parent.file)?.folder;
  }

  function visit(node: GraphNode, via: string[], preset: Preset | undefined): void {
    const chain = [...via, node.source];
    byChain.set(chainKey(chain), preset);
    byId.set(node.id, preset);
    for (const child of node.children) {
      const { source, file, status, repeats } = child;
      if (status === 'off') continue;
      const own =
        status === 'repeated'
          ? byId.get(repeats)
          : isPartOf(child, node)
            ? preset
            : remember(byName, `${source}\0${file}`, () => ({
                source,
                listedBy: new Set<Preset>(),
              }));
      if (preset && own !== preset) own?.listedBy.add(preset);
      visit(child, chain, own);
    }
  }

  for (const root of result.graph()) visit(root, [], undefined);
  return (chain) => byChain.get(chainKey(chain));
}
