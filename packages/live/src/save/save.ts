import { readFile, targetOf, withFileLock, writeFailed } from '@presetkit/disk';
import { formatPath, PresetkitError } from '@presetkit/errors';
import type { Source } from '@presetkit/loader';
import { PathSet } from '../state/path-set';
import { Reading, type Loaded } from '../state/reading';
import type { Write } from '../state/runtime-layer';
import type { State } from '../state/state';
import { Turns } from '../state/turns';
import type { Saved } from '../state/types';
import { changedPaths } from '../state/values';
import { refuseConflicts } from './conflicts';
import { plan } from './plan';
import { writableSource, type Target } from './target';
import { fileTarget, fileToSave, sourceTarget, withFile } from './targets';

const MOST_TRIES = 5;

/** Stores that share a source take turns, as those that share a file do. */
const turnsAt = new WeakMap<Source, Turns>();

/** Reads everything anew, so that the edits of others are kept. Gives the target's name. */
async function writeOut(state: State, pending: readonly Write[], force: boolean): Promise<string> {
  async function attempt(
    targetOf: (reading: Reading) => Target | Promise<Target>,
  ): Promise<string | undefined> {
    const [reading] = state.read();
    const result = await reading.load(state.writes);
    const target = await targetOf(reading);
    if (!force) refuseConflicts(pending, { reading, result }, target);
    return (await target.write(await plan(target, pending))) ? target.name : undefined;
  }

  const source = writableSource(state.sources);
  if (source) {
    const turns = turnsAt.get(source) ?? new Turns();
    turnsAt.set(source, turns);
    await turns.take(() => attempt((reading) => sourceTarget(reading, source, pending)));
    return source.name;
  }
  const file = fileToSave(new Reading(state.options, []));
  let real: string;
  try {
    real = targetOf(file);
  } catch (cause) {
    throw writeFailed(file, cause);
  }
  return withFileLock(real, () =>
    withFile(file, async () => {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const bytes = readFile(file, Infinity);
        if (await attempt((reading) => fileTarget(reading, file, bytes, pending))) return file;
      }
      throw new PresetkitError(
        'SAVE_CONFLICT',
        'The file keeps changing, and nothing was written',
        { file },
      );
    }),
  );
}

function isOverridden(result: Loaded, path: Write['path'], file: string | undefined): boolean {
  const last = result
    .explain(path)
    .steps.findLast(({ source }) => source !== 'paths' && source !== 'schema');
  return last !== undefined && last.file !== file;
}

/** To be called in a turn. What is saved leaves the runtime layer, so that a later edit of it shows. */
export async function save(state: State, force: boolean): Promise<Saved> {
  const pending = state.writes.filter(({ isSaved }) => !isSaved);
  if (pending.length === 0) return { paths: [], shadowed: [] };
  const target = await writeOut(state, pending, force);
  state.writes = state.writes.map((write) => ({ ...write, isSaved: true }));

  const [reading, number] = state.read();
  const source = writableSource(state.sources);
  const withAll = await reading.load(state.writes);
  const without = await reading.load([]).catch(() => undefined);
  const hidden = new PathSet(without ? changedPaths(withAll.config, without.config, true) : [[]]);
  // Only a stronger source keeps a write in the layer. Another value in the target itself is a later save's.
  const isShadowed = ({ path }: Write): boolean =>
    hidden.overlaps(path) &&
    (source !== undefined || !without || isOverridden(without, path, reading.configFile));
  const kept = state.writes.filter(isShadowed);
  state.publish(
    reading,
    kept.length === 0 && without ? without : await reading.load(kept),
    kept,
    number,
  );
  const shown = (writes: readonly Write[]): string[] => writes.map(({ path }) => formatPath(path));
  const shadowed = new Set(shown(kept));
  return {
    target,
    paths: shown(pending),
    shadowed: shown(pending).filter((path) => shadowed.has(path)),
  };
}
