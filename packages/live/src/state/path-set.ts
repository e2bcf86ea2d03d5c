import type { Key } from '@presetkit/errors';

/** Key paths, searched in a time that doesn't depend on their number. */
export class PathSet {
  private readonly below = new Map<string, PathSet>();
  private isEnd = false;

  constructor(paths: Iterable<readonly Key[]> = []) {
    for (const path of paths) this.add(path);
  }

  add([key, ...rest]: readonly Key[]): void {
    if (key === undefined) return void (this.isEnd = true);
    const next = this.below.get(String(key)) ?? new PathSet();
    this.below.set(String(key), next);
    next.add(rest);
  }

  /** Whether one of them is `path`, or starts with it. */
  hasWithin([key, ...rest]: readonly Key[]): boolean {
    if (key === undefined) return this.isEnd || this.below.size > 0;
    return this.below.get(String(key))?.hasWithin(rest) ?? false;
  }

  /** Whether one of them starts with `path`, or `path` with one of them. */
  overlaps([key, ...rest]: readonly Key[]): boolean {
    if (this.isEnd || key === undefined) return this.hasWithin([]);
    return this.below.get(String(key))?.overlaps(rest) ?? false;
  }
}
