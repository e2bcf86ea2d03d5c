/**
 * What the inspector's page is given. Values are JSON text, and places are ready to show. Views
 * share their layers and keys, and name them by index.
 */
export interface PageData {
  title: string;
  /** The first is `''`, for no file. It stands alone if no file has another config. */
  files: string[];
  /** How many files were looked at, if that is not all of them. */
  cutAt?: number;
  /** `''` is for no environment. */
  envs: string[];
  /** What the page opens with. */
  first: { file: string; env: string };
  /** An index of `views`, by environment and then by file. */
  viewIndexes: number[][];
  views: PageView[];
  layers: PageLayer[];
  keys: PageKey[];
  /** What ESLint's rules say of themselves. */
  docs: RuleDocs[];
}

/** One distinct config. */
export interface PageView {
  /** The config's file. */
  config?: string;
  error?: string;
  isIgnored?: boolean;
  /** In the order in which the tree is drawn. */
  nodes: PageNode[];
  /** Sorted by path. */
  keys: number[];
}

/** A source, a preset, a block or an item, at one place in the tree. */
export interface PageLayer {
  label: string;
  /** The label, made unique for the URL. */
  name: string;
  parent?: number;
  /** The keys that say when it applies, each as `key: value`. */
  condition: string[];
}

/** What became of a layer in one view. */
export interface PageNode {
  layer: number;
  status: 'applied' | 'repeated' | 'off' | 'skipped';
  /** Its version, its options, its imports, or why it was not applied. */
  details: string[];
  /** The layer that this one would repeat. */
  repeats?: number;
}

export interface PageStep {
  place: string;
  layer?: number;
  via: string;
  /** The imports from the layer's file to the one in `place`. */
  through?: string;
  wrote: string;
}

export interface PageKey {
  path: string;
  value: string;
  steps: PageStep[];
  /** An index of `steps`. */
  winner: number;
  rule?: PageRule;
}

export interface PageRule {
  severity?: 'off' | 'warn' | 'error';
  /** `eslint` for a core rule. */
  plugin: string;
  /** An index of `docs`. */
  docs: number;
}

export interface RuleDocs {
  description?: string;
  url?: string;
  /** `fixable` and `deprecated`. */
  tags: string[];
}
