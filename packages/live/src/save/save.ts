import { readFile, targetOf, writeFailed } from '@presetkit/core';
import { formatPath, PresetkitError, type Key } from '@presetkit/errors';
import { isDirective } from '@presetkit/merge-deep';
import { Reading, type Loaded } from '../reading';
import type { Write } from '../runtime-layer';
import type { Current, State } from '../state';
import type { Saved } from '../types';
import { changedPaths, isSame, startsWith, valueAt } from '../values';
import { withFileLock } from './file-lock';
import { plan } from './plan';
import { writableSource, writtenPath, type Target } from './target';
import { fileTarget, fileToSave, sourceTarget, withFile } from './targets';

const MOST_TRIES = 5;

/** What the writable source's own layer has at a path. */
export function baseAt(
  { reading, result }: Pick<Current, 'reading' | 'result'>,
  path: readonly Key[],
): unknown {
  const source = writableSource(reading.sources);
  const own = result.layers.findLast(
    ({ source: name, file, via }) =>
      via.length === 0 && (source ? name === source.name : file && file === reading.run?.rootFile),
  )?.value;
  const value = valueAt(own, writtenPath(own, path));
  return isDirective(value) && value.$replace !== undefined ? value.$replace : value;
}

function refuseConflicts(
  writes: readonly Write[],
  reading: Reading,
  result: Loaded,
  { name, file }: Target,
): void {
  const conflicts = writes.filter(
    ({ path, base, value }) =>
      ![base, value].some((known) => isSame(known, baseAt({ reading, result }, path))),
  );
  if (conflicts.length === 0) return;
  const paths = conflicts.map(({ path }) => formatPath(path));
  throw new PresetkitError(
    'SAVE_CONFLICT',
    `Someone else has changed ${paths.join(', ')}${file ? '' : ` in ${name}`} since it was set`,
    {
      file,
      cwd: reading.options.cwd,
      data: { paths },
      hint: 'Nothing was written. Keep their value with store.delete(path), or yours with store.save({ force: true }).',
    },
  );
}

/** Reads everything anew, so that the edits of others are kept. Gives the target's name. */
async function writeOut(state: State, pending: readonly Write[], force: boolean): Promise<string> {
  async function attempt(
    targetOf: (reading: Reading, result: Loaded) => Target | Promise<Target>,
  ): Promise<string | undefined> {
    const [reading] = state.read();
    const result = await reading.load(state.writes);
    const target = await targetOf(reading, result);
    if (!force) refuseConflicts(pending, reading, result, target);
    return (await target.write(await plan(target, pending))) ? target.name : undefined;
  }

  const source = writableSource(state.sources);
  if (source) return (await attempt((reading) => sourceTarget(reading, source))) ?? source.name;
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
        if (await attempt((reading, result) => fileTarget(reading, result, file, bytes)))
          return file;
      }
      throw new PresetkitError(
        'SAVE_CONFLICT',
        'The file keeps changing, and nothing was written',
        { file },
      );
    }),
  );
}

/** To be called in a turn. What is saved leaves the runtime layer, so that a later edit of it shows. */
export async function save(state: State, force: boolean): Promise<Saved> {
  const pending = state.writes.filter(({ isSaved }) => !isSaved);
  if (pending.length === 0) return { paths: [], shadowed: [] };
  const target = await writeOut(state, pending, force);
  state.writes = state.writes.map((write) =>
    write.isSaved ? write : { ...write, isSaved: true, base: write.value },
  );

  const [reading, number] = state.read();
  const source = writableSource(state.sources);
  const withAll = await reading.load(state.writes);
  const without = await reading.load([]).catch(() => undefined);
  const hidden = without ? changedPaths(withAll.config, without.config, true) : [[]];
  // Only a stronger source keeps a write in the layer. Another value in the target itself is a later save's.
  const isShadowed = ({ path, value }: Write): boolean =>
    hidden.some((other) => startsWith(other, path) || startsWith(path, other)) &&
    (source !== undefined || isSame(baseAt({ reading, result: withAll }, path), value));
  const kept = state.writes.filter(isShadowed);
  state.publish(
    reading,
    kept.length === 0 && without ? without : await reading.load(kept),
    kept,
    number,
  );
  const shown = (writes: readonly Write[]): string[] => writes.map(({ path }) => formatPath(path));
  return {
    target,
    paths: shown(pending),
    shadowed: shown(pending).filter((path) => shown(kept).includes(path)),
  };
}
