import { dirname } from 'node:path';
import {
  checkOptions,
  describeThrown,
  describeValue,
  invalidOption,
  PresetkitError,
} from '@presetkit/errors';
import { isPathId } from '@presetkit/modules';
import { isThenable, runAsync, runSync, runUserCode, type Task } from '@presetkit/task';
import { Hooks } from '../hooks/hooks';
import type { AnyConfig } from '../model/context';
import { originUnder, siteIn } from '../model/origin';
import type { Result } from '../model/result';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '../options/check';
import { settingsOf, type Settings } from '../options/settings';
import type { Engine, EngineOptions, ResolveOptions } from '../options/types';
import { readEntry } from '../walk/entries';
import { Run } from './run';
import { Session, createCaches, type SessionOptions } from './session';

/** Adds what `resolve` was given: a config, a function that returns one, or a preset id. */
function* addInput({ project, finder, opener, walk, sync }: Run, input: unknown): Task<void> {
  const site = siteIn(project.top);
  if (typeof input === 'string') {
    readEntry(input, 'preset', site);
    const target = yield* finder.find(input, site);
    if (!target) throw finder.notFound(input, site);
    if (isPathId(input) && target.file && target.reached) {
      // Where the file was reached: a config that is a symlink belongs to the project with the link.
      project.folder = dirname(target.reached);
      project.configFile = target.file;
      target.source = project.nameOf(target.file);
    }
    return void (yield* walk.preset(yield* opener.preset(target, input, site), []));
  }
  const who = { name: 'The config', code: 'LOAD_FAILED' } as const;
  const target = isThenable(input) ? yield* runUserCode(sync, who, () => input) : input;
  if (Object(target) !== target)
    throw invalidOption(
      `resolve takes a config, a function that returns one, or a preset id, not ${describeValue(target)}`,
    );
  const entry = { target: target as object, off: false, isTuple: false, site, optionsSite: site };
  yield* walk.inline(entry, originUnder(project.top, 'inline config'), { overrides: [] });
}

/** An engine, and what it was made from. */
export interface AssembledEngine {
  engine: Engine<unknown>;
  hooks: Hooks;
  settings: Settings;
  createSession(options?: SessionOptions): Session;
}

/** For options whose names are checked. `moreEngineKeys` are keys that the caller reads itself, and that never reach the result. */
export function assembleEngine(
  options: EngineOptions<unknown>,
  moreEngineKeys?: string[],
): AssembledEngine {
  const settings = settingsOf(options, moreEngineKeys);
  const hooks = new Hooks(settings.keys);

  function* resolve(input: unknown, given: ResolveOptions, sync: boolean): Task<Result<unknown>> {
    checkOptions('resolve', given, RESOLVE_OPTIONS);
    const run = new Run(createCaches(settings, hooks), given, sync);
    return yield* run.complete(addInput(run, input));
  }

  const engine: Engine<unknown> = {
    get hooks() {
      return hooks.tapable;
    },
    resolve: (input, given = {}) => runAsync(resolve(input, given, false)),
    resolveSync: (input, given = {}) => runSync(resolve(input, given, true)),
  };
  for (const plugin of options.use ?? []) {
    try {
      plugin.apply(engine);
    } catch (cause) {
      const summary = `The engine plugin "${plugin.name}" failed: ${describeThrown(cause)}`;
      throw new PresetkitError('HOOK_FAILED', summary, { cause });
    }
  }
  return { engine, hooks, settings, createSession: (given) => new Session(settings, hooks, given) };
}

/** Makes the engine of one tool. With a Standard Schema, the config's type is the schema's output. */
export function createEngine<Config = AnyConfig>(
  options: EngineOptions<Config> = {},
): Engine<Config> {
  checkOptions('createEngine', options, ENGINE_OPTIONS);
  return assembleEngine(options).engine as Engine<Config>;
}
