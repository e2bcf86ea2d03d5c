import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Writer } from '../fold/journal';
import { valueAt } from '../graph/layer';
import type { Run } from '../run/run';
import { traceBack } from './align';
import { layerWrites } from './layer-steps';
import { replay, type Moment } from './replay';
import { findWritten } from './written';

/** One write to a path. */
export interface Step {
  /** A layer's source; or a hook, `paths`, `plugin loading` or `schema`. */
  source: string;
  file?: string;
  /** Absent when it cannot be known for sure. */
  line?: number;
  column?: number;
  /** The sources that led to `source`, outermost first. */
  via: string[];
  /** What was written, directives and all. */
  wrote: unknown;
  /** The value at the path after this step. */
  value: unknown;
}

export interface Write {
  step: Step;
  kind: 'layer' | Writer['kind'];
  /** False when the layer only repeated the value, or lost to it. */
  changed: boolean;
}

/** Reads the journal: who wrote at a path, and who is to blame for the value there. */
export class History {
  private last: { key: string; moments: Moment[] } | undefined;

  constructor(private readonly run: Run) {}

  /** Gives the path with numbers for list indexes, its value, and its writes, oldest first. */
  of(given: readonly Key[]): { path: Key[]; value: unknown; writes: Write[] } {
    const { run } = this;
    const moments = this.moments(given);
    const final = moments.at(-1)?.after ?? {};
    let holder: unknown = final;
    const path = given.map((key) => {
      const typed =
        Array.isArray(holder) && /^\d+$/.test(String(key))
          ? Number(key)
          : holder === undefined
            ? key
            : String(key);
      holder = ownValue(holder, key);
      return typed;
    });

    // Backwards, because a list item keeps its history when its index changes.
    const writes: Write[][] = [];
    let at: Key[] | undefined = path;
    for (const moment of moments.toReversed()) {
      const earlier: Key[] | undefined = traceBack(
        moment.before,
        moment.after,
        at,
        run.data,
        this.addedIn(moment, at),
      );
      const inherited = earlier && valueAt(moment.before, earlier);
      const value = valueAt(moment.after, at);
      const { by } = moment.entry;
      if ('versions' in by) writes.push(layerWrites(run, by, moment, at, inherited));
      else if (by.kind !== 'silent' && !run.data.equal(inherited, value))
        writes.push([
          {
            step: { source: by.source, via: [], wrote: value, value },
            kind: by.kind,
            changed: true,
          },
        ]);
      if (!(at = earlier)) break;
    }
    return { path, value: valueAt(final, path), writes: writes.reverse().flat() };
  }

  /** The step that gave a path the value it has. */
  blame(path: readonly Key[]): Step | undefined {
    const { value, writes } = this.of(path);
    const own = writes.filter(({ kind }) => kind !== 'engine');
    const counts = ({ step, changed }: Write): boolean =>
      changed || this.run.data.equal(step.wrote, value);
    const blamed = own.findLast(counts) ?? own.at(-1);
    if (blamed?.kind !== 'hook') return blamed?.step;
    // Where a hook only converted what a layer wrote, that layer's line is still the one to mend.
    const { file, via } = blamed.step;
    const written = own.findLast(
      ({ kind, step }) => kind === 'layer' && step.file === file && step.source === via.at(-1),
    );
    return { ...written?.step, ...blamed.step };
  }

  /** An item that a layer inserts is new, even where it takes the place of one that the layer removed. */
  private addedIn(
    { entry: { by }, before, after }: Moment,
    path: Key[],
  ): (length: number, isGuessed: boolean) => boolean {
    const { data, settings } = this.run;
    return (length, isGuessed) => {
      if (!('versions' in by)) return false;
      if (length === 2 && settings.naming.plugin.keys.includes(String(path[0]))) return isGuessed;
      const written = findWritten(by.value, before, after, path.slice(0, length), data);
      return written.reached && /^(\$append|\$prepend)$/.test(String(written.path.at(-2)));
    };
  }

  /** Paths into one list share a replay, which matters when every item of a long list is asked about. */
  private moments(path: readonly Key[]): Moment[] {
    const { journal, data } = this.run;
    const index = path.findIndex((key) => typeof key === 'number');
    // A value's form may depend on all its keys, so then only the top level is cut down.
    const prefix = data.forms ? path.slice(0, 1) : index < 0 ? path : path.slice(0, index);
    const key = JSON.stringify([journal.length, prefix]);
    if (this.last?.key !== key) this.last = { key, moments: replay(journal, prefix, data) };
    return this.last.moments;
  }
}
