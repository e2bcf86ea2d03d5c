import { dirname } from 'node:path';
import { describeValue, invalidOption } from '@presetkit/errors';
import { readEntry, type Entry } from '../graph/entries';
import { openPreset } from '../graph/open';
import { originUnder } from '../graph/origin';
import { isPathId } from '../resolve/names';
import { findTarget, missing, sourceOfFile } from '../resolve/target';
import type { Run } from './run';
import { isThenable, type Task } from './task';
import { runUserCode } from './user-code';

function topEntry(run: Run, target: Entry['target']): Entry {
  const site = { origin: run.top, path: [] };
  return { target, off: false, isTuple: false, site, optionsSite: site };
}

function* addId(run: Run, id: string): Task<void> {
  const entry = readEntry(id, 'preset', { origin: run.top, path: [] }) as Entry;
  const reference = { id, kind: 'preset', site: entry.site } as const;
  const target = yield* findTarget(run, reference);
  if (!target) throw missing(run, reference);
  if (isPathId(id) && target.file && target.reached) {
    // Where the file was reached: a config that is a symlink belongs to the project with the link.
    run.project = dirname(target.reached);
    run.rootFile = target.file;
    target.source = sourceOfFile(run, target.file);
  }
  yield* run.walk.preset(yield* openPreset(run, target, entry), []);
}

/** Adds what `resolve` was given: a config, a function that returns one, or a preset id. */
export function* addInput(run: Run, input: unknown): Task<void> {
  if (typeof input === 'string') return yield* addId(run, input);
  const config = isThenable(input)
    ? yield* runUserCode(run.sync, { name: 'The config', code: 'LOAD_FAILED' }, () => input)
    : input;
  if (config === null || (typeof config !== 'object' && typeof config !== 'function')) {
    throw invalidOption(
      `resolve takes a config, a function that returns one, or a preset id, not ${describeValue(config)}`,
    );
  }
  const origin = originUnder(run.top, {
    source: 'inline config',
    file: undefined,
    dirname: run.cwd,
  });
  yield* run.walk.inline(config, origin, topEntry(run, config), { reaches: [] });
}
