import type { Plain } from '@presetkit/merge-deep';
import type { Origin } from './origin';

/** A source, a preset or a block, at one place where it is listed. */
export interface GraphNode {
  /** Counts from 0, in the order in which the nodes were met. */
  id: number;
  source: string;
  file?: string;
  /** `repeated`: it was applied before, as the node `repeats`. `off`: the source `by` switched it off. */
  status: 'applied' | 'repeated' | 'off';
  repeats?: number;
  by?: string;
  /** What a preset function was called with. Secrets are masked. */
  options?: Plain;
  children: GraphNode[];
}

interface Visit {
  origin: Pick<Origin, 'source' | 'file' | 'via' | 'chain'>;
  options?: Plain;
  /** The chain of the first visit. */
  repeats?: string[];
  by?: string;
}

/** What the walk met, in order. All copies of an origin share one `chain`, which is its children's `via`. */
export class Trace {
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
