import type { Key } from '@presetkit/errors';
import { ownValue, valueAt } from '@presetkit/merge-deep';
import type { Journal, JournalEntry } from '../fold/journal';
import { traceBack, type IsAdded } from '../model/align';
import { Layer } from '../model/layer';
import type { Step } from '../model/result';
import type { Values } from '../model/values';
import { EntryIndex } from './entry-index';
import { layerWrites, type Write } from './layer-steps';
import { runsOf } from './list-runs';
import { outlinesOf } from './outlines';
import { Replay, type Around } from './replay';
import { settledWrites } from './settled-steps';
import { findWritten } from './written';

/** A path with numbers for the indexes of the lists in `root`, and strings for its other keys. */
function typedPath(path: readonly Key[], root: unknown): Key[] {
  let holder = root;
  return path.map((key) => {
    const isIndex = Array.isArray(holder) && /^\d+$/.test(String(key));
    const typed = isIndex ? Number(key) : holder === undefined ? key : String(key);
    holder = ownValue(holder, key);
    return typed;
  });
}

/** Reads the journal: who wrote at a path, and who is to blame for the value there. */
export class History {
  private index: { length: number; root: EntryIndex } | undefined;
  private last: { key: string; replay: Replay } | undefined;

  constructor(
    private readonly journal: Journal,
    readonly values: Values,
    readonly engineKeys: ReadonlySet<string> = new Set(),
    readonly pluginKeys: readonly string[] = [],
  ) {}

  /** Gives the path with numbers for list indexes, its value, and its writes, oldest first. Only those before `end` count. */
  of(given: readonly Key[], end?: JournalEntry): { path: Key[]; value: unknown; writes: Write[] } {
    const { values } = this;
    const replay = this.replayFor(given);
    const final = replay.stateAt() ?? {};
    const path = typedPath(given, final);
    const [outlines, runs] = [outlinesOf(replay, path, values), runsOf(replay, path, values)];

    // Backwards, because a list item keeps its history when its index changes.
    const writes: Write[][] = [];
    let at: Key[] | undefined = path;
    const count = end ? replay.entries.indexOf(end) : replay.entries.length;
    for (let position = count - 1; at && position >= 0; position--) {
      const entry = replay.entries[position] as JournalEntry;
      const settled = entry.by instanceof Layer ? undefined : entry.by.settledAt?.(at);
      if (settled) {
        writes.push(settledWrites(settled, at, (one) => this.of(one, entry).writes));
        break;
      }
      const run = runs?.get(position);
      if (run?.hasItemAt(at)) {
        const { additions, earlier } = run.follow(at);
        for (const { layer, around, path: own, isNew } of additions.toReversed()) {
          const value = (): unknown => valueAt(around.after, own);
          const outcome = { inherited: isNew ? () => undefined : value, value };
          writes.push(layerWrites(layer, around, own, outcome, this.engineKeys, values));
        }
        [at, position] = [earlier, run.start];
        continue;
      }
      const isOutlined = at.length === path.length && at.every((key, depth) => key === path[depth]);
      const around = (isOutlined && outlines?.[position]) || replay.around(position);
      const [own, earlier] = this.writesOf(replay, position, around, at);
      writes.push(own);
      at = earlier;
    }
    return { path, value: valueAt(final, path), writes: writes.reverse().flat() };
  }

  /** The step that gave a path the value it has. */
  blame(path: readonly Key[]): Step | undefined {
    const { value, writes } = this.of(path);
    const own = writes.filter(({ kind }) => kind !== 'engine');
    const counts = ({ step, isChange }: Write): boolean =>
      isChange() || this.values.equal(step.wrote, value);
    const blamed = own.findLast(counts) ?? own.at(-1);
    if (blamed?.kind !== 'hook') return blamed?.step;
    // Where a hook only converted what a layer wrote, that layer's line is still the one to mend.
    const { file, via } = blamed.step;
    const written = own.findLast(
      ({ kind, step }) =>
        kind === 'layer' && (step.through?.[0] ?? step.file) === file && step.source === via.at(-1),
    );
    return { ...written?.step, ...blamed.step, ...(written && { file: written.step.file }) };
  }

  /** One entry's writes at a path, and the path that the value had before. */
  private writesOf(
    replay: Replay,
    position: number,
    around: Around,
    path: Key[],
  ): [Write[], Key[] | undefined] {
    const { values } = this;
    const { by } = replay.entries[position] as JournalEntry;
    const isAdded = by instanceof Layer ? this.addedIn(by, around, path) : undefined;
    // Settling a value moves no item, although it may make one look like another.
    const earlier =
      'settledAt' in by ? path : traceBack(around.before, around.after, path, values, isAdded);
    const inherited = (): unknown => earlier && valueAt(replay.stateAt(position), earlier);
    const value = (): unknown => valueAt(replay.stateAt(position + 1), path);
    if (by instanceof Layer)
      return [
        layerWrites(by, around, path, { inherited, value }, this.engineKeys, values),
        earlier,
      ];
    if (by.kind === 'silent' || values.equal(inherited(), value())) return [[], earlier];
    const step = { source: by.source, via: [], wrote: value(), value: value() };
    return [[{ step, kind: by.kind, isChange: () => true }], earlier];
  }

  /** An item that a layer inserts is new, even where it takes the place of one that the layer removed. */
  private addedIn(layer: Layer, { before, after }: Around, path: Key[]): IsAdded {
    return (length, isGuessed) => {
      if (length === 2 && this.pluginKeys.includes(String(path[0]))) return isGuessed;
      const written = findWritten(layer.value, before, after, path.slice(0, length), this.values);
      return written.reached && /^(\$append|\$prepend)$/.test(String(written.path.at(-2)));
    };
  }

  /** Paths into one list share a replay, which matters when every item of a long list is asked about. */
  private replayFor(path: readonly Key[]): Replay {
    const { journal, values } = this;
    const index = path.findIndex((key) => typeof key === 'number');
    // A value's form may depend on all its keys, so then only the top level is cut down.
    const prefix = values.forms ? path.slice(0, 1) : index < 0 ? path : path.slice(0, index);
    const { length } = journal.entries;
    if (this.index?.length !== length)
      this.index = { length, root: new EntryIndex([...journal.entries], values) };
    const key = JSON.stringify([length, prefix]);
    if (this.last?.key !== key)
      this.last = { key, replay: new Replay(this.index.root.entriesFor(prefix), prefix, values) };
    return this.last.replay;
  }
}
