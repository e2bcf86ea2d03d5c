import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import { isDirective, ownValue } from '@presetkit/merge-deep';
import type { Source } from '@presetkit/loader';
import type { Reading } from '../state/reading';

/** Where a store saves, as it is right now. */
export interface Target {
  name: string;
  file?: string;
  priority: number;
  /** Its config, as it is written. */
  own: unknown;
  /** What would be read from it and from the weaker sources, if its config were `own`. */
  preview(own: unknown): Reading;
  /** Gives false, and writes nothing, if it has changed since it was read. */
  write(own: unknown): Promise<boolean>;
}

export function cannotSave(reason: string, details: ErrorDetails): PresetkitError {
  return new PresetkitError('CANNOT_SAVE', `Cannot save: ${reason}`, details);
}

/** The strongest source that can save. */
export function writableSource(sources: readonly Source[]): Source | undefined {
  return sources
    .filter(({ save }) => save)
    .sort((a, b) => a.priority - b.priority || (a.name < b.name ? -1 : 1))
    .at(-1);
}

/** A config's path as it is written, through any `$replace` on the way. */
export function writtenPath(own: unknown, path: readonly Key[]): Key[] {
  const written: Key[] = [];
  let holder = own;
  for (const key of path) {
    for (; isDirective(holder) && holder.$replace !== undefined; holder = holder.$replace)
      written.push('$replace');
    written.push(key);
    holder = ownValue(holder, key);
  }
  return written;
}
