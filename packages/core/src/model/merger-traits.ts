import type { Key } from '@presetkit/errors';
import {
  createDeepMerge,
  type DeepMergeOptions,
  type FoldListeners,
  type Plain,
} from '@presetkit/merge-deep';

/** `(current, next) => merged`. The fold starts from `{}`. */
export type Merger = (current: never, next: never) => unknown;

/** Merges a layer into a draft in place. */
export type FoldFunction = (draft: Plain, layer: Plain, listeners?: FoldListeners) => Plain;

/** How `explain` follows a value whose form the merger changes. */
export interface Forms {
  /** What a list's item is known by, if anything. */
  identify(item: unknown): string | undefined;
  /** Whether `long[key]` is what was written as `short`, which stood in the place of `long`. */
  isShortFor(short: unknown, long: unknown, key: Key): boolean;
}

/** What presetkit's own mergers tell the engine. Any other function has none of it. */
export interface MergerTraits {
  takes?: 'objects' | 'functions';
  fold?: FoldFunction;
  /** `fold` puts parts of the layer into the draft without copying them. */
  sharesInput?: boolean;
  /** `fold` calls a user's function, so `explain` must not run it again. */
  runsUserCode?: boolean;
  directives?: boolean;
  /** Calls `keep` for each value of a layer that is kept by reference. */
  findReferences?(layer: Plain, keep: (value: unknown) => void): void;
  pluginsAreData?: boolean;
  /** If a list is not a list of layers for this tool: what to do in its place. */
  listHint?: string;
  /** For a merger that rewrites short forms into long ones. */
  forms?: Forms;
}

export function traitsOf(merger: Merger): MergerTraits {
  return (Reflect.get(merger, Symbol.for('presetkit.merger')) as MergerTraits | undefined) ?? {};
}

/** The fold of a deep merger with these options. */
export function foldWith(options: DeepMergeOptions): FoldFunction {
  return traitsOf(createDeepMerge(options)).fold as FoldFunction;
}

/** Sets the paths that a value has, and leaves all others. Lists replace. */
export const overlay = foldWith({ arrays: 'replace' });
