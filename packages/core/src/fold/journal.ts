import { ownValue, type Plain } from '@presetkit/merge-deep';
import type { Layer } from '../graph/layer';
import type { Data } from './data';
import { lazyCopy } from './lazy-copy';
import type { FoldFunction } from './merger-traits';
import { applyPatch, type Patch } from './patch';

const MOST_VALUES_LENT = 200_000;

/** A step of the fold that can be taken again without running any of a user's code. */
export type Change = { fold: FoldFunction; value: Plain } | { patch: Patch };

/**
 * Someone who writes outside any layer. A `hook` can be blamed for a value, the `engine` only passes
 * values on, and a `silent` one only makes room for the next layer.
 */
export interface Writer {
  source: string;
  kind: 'hook' | 'engine' | 'silent';
}

export interface JournalEntry {
  by: Layer | Writer;
  changes: Change[];
}

export function applyChange(state: unknown, change: Change, data: Data): unknown {
  if ('patch' in change) return applyPatch(state, change.patch, data);
  return change.fold(data.isPlain(state) ? state : {}, change.value);
}

/** Everything that was written to a config, in order. It answers `explain`, and "the config so far". */
export class Journal {
  readonly entries: JournalEntry[] = [];
  private replayed = { length: 0, state: {} as unknown };
  private frozen: { length: number; state: unknown } | undefined;

  private valuesLent = 0;

  constructor(private readonly data: Data) {}

  get length(): number {
    return this.entries.length;
  }

  /** The config after `length` entries. It is the journal's own, and valid until the next call. */
  stateAt(length: number): unknown {
    if (length < this.replayed.length) this.replayed = { length: 0, state: {} };
    let { state } = this.replayed;
    for (const { changes } of this.entries.slice(this.replayed.length, length)) {
      for (const change of changes) state = applyChange(state, change, this.data);
    }
    this.replayed = { length, state };
    return state;
  }

  /** The config after `length` entries, deeply frozen. */
  frozenAt(length: number): unknown {
    if (this.frozen?.length !== length) {
      this.frozen = { length, state: this.lend(() => this.stateAt(length), true) };
    }
    return this.frozen.state;
  }

  /** A copy of the config after `length` entries, or of one of its keys. */
  copyAt(length: number, key: string | undefined): unknown {
    const state = (): unknown => this.stateAt(length);
    return this.lend(key === undefined ? state : () => ownValue(state(), key), false);
  }

  /** A real copy for every layer would take quadratic time, so a very large run gets lazy ones. */
  private lend(read: () => unknown, frozen: boolean): unknown {
    const { data } = this;
    if (this.valuesLent > MOST_VALUES_LENT) return lazyCopy(read, frozen, data);
    const value = read();
    const before = data.valuesCopied;
    const copy = data.copy(value);
    this.valuesLent += data.valuesCopied - before;
    return frozen ? data.freeze(copy) : copy;
  }
}
