import { checkOptions, describeThrown, PresetkitError } from '@presetkit/errors';
import { Hooks } from './hooks/hooks';
import type { EngineHooks } from './hooks/types';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from './options/check';
import { settingsOf } from './options/settings';
import type { AnyConfig, EngineOptions, PresetContext, ResolveOptions } from './options/types';
import { Caches } from './run/caches';
import type { Result } from './run/result';
import { addInput } from './run/roots';
import { Run, type Setup } from './run/run';
import { runAsync, runSync, type Task } from './run/task';
import { Structure } from './validate/structure';

/** A config, a function that returns one, or a preset id. */
export type EngineInput =
  string | ((options: AnyConfig, context: PresetContext) => unknown) | object;

export interface Engine<Config = AnyConfig> {
  readonly hooks: EngineHooks;
  /** Loads the presets of `input`, and folds them and it into one config. */
  resolve(input: EngineInput, options?: ResolveOptions): Promise<Result<Config>>;
  /** Like `resolve`. A promise from a preset or a hook is an error. */
  resolveSync(input: EngineInput, options?: ResolveOptions): Result<Config>;
}

/** Makes an engine from options whose names are checked, and gives its inside too. */
export function assembleEngine(
  options: EngineOptions<unknown>,
  steering?: string[],
): {
  engine: Engine<unknown>;
  setup: Setup;
} {
  const settings = settingsOf(options, steering);
  const setup: Setup = {
    settings,
    hooks: new Hooks(),
    structure: new Structure(settings.schema, settings.jsonSchema),
    layerStructure: new Structure(settings.layerSchema),
  };

  function* resolve(
    input: EngineInput,
    given: ResolveOptions,
    sync: boolean,
  ): Task<Result<unknown>> {
    checkOptions('resolve', given, RESOLVE_OPTIONS);
    const run = new Run(setup, new Caches(settings), given, sync);
    return yield* run.complete(addInput(run, input));
  }

  const engine: Engine<unknown> = {
    get hooks() {
      return setup.hooks.tapable;
    },
    resolve: (input, given = {}) => runAsync(resolve(input, given, false)),
    resolveSync: (input, given = {}) => runSync(resolve(input, given, true)),
  };
  for (const plugin of options.use ?? []) {
    try {
      plugin.apply(engine);
    } catch (cause) {
      throw new PresetkitError(
        'HOOK_FAILED',
        `The engine plugin "${plugin.name}" failed: ${describeThrown(cause)}`,
        { cause },
      );
    }
  }
  return { engine, setup };
}

/** Makes the engine of one tool. With a Standard Schema, the config's type is the schema's output. */
export function createEngine<Config = AnyConfig>(
  options: EngineOptions<Config> = {},
): Engine<Config> {
  checkOptions('createEngine', options, ENGINE_OPTIONS);
  return assembleEngine(options).engine as Engine<Config>;
}
