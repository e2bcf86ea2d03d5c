import type { Plain } from '@presetkit/merge-deep';
import { historyOf, type KeptHistory } from '../model/histories';
import { stored, type Origin } from '../model/origin';
import type { FullGraphNode, GraphOptions } from '../model/result';
import { withoutDefaults } from './options';

interface Visit {
  origin: Origin;
  options?: Plain;
  /** The chain of the first visit. */
  repeats?: string[];
  /** The source that switched it off. */
  by?: string;
  isSkipped?: boolean;
}

/** Gives the nodes of another run the ids that follow those in `all`, and adds them to it. */
function renumbered(
  nodes: FullGraphNode[],
  all: FullGraphNode[],
  ids = new Map<number, number>(),
): FullGraphNode[] {
  for (const node of nodes) {
    ids.set(node.id, all.length);
    node.id = all.push(node) - 1;
    if (node.repeats !== undefined) node.repeats = ids.get(node.repeats);
    renumbered(node.children, all, ids);
  }
  return nodes;
}

/** What the walk met, in order. A node is known by its origin's `chain`: that very list is its children's `via`. */
export class PresetGraph {
  /** The runs that made a layer, or the value of one of its keys, each with the chain of the first such layer. */
  readonly innerRuns = new Map<KeptHistory, string[]>();
  private readonly visits = new Map<string[], Visit>();

  note(visit: Visit): void {
    if (!this.visits.has(visit.origin.chain)) this.visits.set(visit.origin.chain, visit);
  }

  /** `copy` has the layer's keys. */
  noteInnerRuns({ chain }: Origin, written: unknown, copy: unknown): void {
    const note = (value: unknown): void => {
      const { history } = historyOf(value) ?? {};
      if (history && !this.innerRuns.has(history)) this.innerRuns.set(history, chain);
    };
    note(written);
    for (const key in copy as Plain)
      if (typeof (copy as Plain)[key] === 'object') note(stored(written, key));
  }

  tree(mask: (options: Plain) => Plain, asked: GraphOptions = {}): FullGraphNode[] {
    const [roots, all]: [FullGraphNode[], FullGraphNode[]] = [[], []];
    const nodes = new Map<string[], FullGraphNode>();
    for (const [chain, { origin, options, repeats, by, isSkipped }] of this.visits) {
      if (isSkipped && !asked.skipped) continue;
      const { source, file, via, condition = {} } = origin;
      const status = isSkipped
        ? 'skipped'
        : repeats
          ? 'repeated'
          : by === undefined
            ? 'applied'
            : 'off';
      const imports = (asked.imports && status === 'applied' && origin.imports?.()) || [];
      const node: FullGraphNode = {
        id: all.length,
        source,
        ...(file !== undefined && { file }),
        status,
        ...(repeats && { repeats: nodes.get(repeats)?.id }),
        ...(by !== undefined && { by }),
        ...(options && Object.keys(options).length > 0 && { options: mask(options) }),
        ...(asked.skipped && Object.keys(condition).length > 0 && { condition: mask(condition) }),
        ...(imports.length > 0 && { importedFiles: imports }),
        children: [],
      };
      const given = options && withoutDefaults.get(options);
      if (given && node.options) withoutDefaults.set(node.options, mask(given));
      all.push(node);
      nodes.set(chain, node);
      (nodes.get(via)?.children ?? roots).push(node);
    }
    for (const [history, chain] of this.innerRuns)
      nodes.get(chain)?.children.push(...renumbered(history.graph(asked), all));
    return roots;
  }
}
