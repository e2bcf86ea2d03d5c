import type { Key } from '@presetkit/errors';
import { isDirective, ownValue } from '@presetkit/merge-deep';
import { applyChange, type Change, type Journal, type JournalEntry } from '../fold/journal';
import { patchAt, type Patch } from '../fold/patch';
import { Layer } from '../model/layer';
import type { Values } from '../model/values';

/** A journal entry with the config around it, cut down to one path. */
export interface ReplayedEntry {
  entry: JournalEntry;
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

function touches({ by, changes }: JournalEntry, key: Key): boolean {
  if (by instanceof Layer && by.versions.some(({ value }) => ownValue(value, key) !== undefined))
    return true;
  return changes.some(
    (change) =>
      'patch' in change && (change.patch.kind !== 'keys' || change.patch.keys.has(String(key))),
  );
}

/** Takes the fold's steps again for one path alone, so the cost doesn't depend on the config's size. */
export function replay(journal: Journal, path: readonly Key[], values: Values): ReplayedEntry[] {
  const replayed: ReplayedEntry[] = [];
  let state: unknown = {};
  let before: unknown = {};
  for (const entry of journal.entries) {
    if (path[0] !== undefined && !touches(entry, path[0])) continue;
    for (const change of entry.changes)
      state = applyChange(state, narrowChange(change, path, values), values);
    const after = values.copy(state);
    replayed.push({ entry, before, after });
    before = after;
  }
  return replayed;
}
