import type { Key } from '@presetkit/errors';
import { isDirective } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { applyChange, type Change, type JournalEntry } from '../fold/journal';
import { patchAt, type Patch } from '../fold/patch';
import type { Values } from '../model/values';

/** The config around a journal entry, cut down to one path. */
export interface Around {
  before: unknown;
  after: unknown;
}

/** A value without the keys beside `path`. Lists and directives stay whole, as their items interact. */
function narrow(value: unknown, path: readonly Key[], values: Values): unknown {
  const [key, ...rest] = path;
  if (key === undefined || !values.isPlain(value) || isDirective(value)) return value;
  return Object.hasOwn(value, key) ? { [key]: narrow(value[key], rest, values) } : {};
}

function narrowPatch(patch: Patch, path: readonly Key[], values: Values): Patch {
  const [key, ...rest] = path;
  if (patch.kind === 'set') return { kind: 'set', value: narrow(patch.value, path, values) };
  if (key === undefined || patch.kind !== 'keys') return patch;
  const inner = patch.keys.get(String(key));
  return inner
    ? patchAt([key], narrowPatch(inner, rest, values))
    : { kind: 'keys', keys: new Map() };
}

function narrowChange(change: Change, path: readonly Key[], values: Values): Change {
  if ('patch' in change) return { patch: narrowPatch(change.patch, path, values) };
  return { fold: change.fold, value: narrow(change.value, path, values) as typeof change.value };
}

/** Each entry pays for copying this many values. */
const VALUES_PER_ENTRY = 64;

/**
 * Takes the fold's steps again for one path alone, so the cost doesn't depend on the config's size.
 * A copy of the state after each entry would take quadratic time where the value keeps growing. So
 * a large value is copied only now and then, and the states between are made when they are asked for.
 */
export class Replay {
  /** By the number of entries that are applied. */
  private readonly states = new Map<number, unknown>([[0, {}]]);

  constructor(
    readonly entries: readonly JournalEntry[],
    private readonly path: readonly Key[],
    private readonly values: Values,
  ) {
    let [count, owed] = [0, 0];
    for (const state of this.drafts()) {
      count++;
      owed -= VALUES_PER_ENTRY;
      if (owed > 0 && count < entries.length) continue;
      const { copied } = values;
      this.states.set(count, values.copy(state));
      owed = values.copied - copied;
    }
  }

  /** The state after each entry. Each is valid only until the next, which may change it in place. */
  *drafts(): Generator<unknown> {
    let state: unknown = {};
    for (const entry of this.entries) yield (state = this.apply(state, entry));
  }

  /** The state after `count` entries. Nothing changes it. */
  stateAt(count = this.entries.length): unknown {
    return remember(this.states, count, () => {
      let known = count;
      while (!this.states.has(known)) known--;
      const start = this.values.copy(this.states.get(known));
      return this.entries
        .slice(known, count)
        .reduce((state, entry) => this.apply(state, entry), start);
    });
  }

  around(position: number): Around {
    return { before: this.stateAt(position), after: this.stateAt(position + 1) };
  }

  private apply(state: unknown, { changes }: JournalEntry): unknown {
    const { path, values } = this;
    return changes.reduce(
      (draft, change) => applyChange(draft, narrowChange(change, path, values), values),
      state,
    );
  }
}
