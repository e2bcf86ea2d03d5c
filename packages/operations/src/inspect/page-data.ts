/** What the inspector's page is given. Values are JSON text, and places are ready to show. */
export interface PageData {
  title: string;
  subtitle: string;
  /** In the order in which the tree is drawn. */
  nodes: PageNode[];
  keys: PageKey[];
}

export interface PageNode {
  label: string;
  /** Its version, its options, or why it was not applied. */
  detail: string;
  depth: number;
  parent?: number;
  /** The node that this one would repeat. */
  repeats?: number;
  isApplied: boolean;
}

export interface PageStep {
  place: string;
  /** The layer's node, if it has one. */
  node?: number;
  via: string;
  wrote: string;
}

export interface PageKey {
  path: string;
  value: string;
  steps: PageStep[];
  /** An index of `steps`. */
  winner: number;
}
