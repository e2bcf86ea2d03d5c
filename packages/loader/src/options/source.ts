import type { AnyConfig } from '@presetkit/core';
import type { Variables } from '@presetkit/disk';

/** What a source is told when it is asked for its layer. */
export interface SourceContext {
  cwd: string;
  /** The folder of the project's config, or else `cwd`. */
  project: string;
  env: string | undefined;
  processEnv: Variables;
  /** What the lower sources gave, deeply frozen. */
  readonly config: Readonly<AnyConfig>;
}

/** The key under which a `treeSource` has its folder. It is registered, since a tool may have its own copy of presetkit. */
export const TREE = Symbol.for('presetkit.tree');

/** The folder of a `treeSource`, as it was given. */
export function treeOf(source: Source): string | undefined {
  return (source as { [TREE]?: string })[TREE];
}

/** One more layer of a loader. */
export interface Source {
  /** Stands for it in `explain` and in errors. */
  name: string;
  /** The higher wins. Defaults have 0, the system 10, the user 20, the project 30, `.env` 40, variables 50, flags 60. */
  priority: number;
  /** Gives a config, a promise of one, or nothing. It is called at every load. */
  load(context: SourceContext): unknown;
  /** For a store: calls `changed` whenever `load` would give something new. It may return a function that stops it. */
  watch?(changed: () => void): unknown;
  /** For a store: keeps `config`, which is what `load` gave with the store's changes in it. */
  save?(config: AnyConfig): unknown;
}
