import type { Key } from '@presetkit/errors';
import { isDirective } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { positionsOf } from '../model/align';
import { Layer } from '../model/layer';
import type { Values } from '../model/values';
import { FEW_ENTRIES } from './entry-index';
import { copyWith, valueInObjects } from './outlines';
import type { Around, Replay } from './replay';

/** A layer that added an item to a list, or repeated it. In `around`, the list has only the items that the layer wrote. */
interface Addition {
  layer: Layer;
  around: Around;
  /** The item's index there. */
  index: number;
  isNew: boolean;
}

/** The items of a list or of `$prepend` and `$append`; none if the value does more than add. */
function addedBy(
  written: unknown,
  values: Values,
): { items: unknown[]; prepends?: number } | undefined {
  if (values.isList(written)) return { items: written };
  if (!isDirective(written)) return undefined;
  const { $prepend = [], $append = [], ...others } = written;
  if (Object.keys(others).length > 0) return undefined;
  return { items: [...$prepend, ...$append], prepends: $prepend.length };
}

/**
 * Entries in a row that only add to a list. An item's history is looked up in it, and not traced
 * through every entry. An item's id is its index, less the items that the run has put in front.
 */
class Run {
  private readonly additions = new Map<number, Addition[]>();
  private readonly idsByPrint = new Map<string, number[]>();
  private prepended = 0;
  private length: number;

  /** `list` is the draft's own, as it is before the entry at `start`. */
  constructor(
    readonly start: number,
    private readonly path: readonly Key[],
    private list: unknown[],
    private readonly values: Values,
  ) {
    this.length = list.length;
    for (const index of list.keys()) this.note(index);
  }

  /** Takes in the next layer, which has left `draft`. Gives false if it did more than add. */
  extend(layer: Layer, draft: unknown): boolean {
    const { path, values, length } = this;
    const list = valueInObjects(draft, path, values);
    const written = addedBy(valueInObjects(layer.value, path, values), values);
    if (!written || !values.isList(list) || list.length < length) return false;
    const growth = list.length - length;
    const keepsOldAt = (head: number): boolean =>
      head <= growth && this.list.every((item, index) => Object.is(item, list[head + index]));
    // A fold changes a list in place only by adding at its end, or by merging into its items.
    const head = list === this.list ? 0 : [written.prepends ?? 0, growth].find(keepsOldAt);
    if (head === undefined) return false;
    const added = Array.from({ length: growth }, (_, at) => (at < head ? at : length + at));
    const repeats = this.repeats(
      written.items,
      added.map((at) => list[at]),
    );
    // Any other item was merged into an old one, or dropped.
    if (!repeats) return false;

    [this.list, this.length] = [list, list.length];
    this.prepended += head;
    const repeated = repeats.map((id) => id + this.prepended);
    const indexes = [...added, ...repeated].sort((a, b) => a - b);
    const cutTo = (kept: number[]): unknown =>
      copyWith(
        draft,
        path,
        kept.map((at) => values.copy(list[at])),
        values,
      );
    const around = { before: cutTo(repeated), after: cutTo(indexes) };
    for (const [index, at] of indexes.entries()) {
      const isNew = at < head || at >= head + length;
      remember(this.additions, at - this.prepended, () => []).push({ layer, around, index, isNew });
      if (isNew) this.note(at);
    }
    return true;
  }

  hasItemAt(path: readonly Key[]): boolean {
    const depth = this.path.length;
    return typeof path[depth] === 'number' && this.path.every((key, at) => key === path[at]);
  }

  /** The additions of the item that `path` leads into, oldest first, and its path before the run, if it had one. */
  follow(path: Key[]): { additions: (Addition & { path: Key[] })[]; earlier: Key[] | undefined } {
    const depth = this.path.length;
    const index = Number(path[depth]);
    if (!(index >= 0 && index < this.length)) return { additions: [], earlier: path };
    const id = index - this.prepended;
    const additions = this.additions.get(id) ?? [];
    return {
      additions: additions.map((one) => ({ ...one, path: path.with(depth, one.index) })),
      earlier: additions[0]?.isNew ? undefined : path.with(depth, id),
    };
  }

  private note(index: number): void {
    const item = this.list[index];
    // An object that is written again may be merged into another item than its equal.
    if (this.values.isPlain(item) || this.values.isList(item)) return;
    remember(this.idsByPrint, this.values.fingerprint(item), () => []).push(index - this.prepended);
  }

  /** The ids of the old items that are written again, if those and `added` are all that is written. */
  private repeats(written: unknown[], added: unknown[]): number[] | undefined {
    if (written.length <= added.length) return written.length === added.length ? [] : undefined;
    const printOf = (item: unknown): string => this.values.fingerprint(item);
    const unclaimed = positionsOf(added.map(printOf), [...added.keys()]);
    const ids = new Set<number>();
    for (const print of written.map(printOf)) {
      if (unclaimed.get(print)?.pop() !== undefined) continue;
      const [id, twin] = this.idsByPrint.get(print) ?? [];
      if (id === undefined || twin !== undefined) return undefined;
      ids.add(id);
    }
    return ids.size + added.length === written.length ? [...ids].sort((a, b) => a - b) : undefined;
  }
}

/** By the position of their last entries. */
type Runs = Map<number, Run>;

const known = new WeakMap<Replay, Map<string, Runs>>();

function findRuns(replay: Replay, path: readonly Key[], values: Values): Runs {
  const runs: Runs = new Map();
  let run: Run | undefined;
  let position = 0;
  for (const draft of replay.drafts()) {
    const by = replay.entries[position]?.by;
    if (by instanceof Layer && run?.extend(by, draft)) {
      runs.delete(position - 1);
      runs.set(position, run);
    } else {
      const list = valueInObjects(draft, path, values);
      run = values.isList(list) ? new Run(position + 1, path, list, values) : undefined;
    }
    position++;
  }
  return runs;
}

/** For a path into a list that many entries write: the runs among those. */
export function runsOf(replay: Replay, path: readonly Key[], values: Values): Runs | undefined {
  const depth = path.findIndex((key) => typeof key === 'number');
  if (depth < 0 || replay.entries.length <= FEW_ENTRIES) return undefined;
  const list = path.slice(0, depth);
  const byList = remember(known, replay, () => new Map<string, Runs>());
  return remember(byList, JSON.stringify(list), () => findRuns(replay, list, values));
}
