import type { Key } from '@presetkit/errors';
import { createDeepMerge, type Plain } from '@presetkit/merge-deep';
import type { Merger } from '../options/types';

/** Merges a layer into a draft in place. `report` is told of each path that was set as a whole. */
export type FoldFunction = (
  draft: Plain,
  layer: Plain,
  report?: (path: readonly Key[]) => void,
) => Plain;

/** What presetkit's own mergers tell the engine. Any other function has none of it. */
export interface MergerTraits {
  takes?: 'objects' | 'functions';
  fold?: FoldFunction;
  /** `fold` puts parts of the layer into the draft without copying them. */
  sharesInput?: boolean;
  /** `fold` calls a user's function, so `explain` must not run it again. */
  runsUserCode?: boolean;
  directives?: boolean;
  /** Patterns of the paths whose values are kept by reference. */
  references?: readonly (readonly Key[])[];
  pluginsAreData?: boolean;
}

export function traitsOf(merger: Merger): MergerTraits {
  return (Reflect.get(merger, Symbol.for('presetkit.merger')) as MergerTraits | undefined) ?? {};
}

/** Sets the paths that a value has, and leaves all others. Lists replace. */
export const overlay = traitsOf(createDeepMerge({ arrays: 'replace' })).fold as FoldFunction;
