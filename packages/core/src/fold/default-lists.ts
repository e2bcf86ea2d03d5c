import { isDirective, keysOf, ownValue } from '@presetkit/merge-deep';
import type { Values } from '../model/values';
import type { Patch } from './patch';

/** Keys that lead to default lists. A list itself has no entries. */
type Tree = Map<string | symbol, Tree>;

/** Lists that hold only until a layer sets them, whatever the merger would do with the two. */
export class DefaultLists {
  private readonly root: Tree = new Map();

  constructor(private readonly values: Values) {}

  add(layer: unknown, tree = this.root): void {
    if (!this.values.isPlain(layer)) return;
    for (const key of keysOf(layer)) {
      const value = ownValue(layer, key);
      const below = tree.get(key) ?? new Map<string, Tree>();
      this.add(value, below);
      if (below.size > 0 || this.values.isList(value)) tree.set(key, below);
    }
  }

  /** The patch that takes out of `draft` the lists that `layer` sets without a directive. */
  giveWayTo(layer: unknown, draft: unknown, tree = this.root): Patch | undefined {
    let keys: Map<string | symbol, Patch> | undefined;
    for (const [key, below] of tree) {
      const value = ownValue(layer, key);
      if (value === undefined) continue;
      const current = ownValue(draft, key);
      const isDirected = isDirective(value);
      const leadsOn = below.size > 0 && !isDirected && this.values.isPlain(value);
      const patch: Patch | undefined = leadsOn
        ? this.giveWayTo(value, current, below)
        : !isDirected && this.values.isList(current)
          ? { kind: 'set', value: undefined } // not deleted, so that the key keeps its place
          : undefined;
      if (patch) (keys ??= new Map()).set(key, patch);
      if (!leadsOn || below.size === 0) tree.delete(key);
    }
    return keys && { kind: 'keys', keys };
  }
}
