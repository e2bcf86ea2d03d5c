import { ownValue, type FoldListeners, type Plain } from '@presetkit/merge-deep';
import type { AnyConfig, Snapshot } from '../model/context';
import { Layer, type Writer } from '../model/layer';
import type { FoldFunction } from '../model/merger-traits';
import type { Values } from '../model/values';
import { lazyCopy } from './lazy-copy';
import { applyPatch, type Patch } from './patch';

/** After this many values, the copies for users' code are lazy ones. */
const MOST_VALUES_COPIED = 200_000;

/** A step of the fold that can be taken again without running any of a user's code. */
export type Change = { fold: FoldFunction; value: Plain } | { patch: Patch };

export interface JournalEntry {
  by: Layer | Writer;
  changes: Change[];
}

export function applyChange(
  state: unknown,
  change: Change,
  values: Values,
  listeners?: FoldListeners,
): unknown {
  if ('patch' in change) return applyPatch(state, change.patch, values);
  return change.fold(values.isPlain(state) ? state : {}, change.value, listeners);
}

/** Everything that was written to a config, in order. It answers `explain`, and "the config so far". */
export class Journal {
  readonly entries: JournalEntry[] = [];
  private replayed = { length: 0, state: {} as unknown };
  private frozen: { length: number; state: unknown } | undefined;
  private valuesCopied = 0;

  constructor(private readonly values: Values) {}

  /** The layers that are folded so far. */
  get layers(): Layer[] {
    return this.entries.flatMap(({ by }) => (by instanceof Layer ? by : []));
  }

  /** The config after `length` entries. It is the journal's own, and valid until the next call. */
  stateAt(length = this.entries.length): unknown {
    if (length < this.replayed.length) this.replayed = { length: 0, state: {} };
    let { state } = this.replayed;
    for (const { changes } of this.entries.slice(this.replayed.length, length))
      for (const change of changes) state = applyChange(state, change, this.values);
    this.replayed = { length, state };
    return state;
  }

  snapshot(): Snapshot {
    const { length } = this.entries;
    const state = (): unknown => this.stateAt(length);
    return {
      copy: (key) => this.copyOf(key === undefined ? state : () => ownValue(state(), key), false),
      frozen: () => {
        if (this.frozen?.length !== length)
          this.frozen = { length, state: this.copyOf(state, true) };
        return this.frozen.state as AnyConfig;
      },
    };
  }

  /** A real copy for every layer would take quadratic time, so a very large run gets lazy ones. */
  private copyOf(read: () => unknown, frozen: boolean): unknown {
    const { values } = this;
    if (this.valuesCopied > MOST_VALUES_COPIED) return lazyCopy(read, frozen, values);
    const value = read();
    const before = values.copied;
    const copy = values.copy(value);
    this.valuesCopied += values.copied - before;
    return frozen ? values.freeze(copy) : copy;
  }
}
