import { formatPath, type Key } from '@presetkit/errors';
import { isDirective, isList, isPlain, valueAt } from '@presetkit/merge-deep';
import { cannotSave } from '../state/destination';
import { PathSet } from '../state/path-set';
import { RUNTIME, type Loaded } from '../state/reading';
import { isSet, type Write } from '../state/runtime-layer';
import { changedPaths, isSame, startsWith, withValue } from '../state/values';
import { layerSteps, writtenPath, type Target } from './target';
import { withoutUnset } from './unsets';

type Change = Pick<Write, 'path' | 'value'>;

function leavesOf(value: unknown, path: Key[]): Change[] {
  const entries = isPlain(value) ? Object.entries(value) : [];
  return entries.length > 0
    ? entries.flatMap(([key, inner]) => leavesOf(inner, [...path, key]))
    : [{ path, value }];
}

/** A schema's default for an object holds only while nothing is set in it, so the rest must be written too. */
function defaultsIn(layers: Loaded['layers']): Change[] {
  return layers.flatMap(({ source, value }) => (source === 'schema' ? leavesOf(value, []) : []));
}

/** The defaults that the writes bring along only in `whole`, where a stronger source lists the key's owner. */
function ownersDefaults(wanted: Loaded, { layers }: Loaded): Write[] {
  const first = layers.findLastIndex(({ source }) => source !== RUNTIME && source !== 'schema') + 1;
  return defaultsIn(layers.slice(first))
    .filter(({ path }) => valueAt(wanted.config, path) === undefined)
    .map((change) => ({ ...change, bases: [] }));
}

function withChanges(given: unknown, changes: readonly Change[], replacing?: Set<Change>): unknown {
  const copies = new Set<unknown>();
  return changes.reduce((own, change) => {
    const { path, value } = change;
    const at = writtenPath(own, path);
    const old = valueAt(own, at);
    // A `$replace` that is there stays, with the comments in it.
    const isKept =
      isDirective(old) && Object.keys(old).join() === '$replace' && typeof value === 'object';
    return withValue(
      own,
      at,
      replacing?.has(change) || isKept ? { $replace: value } : value,
      copies,
    );
  }, given);
}

function ownList(own: unknown, path: readonly Key[]): unknown {
  const list = valueAt(own, writtenPath(own, path));
  return isDirective(list) ? (list.$replace ?? list) : list;
}

/** An index means an item of the whole config's list, which must be the same item of the target's. */
function checkItems(
  { own: before, file }: Target,
  after: unknown,
  writes: readonly Write[],
  [wanted, whole]: [Loaded, Loaded],
): void {
  const checked = new PathSet();
  const isListAt = (path: Key[]): boolean =>
    [wanted, whole].some(({ config }) => isList(valueAt(config, path)));
  for (const write of writes) {
    const { path } = write;
    const list = path.map((_, depth) => path.slice(0, depth)).find(isListAt);
    if (!list) continue;
    const had = ownList(before, list);
    if (had === undefined && !isSet(write)) continue;
    const isNew = !isList(had) || Number(path[list.length]) >= had.length;
    const count = (result: Loaded): number =>
      layerSteps(result, list).filter(({ source }) => source !== RUNTIME).length;
    const isMixed =
      (isNew && count(whole) > count(wanted)) ||
      (!checked.overlaps(list) && !isSame(ownList(after, list), valueAt(wanted.config, list)));
    checked.add(list);
    if (isMixed)
      throw cannotSave(`${formatPath(list)} has items from other layers`, {
        file,
        path,
        hint: 'Set the whole list.',
      });
  }
}

/**
 * The target's config with the writes in it, such that loading it gives just what they give on top.
 * That is tried out, since only the merger knows where a plain value would mix with an inherited one.
 * `whole` is the config of all sources, which a path's indexes count in.
 */
export async function plan(
  target: Target,
  pending: readonly Write[],
  whole: Loaded,
): Promise<unknown> {
  const { file } = target;
  const writes = pending.filter(isSet);
  const start = withoutUnset(target, pending);
  const lower = await target.preview(start).load(writes);
  const owned = ownersDefaults(lower, whole).filter(({ path }) =>
    writes.some((write) => write.path[0] === path[0] && !startsWith(path, write.path)),
  );
  const wanted = owned.length > 0 ? await target.preview(start).load([...owned, ...writes]) : lower;
  const changes = [...defaultsIn(wanted.layers), ...owned, ...writes];

  checkItems(target, withChanges(start, changes), pending, [wanted, whole]);

  const changed = new PathSet(changes.map(({ path }) => path));
  const replacing = new Set<Change>();
  for (;;) {
    const own = withChanges(start, changes, replacing);
    const tried = await target.preview(own).load([]);
    // A preset may compute a value, such as the time, anew at each load.
    const isComputed = (path: string[]): boolean => {
      if (changed.overlaps(path)) return false;
      const [a, b] = [wanted, tried].map((result) => result.explain(path).steps.at(-1));
      return a?.value !== undefined && b?.value !== undefined && a.source === b.source;
    };
    const wrong = changedPaths(wanted.config, tried.config, true).filter(
      (path) => !isComputed(path),
    );
    const [first] = wrong;
    if (!first) return own;
    const wrongPaths = new PathSet(wrong);
    const mixed = changes.filter(
      (change) =>
        !replacing.has(change) &&
        typeof change.value === 'object' &&
        wrongPaths.hasWithin(change.path),
    );
    if (mixed.length === 0) {
      const last = tried.explain(first).steps.at(-1);
      throw cannotSave(
        `loading it again would give ${formatPath(first)} another value${last ? `, from ${last.source}` : ''}`,
        { file, line: last?.file === file ? last?.line : undefined },
      );
    }
    for (const change of mixed) replacing.add(change);
  }
}
