import type { Key } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import { traceBack } from '../explain/align';
import type { Data } from '../fold/data';
import type { Writer } from '../fold/journal';
import type { Origin } from './origin';

/** A layer's value as it was written, or after a hook or `paths` changed it. */
export interface Version {
  by?: Writer;
  value: unknown;
}

/** A value that is ready for the fold. Its `locate` takes paths in `value`. */
export interface Layer extends Origin {
  /** The last version, with the engine's own keys. */
  value: unknown;
  /** What the merger gets: `value` without the engine's own keys, and without the plugins. */
  own: unknown;
  /** The paths of the first directive under each key of `own`. */
  directives: Key[][];
  versions: Version[];
  /** Takes paths in the first version. */
  locateWritten: Locator;
}

export function valueAt(value: unknown, path: readonly Key[]): unknown {
  return path.reduce(ownValue, value);
}

/** A path of the last version as it is in each version, as far back as its list items go. */
export function pathsInVersions(
  versions: Version[],
  path: Key[],
  data: Data,
): (Key[] | undefined)[] {
  const paths: (Key[] | undefined)[] = [path];
  for (let index = versions.length - 1; index > 0; index--) {
    const [later] = paths;
    paths.unshift(
      later && traceBack(versions[index - 1]?.value, versions[index]?.value, later, data),
    );
  }
  return paths;
}

/** Adds the written values along a path, by which the right one of several places in code is known. */
export function writtenLocator(origin: Origin, written: unknown): Locator {
  return (path, values = []) => {
    const along = [written];
    for (const key of path) along.push(ownValue(along.at(-1), key));
    return origin.locate(
      path,
      along.map((value, depth) => values[depth] ?? value),
    );
  };
}

/** Follows a path back to where it is written. What only a hook put there has no line. */
export function layerLocator(versions: Version[], locateWritten: Locator, data: Data): Locator {
  return (path, values) => {
    const [written] = pathsInVersions(versions, [...path], data);
    return written && locateWritten(written, values);
  };
}
