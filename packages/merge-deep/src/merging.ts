import type { Key } from '@presetkit/errors';
import type { Rules } from './rules';

/** What the list and directive code needs of the fold that called it. */
export interface Merging {
  /** Where the fold is in the layer, as that is written. */
  readonly path: Key[];
  /** Merges the value found at `keys` below `path`. `current` may be changed, `next` never is. */
  merge(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown;
  /** Like `merge`, for a list's item, which cannot be deleted. */
  mergeItem(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown;
}

/** The outcome of `$delete`. */
export const DELETED = Symbol('deleted');
