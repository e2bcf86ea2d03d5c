import type { Step } from '@presetkit/core';
import type { Key } from '@presetkit/errors';
import { isDirective, ownValue } from '@presetkit/merge-deep';
import type { Loaded, Reading } from '../state/reading';

/** Where a store saves, as it is right now. */
export interface Target {
  name: string;
  file?: string;
  /** Its config, as it is written. */
  own: unknown;
  /** What would be read from it and from the weaker sources, or from all, if its config were `own`. */
  preview(own: unknown, extent?: 'whole'): Reading;
  /** Whether a step is written in it. */
  isOwn(step: Step): boolean;
  /** Gives false, and writes nothing, if it has changed since it was read. */
  write(own: unknown): Promise<boolean>;
}

/** The layers that wrote at a path, without what the engine made of it. */
export function layerSteps(result: Loaded, path: readonly Key[]): Step[] {
  return result
    .explain(path)
    .steps.filter(({ source }) => !['paths', 'schema', 'late values'].includes(source));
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
