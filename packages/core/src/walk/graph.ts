import type { Plain } from '@presetkit/merge-deep';
import type { Origin } from '../model/origin';
import type { FullGraphNode } from '../model/result';

interface Visit {
  origin: Origin;
  options?: Plain;
  /** The chain of the first visit. */
  repeats?: string[];
  /** The source that switched it off. */
  by?: string;
  isSkipped?: boolean;
}

/** What the walk met, in order. A node is known by its origin's `chain`: that very list is its children's `via`. */
export class PresetGraph {
  private readonly visits = new Map<string[], Visit>();

  note(visit: Visit): void {
    if (!this.visits.has(visit.origin.chain)) this.visits.set(visit.origin.chain, visit);
  }

  tree(mask: (options: Plain) => Plain, withSkipped = false): FullGraphNode[] {
    const roots: FullGraphNode[] = [];
    const nodes = new Map<string[], FullGraphNode>();
    for (const [chain, { origin, options, repeats, by, isSkipped }] of this.visits) {
      if (isSkipped && !withSkipped) continue;
      const { source, file, via, condition = {} } = origin;
      const status = isSkipped
        ? 'skipped'
        : repeats
          ? 'repeated'
          : by === undefined
            ? 'applied'
            : 'off';
      const node: FullGraphNode = {
        id: nodes.size,
        source,
        ...(file !== undefined && { file }),
        status,
        ...(repeats && { repeats: nodes.get(repeats)?.id }),
        ...(by !== undefined && { by }),
        ...(options && Object.keys(options).length > 0 && { options: mask(options) }),
        ...(withSkipped && Object.keys(condition).length > 0 && { condition: mask(condition) }),
        children: [],
      };
      nodes.set(chain, node);
      (nodes.get(via)?.children ?? roots).push(node);
    }
    return roots;
  }
}
