import { join } from 'node:path';
import { decode, parse } from '@presetkit/formats';
import { originUnder } from '../graph/origin';
import { optionReaches, type Reach } from '../graph/reach';
import { lazyLocator } from '../load/files';
import { readFile } from '../load/read-file';
import type { AnyConfig } from '../options/types';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';

const RC = '.presetsrc';

/** One call of `pipe.hooks.configuration`. */
export interface Configuration {
  id: string;
  /** The file that made the call. */
  file: string | undefined;
  options: object | ((props: AnyConfig) => unknown);
}

/** The options in the working folder's `.presetsrc`. It is JSON, YAML or INI, and never code. */
function rcReaches(run: Run): Reach[] {
  const file = join(run.cwd, RC);
  if (!run.caches.resolver.disk.isFile(file)) return [];
  const { limits } = run.settings;
  const text = decode(readFile(file, limits.fileBytes), file);
  run.files.add(file);
  const origin = {
    ...originUnder(run.top, { source: RC, file, dirname: run.cwd }),
    locate: lazyLocator(text, file),
  };
  return optionReaches(run, parse(text, file, limits), { origin, path: [] });
}

/** The options that a pipe lays over its presets, the strongest first. */
export function* pipeReaches(run: Run, configurations: readonly Configuration[]): Task<Reach[]> {
  const reaches = rcReaches(run);
  for (const { id, options, file } of configurations) {
    const origin = originUnder(run.top, { source: 'configuration hook', file, dirname: run.cwd });
    const props = run.data.admit({ ...run.settings.props }).value;
    const who = { name: `The configuration hook for "${id}"`, code: 'HOOK_FAILED' } as const;
    const given = yield* runUserCode(run.sync, who, () =>
      typeof options === 'function' ? options(props) : options,
    );
    reaches.unshift(...optionReaches(run, { [id]: given }, { origin, path: [] }));
  }
  return reaches;
}
