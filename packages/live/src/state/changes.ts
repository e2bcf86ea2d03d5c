import { valueAt } from '@presetkit/merge-deep';
import { PathSet } from './path-set';
import type { Loaded, Reading } from './reading';
import type { Write } from './runtime-layer';
import { changedPaths } from './values';

interface Side {
  reading: Reading;
  result: Loaded;
  writes: readonly Write[];
}

function givenBy({ result }: Side, name: string): unknown {
  return result.layers.findLast(({ source, file }) => source === name && !file)?.value ?? {};
}

function pathsOnlyIn(writes: readonly Write[], others: readonly Write[]): Write['path'][] {
  const known = new Set(others.map(({ value }) => value));
  return writes.filter(({ value }) => !known.has(value)).map(({ path }) => path);
}

/**
 * The paths at which two loads differ. A function or an instance from a module that has only run
 * again is no change, but one that the program itself has handed in always is.
 */
export function changesBetween(before: Side, after: Side): string[][] {
  const [old, now] = [before.result.config, after.result.config];
  const paths = changedPaths(old, now, after.reading.hasCodeOf(before.reading));
  const handedIn = [
    ...pathsOnlyIn(after.writes, before.writes),
    ...pathsOnlyIn(before.writes, after.writes),
    ...after.reading.sources.flatMap(({ name }) =>
      changedPaths(givenBy(before, name), givenBy(after, name), false),
    ),
  ];
  const found = new PathSet(paths);
  for (const start of handedIn) {
    for (const rest of changedPaths(valueAt(old, start), valueAt(now, start), false)) {
      const path = [...start.map(String), ...rest];
      if (found.overlaps(path)) continue;
      found.add(path);
      paths.push(path);
    }
  }
  return paths;
}
