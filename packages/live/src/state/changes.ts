import { valueAt } from '@presetkit/merge-deep';
import type { Loaded, Reading } from './reading';
import type { Write } from './runtime-layer';
import { changedPaths, startsWith } from './values';

interface Side {
  reading: Reading;
  result: Loaded;
  writes: readonly Write[];
}

function givenBy({ result }: Side, name: string): unknown {
  return result.layers.findLast(({ source, file }) => source === name && !file)?.value ?? {};
}

/**
 * The paths at which two loads differ. A function or an instance from a module that has only run
 * again is no change, but one that the program itself has handed in always is.
 */
export function changesBetween(before: Side, after: Side): string[][] {
  const [old, now] = [before.result.config, after.result.config];
  const paths = changedPaths(old, now, after.reading.hasCodeOf(before.reading));
  const isNew = (write: Write, others: readonly Write[]): boolean =>
    !others.some(({ value }) => value === write.value);
  const handedIn = [
    ...after.writes.filter((write) => isNew(write, before.writes)).map(({ path }) => path),
    ...before.writes.filter((write) => isNew(write, after.writes)).map(({ path }) => path),
    ...after.reading.sources.flatMap(({ name }) =>
      changedPaths(givenBy(before, name), givenBy(after, name), false),
    ),
  ];
  for (const start of handedIn) {
    for (const rest of changedPaths(valueAt(old, start), valueAt(now, start), false)) {
      const path = [...start.map(String), ...rest];
      if (!paths.some((other) => startsWith(path, other) || startsWith(other, path)))
        paths.push(path);
    }
  }
  return paths;
}
