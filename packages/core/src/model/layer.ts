import type { Key } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import type { Settled } from '@presetkit/late';
import { isPlain } from '@presetkit/merge-deep';
import { traceBack } from './align';
import { locatorWith, type Origin } from './origin';
import type { Values } from './values';

/**
 * Something other than a layer that changes values. A `hook` can be blamed for a value, the `engine`
 * only passes values on, and a `silent` writer only makes room for the next layer.
 */
export interface Writer {
  source: string;
  kind: 'hook' | 'engine' | 'silent';
  /** For the step that settles late values: the one at a path, or around it. */
  settledAt?(path: readonly Key[]): Settled | undefined;
}

/** A layer's value as it was written, or after a hook or `paths` changed it. */
export interface Version {
  by?: Writer;
  value: unknown;
}

export function without(value: unknown, keys: Iterable<string>): unknown {
  if (!isPlain(value)) return value;
  let rest = value;
  for (const key of keys) {
    if (!Object.hasOwn(rest, key)) continue;
    const { [key]: omitted, ...others } = rest;
    rest = others;
  }
  return rest;
}

/** A path of the last version as it is in each version. A list item has none before it was added. */
export function pathsInVersions(
  versions: Version[],
  path: Key[],
  values: Values,
): (Key[] | undefined)[] {
  const paths: (Key[] | undefined)[] = [path];
  for (let index = versions.length - 1; index > 0; index--) {
    const [later] = paths;
    const [before, after] = [versions[index - 1]?.value, versions[index]?.value];
    paths.unshift(later && traceBack(before, after, later, values));
  }
  return paths;
}

/** A value on its way into the config, with each version that it has had. */
export class Layer {
  /** Its `locate` takes paths in `value`. What only a hook put there has no line. */
  readonly origin: Origin;
  /** Takes paths in the first version. */
  readonly locateWritten: Locator;
  readonly versions: Version[] = [];
  /** The last version. */
  value: unknown;
  /** What the merger gets: `value` without `hiddenKeys`. */
  own: unknown;
  /** The path of the first directive under each key of `own`. */
  directives: Key[][] = [];

  /** `written` is a checked copy of `given`. `hiddenKeys` are the engine's own keys, and those that list plugins. */
  constructor(
    origin: Origin,
    written: { value: unknown; directives: Key[][] },
    private readonly values: Values,
    private readonly hiddenKeys: readonly string[] = [],
    readonly given: unknown = written.value,
  ) {
    this.locateWritten = locatorWith(origin, given, written.value);
    const locate: Locator = (path, known) => {
      const [first] = pathsInVersions(this.versions, [...path], values);
      return first && this.locateWritten(first, known);
    };
    this.origin = { ...origin, locate };
    this.addVersion(written.value, written.directives);
  }

  /** A copy of `own`. */
  copy(): unknown {
    return this.values.copy(this.own);
  }

  addVersion(value: unknown, directives: Key[][], by?: Writer): void {
    this.versions.push({ by, value });
    this.value = value;
    this.own = without(value, this.hiddenKeys);
    this.directives = directives;
  }
}
