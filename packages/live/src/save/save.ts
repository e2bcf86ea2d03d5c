import { existsSync } from 'node:fs';
import { redactorOf } from '@presetkit/core/internal';
import { readFile } from '@presetkit/disk';
import { formatPath, PresetkitError, type Key } from '@presetkit/errors';
import type { Source } from '@presetkit/loader';
import { PathSet } from '../state/path-set';
import { Reading } from '../state/reading';
import { isSet, type Write } from '../state/runtime-layer';
import type { State } from '../state/state';
import { Turns } from '../state/turns';
import type { Saved } from '../state/types';
import { changedPaths, isSame } from '../state/values';
import { ownAt, ownLayer, refuseConflicts } from './conflicts';
import { withFile } from './new-file';
import { plan } from './plan';
import { previewOf } from './preview';
import { layerSteps, type Target } from './target';
import { fileTarget, savableFormat, sourceTarget } from './targets';
import { checkUnsets, stillSet } from './unsets';

const MOST_TRIES = 5;

/** Stores that share a source take turns, as those that share a file do. */
const turnsAt = new WeakMap<Source, Turns>();

interface Written {
  target: Pick<Target, 'name' | 'file' | 'isOwn'>;
  /** The keys that were unset, and that are still set from elsewhere. */
  remaining: Key[][];
}

/** Reads everything anew, so that the edits of others are kept. */
async function writeOut(state: State, pending: readonly Write[], force: boolean): Promise<Written> {
  async function attempt(
    targetOf: (reading: Reading) => Target | Promise<Target>,
  ): Promise<Written | undefined> {
    const [reading] = state.read();
    const result = await reading.load(state.writes);
    const target = await targetOf(reading);
    if (!force) refuseConflicts(pending, { reading, result }, target);
    const own = await plan(target, pending, result);
    const remaining = await checkUnsets(target, own, state.writes);
    try {
      return (await target.write(own)) ? { target, remaining } : undefined;
    } catch (error) {
      // A source may quote what it was asked to save.
      throw (error instanceof PresetkitError && redactorOf(result)?.maskError(error)) || error;
    }
  }

  const unread = new Reading(state.options, state.sources);
  const { destination } = unread;
  if (destination.file === undefined) {
    const { source } = destination;
    const turns = turnsAt.get(source) ?? new Turns();
    turnsAt.set(source, turns);
    return (await turns.take(() =>
      attempt((reading) => sourceTarget(reading, source, pending)),
    )) as Written;
  }
  const { file } = destination;
  // No file is made only to lack a key.
  if (!pending.some(isSet) && !existsSync(file)) {
    const [reading] = state.read();
    const target = { name: file, file, isOwn: () => false };
    const lower = await previewOf(reading, destination).load(state.writes);
    const whole = await reading.load(state.writes);
    return { target, remaining: stillSet(target, state.writes, [lower, whole]) };
  }
  // Before it is made, since another process might read it meanwhile.
  if (!existsSync(file)) savableFormat(unread, file);
  return withFile(destination, async () => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const bytes = readFile(file, Infinity);
      const written = await attempt((reading) => {
        const now = reading.destination;
        if (now.file === file) return fileTarget(reading, now, bytes, pending);
        if (now.file === undefined || now.isRead)
          throw new PresetkitError(
            'SAVE_CONFLICT',
            'Another config has taken the place of this one, and nothing was written',
            { file, hint: 'Save again.' },
          );
        return fileTarget(reading, { ...destination, isRead: false }, bytes, pending);
      });
      if (written) return written;
    }
    throw new PresetkitError('SAVE_CONFLICT', 'The file keeps changing, and nothing was written', {
      file,
    });
  });
}

/** To be called in a turn. What is saved leaves the runtime layer, so that a later edit of it shows. */
export async function save(state: State, force: boolean): Promise<Saved> {
  const pending = state.writes.filter(({ isSaved }) => !isSaved);
  if (pending.length === 0) return { paths: [], shadowed: [] };
  const { target, remaining } = await writeOut(state, pending, force);
  state.writes = state.writes.filter(isSet).map((write) => ({ ...write, isSaved: true }));

  const [reading, number] = state.read();
  const withAll = await reading.load(state.writes);
  const without = await reading.load([]).catch(() => undefined);
  const hidden = new PathSet(without ? changedPaths(withAll.config, without.config, true) : [[]]);
  const own = ownLayer({ reading, result: withAll });
  // Only a stronger source keeps a write in the layer. Another value in the target itself is a later save's.
  const isShadowed = ({ path, value }: Write): boolean => {
    if (!hidden.overlaps(path)) return false;
    if (!target.file || !without || isSame(ownAt(own, path), value)) return true;
    const last = layerSteps(without, path).at(-1);
    return last !== undefined && !target.isOwn(last);
  };
  const kept = state.writes.filter(isShadowed);
  state.publish(
    reading,
    kept.length === 0 && without ? without : await reading.load(kept),
    kept,
    number,
  );
  const shown = (writes: readonly Write[]): string[] => writes.map(({ path }) => formatPath(path));
  const shadowed = new Set([...shown(kept), ...remaining.map(formatPath)]);
  return {
    target: target.name,
    paths: shown(pending),
    shadowed: shown(pending).filter((path) => shadowed.has(path)),
  };
}
