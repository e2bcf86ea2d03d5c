import type { Key } from '@presetkit/errors';
import { isDirective, ownValue } from '@presetkit/merge-deep';
import type { Data } from '../fold/data';
import { applyChange, type Change, type Journal, type JournalEntry } from '../fold/journal';
import { patchAt, type Patch } from '../fold/patch';

/** A journal entry with the config around it, cut down to one path. */
export interface Moment {
  entry: JournalEntry;
  before: unknown;
  after: unknown;
}

/** A value without the keys beside `path`. Lists and directives stay whole, as their items interact. */
function narrow(value: unknown, path: readonly Key[], data: Data): unknown {
  const [key, ...rest] = path;
  if (key === undefined || !data.isPlain(value) || isDirective(value)) return value;
  return Object.hasOwn(value, key) ? { [key]: narrow(value[key], rest, data) } : {};
}

function narrowPatch(patch: Patch, path: readonly Key[], data: Data): Patch {
  const [key, ...rest] = path;
  if (patch.kind === 'set') return { kind: 'set', value: narrow(patch.value, path, data) };
  if (key === undefined || patch.kind !== 'keys') return patch;
  const inner = patch.keys.get(String(key));
  return inner ? patchAt([key], narrowPatch(inner, rest, data)) : { kind: 'keys', keys: new Map() };
}

function narrowChange(change: Change, path: readonly Key[], data: Data): Change {
  if ('patch' in change) return { patch: narrowPatch(change.patch, path, data) };
  return { fold: change.fold, value: narrow(change.value, path, data) as typeof change.value };
}

function touches({ by, changes }: JournalEntry, key: Key): boolean {
  if ('versions' in by && by.versions.some(({ value }) => ownValue(value, key) !== undefined))
    return true;
  return changes.some(
    (change) =>
      'patch' in change && (change.patch.kind !== 'keys' || change.patch.keys.has(String(key))),
  );
}

/** Takes the fold's steps again for one path alone, so the cost doesn't depend on the config's size. */
export function replay(journal: Journal, path: readonly Key[], data: Data): Moment[] {
  const moments: Moment[] = [];
  let state: unknown = {};
  let before: unknown = {};
  for (const entry of journal.entries) {
    if (path[0] !== undefined && !touches(entry, path[0])) continue;
    for (const change of entry.changes)
      state = applyChange(state, narrowChange(change, path, data), data);
    const after = data.copy(state);
    moments.push({ entry, before, after });
    before = after;
  }
  return moments;
}
