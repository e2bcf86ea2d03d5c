import { join } from 'node:path';
import { readFile } from '@presetkit/disk';
import { decode, parse } from '@presetkit/formats';
import { runUserCode, type Task } from '@presetkit/task';
import { lazyLocator } from '../load/files';
import type { AnyConfig } from '../model/context';
import { originUnder, siteIn } from '../model/origin';
import type { PresetOverride } from '../walk/overrides';
import type { Run } from './run';

const RC = '.presetsrc';

/** One call of `pipe.hooks.configuration`. */
export interface Configuration {
  id: string;
  /** The file that made the call. */
  file: string | undefined;
  options: object | ((props: AnyConfig) => unknown);
}

/** The options that a pipe lays over its presets, the strongest first: the configurations, and then `.presetsrc`. */
export function* pipeOverrides(run: Run, configurations: Configuration[]): Task<PresetOverride[]> {
  const { project, reader } = run;
  const { limits, props } = run.caches.settings;
  const overrides: PresetOverride[] = [];
  const rc = join(project.cwd, RC);
  if (project.disk.isFile(rc)) {
    // It is JSON, YAML or INI, and never code.
    const text = decode(readFile(rc, limits.fileBytes), rc);
    const origin = { ...originUnder(project.top, RC, rc), locate: lazyLocator(text, rc) };
    run.exports.files.add(rc);
    overrides.push(...reader.options(parse(text, rc, limits), siteIn(origin)));
  }
  for (const { id, options, file } of configurations) {
    const copy = run.values.copyAndCheck({ ...props }).value;
    const who = { name: `The configuration hook for "${id}"`, code: 'HOOK_FAILED' } as const;
    const given = yield* runUserCode(run.sync, who, () =>
      typeof options === 'function' ? options(copy) : options,
    );
    const origin = originUnder(project.top, 'configuration hook', file);
    overrides.unshift(...reader.options({ [id]: given }, siteIn(origin)));
  }
  return overrides;
}
