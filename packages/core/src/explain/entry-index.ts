import type { Key } from '@presetkit/errors';
import { isDirective, ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { Change, JournalEntry } from '../fold/journal';
import type { Patch } from '../fold/patch';
import { Layer } from '../model/layer';
import type { Values } from '../model/values';

/** Below this many entries, it is quicker to replay them all than to sort them by key. */
export const FEW_ENTRIES = 16;

/** What an entry does to an object: it writes `keys`, and either keeps the others or `clears` them. */
interface Effect {
  keys: string[];
  clears?: boolean;
}

const nested = (path: readonly Key[], value: Plain): Plain =>
  path.reduceRight<Plain>((inner, key) => ({ [key]: inner }), value);

/** The keys that a value has at `path`, unless it has something else than objects on the way. */
function keysAt(
  value: unknown,
  [key, ...rest]: readonly Key[],
  values: Values,
): string[] | undefined {
  if (!values.isPlain(value) || isDirective(value)) return undefined;
  return key === undefined ? Object.keys(value) : keysAt(ownValue(value, key), rest, values);
}

function effectOfPatch(
  patch: Patch | undefined,
  path: readonly Key[],
  values: Values,
): Effect | undefined {
  const [key, ...rest] = path;
  if (patch?.kind === 'keys')
    return key === undefined
      ? { keys: [...patch.keys.keys()].filter((one) => typeof one === 'string') }
      : effectOfPatch(patch.keys.get(String(key)), rest, values);
  const keys = patch?.kind === 'set' ? keysAt(patch.value, path, values) : undefined;
  return keys && { keys, clears: true };
}

function effectOfChange(change: Change, path: readonly Key[], values: Values): Effect | undefined {
  if ('patch' in change) return effectOfPatch(change.patch, path, values);
  const keys = keysAt(change.value, path, values);
  if (!keys) return undefined;
  // Only the fold knows whether it merges here or replaces.
  const probe = {};
  const folded = change.fold(nested(path, probe), nested(path, {}));
  return { keys, clears: valueAt(folded, path) !== probe };
}

function reaches(change: Change, key: Key): boolean {
  if (!('patch' in change)) return ownValue(change.value, key) !== undefined;
  return change.patch.kind !== 'keys' || change.patch.keys.has(String(key));
}

/** There is none if the entry does anything else than write an object at `path`. */
function effectOf(
  { by, changes }: JournalEntry,
  path: readonly Key[],
  values: Values,
): Effect | undefined {
  const [top] = path;
  const effects = changes
    .filter((change) => top === undefined || reaches(change, top))
    .map((change) => effectOfChange(change, path, values));
  if (top !== undefined && effects.length === 0) return undefined;
  // What a hook took out of a layer is a part of the history too.
  for (const { value } of by instanceof Layer ? by.versions : []) {
    const keys = keysAt(value, path, values);
    effects.push(keys && { keys });
  }
  if (!effects.every((effect) => effect !== undefined)) return undefined;
  return {
    keys: effects.flatMap(({ keys }) => keys),
    clears: effects.some(({ clears }) => clears),
  };
}

interface ByKey {
  /** The positions of the entries that write each key. */
  writing: Map<string, number[]>;
  /** Those that may matter to any key. */
  general: number[];
  /** For each position, the next that clears the object. */
  nextClearing: (number | undefined)[];
}

/** The journal's entries that can matter to a path, so that a key's history costs nothing for its neighbours'. */
export class EntryIndex {
  private readonly children = new Map<string, EntryIndex>();
  private byKey: ByKey | undefined;

  constructor(
    private readonly entries: readonly JournalEntry[],
    private readonly values: Values,
    private readonly path: readonly Key[] = [],
  ) {}

  entriesFor([key, ...rest]: readonly Key[]): readonly JournalEntry[] {
    const isSmall = this.path.length > 0 && this.entries.length <= FEW_ENTRIES;
    if (key === undefined || isSmall) return this.entries;
    return remember(this.children, String(key), () => this.child(String(key))).entriesFor(rest);
  }

  private child(key: string): EntryIndex {
    const { writing, general, nextClearing } = (this.byKey ??= this.sortByKey());
    const own = [...general, ...(writing.get(key) ?? [])];
    const positions = new Set([...own, ...own.flatMap((position) => nextClearing[position] ?? [])]);
    const entries = [...positions].sort((a, b) => a - b).flatMap((at) => this.entries[at] ?? []);
    return new EntryIndex(entries, this.values, [...this.path, key]);
  }

  private sortByKey(): ByKey {
    const byKey: ByKey = { writing: new Map(), general: [], nextClearing: [] };
    // The root is an object from the start. Further down, the entry that makes one matters to every key.
    let isObject = this.path.length === 0;
    for (const [position, entry] of this.entries.entries()) {
      const effect = effectOf(entry, this.path, this.values);
      if (!effect || !isObject) byKey.general.push(position);
      isObject = effect !== undefined;
      for (const key of effect?.keys ?? []) remember(byKey.writing, key, () => []).push(position);
      while (effect?.clears && byKey.nextClearing.length < position)
        byKey.nextClearing.push(position);
    }
    return byKey;
  }
}
