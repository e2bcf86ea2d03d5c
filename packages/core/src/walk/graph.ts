import type { Plain } from '@presetkit/merge-deep';
import type { Origin } from '../model/origin';
import type { GraphNode } from '../model/result';

interface Visit {
  origin: Origin;
  options?: Plain;
  /** The chain of the first visit. */
  repeats?: string[];
  /** The source that switched it off. */
  by?: string;
}

/** What the walk met, in order. A node is known by its origin's `chain`: that very list is its children's `via`. */
export class PresetGraph {
  private readonly visits = new Map<string[], Visit>();

  note(visit: Visit): void {
    if (!this.visits.has(visit.origin.chain)) this.visits.set(visit.origin.chain, visit);
  }

  tree(mask: (options: Plain) => Plain): GraphNode[] {
    const roots: GraphNode[] = [];
    const nodes = new Map<string[], GraphNode>();
    for (const [chain, { origin, options, repeats, by }] of this.visits) {
      const { source, file, via } = origin;
      const status = repeats ? 'repeated' : by === undefined ? 'applied' : 'off';
      const node: GraphNode = {
        id: nodes.size,
        source,
        ...(file !== undefined && { file }),
        status,
        ...(repeats && { repeats: nodes.get(repeats)?.id }),
        ...(by !== undefined && { by }),
        ...(options && Object.keys(options).length > 0 && { options: mask(options) }),
        children: [],
      };
      nodes.set(chain, node);
      (nodes.get(via)?.children ?? roots).push(node);
    }
    return roots;
  }
}
