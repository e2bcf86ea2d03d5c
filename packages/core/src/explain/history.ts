import type { Key } from '@presetkit/errors';
import { ownValue, valueAt } from '@presetkit/merge-deep';
import type { Journal } from '../fold/journal';
import { traceBack, type IsAdded } from '../model/align';
import { Layer } from '../model/layer';
import type { Step } from '../model/result';
import type { Values } from '../model/values';
import { layerWrites, type Write } from './layer-steps';
import { replay, type ReplayedEntry } from './replay';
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
  private last: { key: string; replayed: ReplayedEntry[] } | undefined;

  constructor(
    private readonly journal: Journal,
    readonly values: Values,
    readonly engineKeys: ReadonlySet<string> = new Set(),
    readonly pluginKeys: readonly string[] = [],
  ) {}

  /** Gives the path with numbers for list indexes, its value, and its writes, oldest first. */
  of(given: readonly Key[]): { path: Key[]; value: unknown; writes: Write[] } {
    const { values } = this;
    const replayed = this.replay(given);
    const final = replayed.at(-1)?.after ?? {};
    const path = typedPath(given, final);

    // Backwards, because a list item keeps its history when its index changes.
    const writes: Write[][] = [];
    let at: Key[] | undefined = path;
    for (const one of replayed.toReversed()) {
      const { entry, before, after } = one;
      const earlier: Key[] | undefined = traceBack(
        before,
        after,
        at,
        values,
        this.addedIn(one, at),
      );
      const [inherited, value] = [earlier && valueAt(before, earlier), valueAt(after, at)];
      const { by } = entry;
      if (by instanceof Layer)
        writes.push(layerWrites(by, one, at, inherited, this.engineKeys, values));
      else if (by.kind !== 'silent' && !values.equal(inherited, value)) {
        const step = { source: by.source, via: [], wrote: value, value };
        writes.push([{ step, kind: by.kind, changed: true }]);
      }
      if (!(at = earlier)) break;
    }
    return { path, value: valueAt(final, path), writes: writes.reverse().flat() };
  }

  /** The step that gave a path the value it has. */
  blame(path: readonly Key[]): Step | undefined {
    const { value, writes } = this.of(path);
    const own = writes.filter(({ kind }) => kind !== 'engine');
    const counts = ({ step, changed }: Write): boolean =>
      changed || this.values.equal(step.wrote, value);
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

  /** An item that a layer inserts is new, even where it takes the place of one that the layer removed. */
  private addedIn({ entry: { by }, before, after }: ReplayedEntry, path: Key[]): IsAdded {
    return (length, isGuessed) => {
      if (!(by instanceof Layer)) return false;
      if (length === 2 && this.pluginKeys.includes(String(path[0]))) return isGuessed;
      const written = findWritten(by.value, before, after, path.slice(0, length), this.values);
      return written.reached && /^(\$append|\$prepend)$/.test(String(written.path.at(-2)));
    };
  }

  /** Paths into one list share a replay, which matters when every item of a long list is asked about. */
  private replay(path: readonly Key[]): ReplayedEntry[] {
    const { journal, values } = this;
    const index = path.findIndex((key) => typeof key === 'number');
    // A value's form may depend on all its keys, so then only the top level is cut down.
    const prefix = values.forms ? path.slice(0, 1) : index < 0 ? path : path.slice(0, index);
    const key = JSON.stringify([journal.entries.length, prefix]);
    if (this.last?.key !== key) this.last = { key, replayed: replay(journal, prefix, values) };
    return this.last.replayed;
  }
}
