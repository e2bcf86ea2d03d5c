import type { Key, KeyPath, Place } from '@presetkit/errors';
import type { Plain } from '@presetkit/merge-deep';
import type { AnyConfig } from './context';

/** One write to a path. */
export interface Step {
  /** A layer's source; or a hook, `paths`, `plugin loading` or `schema`. */
  source: string;
  /** Where the value is written. That may be a module which the layer's file imports. */
  file?: string;
  /** Absent when it cannot be known for sure. */
  line?: number;
  column?: number;
  /** If `file` is not the layer's own: the files from the layer's to that one, both included. */
  through?: string[];
  /** The old key path under which the layer wrote it, if the option `renamed` moved it. */
  renamedFrom?: string;
  /** The sources that led to `source`, outermost first. */
  via: string[];
  /** What was written, directives and all. */
  wrote: unknown;
  /** The value at the path after this step. */
  value: unknown;
  /** For a deferred value or a reference: the paths that it read. */
  uses?: Key[][];
  /** For a reference: the environment variables that it is made from, also through other values. */
  variables?: string[];
}

/** A source, a preset or a block, at one place where it is listed. */
export interface GraphNode<Status = 'applied' | 'repeated' | 'off'> {
  /** Counts from 0, in the order in which the nodes were met. */
  id: number;
  source: string;
  file?: string;
  /**
   * `repeated`: it was applied before, as the node `repeats`. `off`: the source `by` switched it off.
   * `skipped`: it is a block or an item that does not apply, and is there only if it is asked for.
   */
  status: Status;
  repeats?: number;
  by?: string;
  /** What a preset function was called with. Secrets are masked. */
  options?: Plain;
  /** For a block or an item, if skipped ones are asked for: the keys that say when it applies. */
  condition?: Plain;
  /** If they are asked for: the files of other packages that its code imports. */
  importedFiles?: string[];
  children: GraphNode<Status>[];
}

/** What a graph is to have besides. */
export interface GraphOptions {
  /** The blocks and items that do not apply, and the `condition` of each block and item. */
  skipped?: boolean;
  /** The `importedFiles` of each file. */
  imports?: boolean;
}

/** A node of a graph that has the skipped blocks and items too. */
export type FullGraphNode = GraphNode<GraphNode['status'] | 'skipped'>;

/** A plugin of the result. */
export interface ResolvedPlugin {
  /** The package name or file; for an inline plugin, its own name if it has one. */
  name: string;
  file: string | undefined;
  options: AnyConfig;
  value: unknown;
}

/** A value that went into the config, and where it came from. */
export interface ResultLayer {
  /** The name that a person would use: `demo-preset-react`, `demo.config.ts`. */
  source: string;
  file: string | undefined;
  /** The sources that led to it, outermost first. */
  via: string[];
  /** As the fold got it: after `preprocess` and `paths`, without the keys that steer the walk. */
  value: unknown;
}

/** Something that is probably a mistake, but doesn't stop a run. */
export interface Warning extends Place {
  /** A stable name, such as `UNMATCHED_PRESET`. */
  code: string;
  /** Says what and where, like an error's message. */
  message: string;
  via?: string[];
}

/** The history of one path. Secrets are masked in it. */
export interface Explanation {
  path: Key[];
  value: unknown;
  /** Oldest first. Empty for a path that nothing wrote. */
  steps: Step[];
}

export interface Result<Config = AnyConfig> {
  config: Config;
  /** In the order in which they were folded. */
  layers: ResultLayer[];
  plugins: ResolvedPlugin[];
  /** Every config, preset and plugin file that was read, and the own files that those import. */
  files: string[];
  warnings: Warning[];
  /** Who wrote at `'a.b'` or `['a', 'b']`, and from which file and line. */
  explain(path: KeyPath): Explanation;
  /** The sources, each with the tree of its presets and blocks. */
  graph(options: GraphOptions): FullGraphNode[];
  graph(): GraphNode[];
  /** A copy of the config that is safe to print: its secrets are masked. */
  masked(): unknown;
}
