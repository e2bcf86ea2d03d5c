import { checkOptions, describeValue, displayFile, invalidOption, is } from '@presetkit/errors';
import { assembleEngine } from '../create-engine';
import type { ListEntry } from '../define';
import { originUnder } from '../graph/origin';
import { presetEntries, reachesOf, warnOfUnmatched } from '../graph/reach';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '../options/check';
import { settingsOf } from '../options/settings';
import type {
  AnyConfig,
  EngineOptions,
  Merger,
  PresetContext,
  ResolveOptions,
} from '../options/types';
import { Caches } from '../run/caches';
import type { Result } from '../run/result';
import { Run } from '../run/run';
import { runAsync, runSync, type Task } from '../run/task';
import { callerOf } from './caller';
import { pipeReaches, type Configuration } from './reaches';

/** What one call of a pipe lists, and the file that makes the call. */
interface Listing {
  entries: unknown[];
  file: string | undefined;
}

/** A list of presets that waits for its merger. Without one, it is the engine's. */
export interface PipeRun {
  <Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Config;
  /** Also waits for presets and hooks that give promises. */
  async<Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Promise<Config>;
  /** Gives the whole result, with `explain` and `warnings`. */
  result<Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Result<Config>;
}

export interface Pipe<Props = AnyConfig> {
  (
    ...entries: (
      | Exclude<ListEntry, (...args: never[]) => unknown>
      | ((props: Props & AnyConfig, context: PresetContext) => unknown)
    )[]
  ): PipeRun;
  readonly hooks: {
    /** Gives a preset options, wherever it occurs. They win over `.presetsrc`. */
    configuration(id: string, options: ((props: Props) => object | undefined) | AnyConfig): void;
  };
}

function* addLayers(
  run: Run,
  { entries, file }: Listing,
  initial: unknown,
  configurations: Configuration[],
): Task<void> {
  const { walk, top, settings } = run;
  const config = { [settings.naming.preset.keys[0] ?? '']: entries };
  const reaches = [...(yield* pipeReaches(run, configurations)), ...reachesOf(run, config, top)];
  if (initial !== undefined && initial !== null) {
    yield* walk.value(
      initial,
      originUnder(top, { source: 'initial value', file: undefined, dirname: run.cwd }),
      { reaches },
    );
  }
  // So that a bad option names the file that gave it. Ids still start from `cwd`.
  const caller = file === undefined ? top : { ...top, file, source: displayFile(file, run.cwd) };
  for (const entry of presetEntries(run, config, top))
    yield* walk.entry({ ...entry, optionsSite: { origin: caller, path: [] } }, { reaches });
  warnOfUnmatched(run, reaches);
}

/**
 * Makes a pipe: `presets(props)('a', 'b')(merger)` is the config of `preset-a` and `preset-b`.
 * `props` are default options for every preset function.
 */
export function presets<Props extends object = AnyConfig>(
  props?: Props,
  options: EngineOptions<unknown> & ResolveOptions = {},
): Pipe<Props> {
  checkOptions('presets', options, { ...ENGINE_OPTIONS, presets: is.object, ...RESOLVE_OPTIONS });
  if (props !== undefined && !is.object[1](props)) {
    throw invalidOption(
      `presets takes an object of props, not ${describeValue(props)}`,
      'List the presets in the next call: presets()("a", "b").',
    );
  }
  const prefix = options.name === undefined ? 'preset' : undefined;
  const own = {
    ...options,
    plugins: options.plugins ?? false,
    presets: { prefix, ...options.presets },
    props: { ...options.props, ...props },
  };
  const { setup } = assembleEngine(own);
  const configurations: Configuration[] = [];

  function* resolve(
    listing: Listing,
    sync: boolean,
    merger = own.merger,
    initial?: unknown,
  ): Task<Result<unknown>> {
    checkOptions('a pipe', { merger }, ENGINE_OPTIONS);
    const settings = settingsOf({ ...own, merger });
    const run = new Run({ ...setup, settings }, new Caches(settings), options, sync);
    return yield* run.complete(addLayers(run, listing, initial, configurations));
  }

  function pipe(...entries: unknown[]): PipeRun {
    const listing = { entries, file: callerOf(pipe) };
    const result = (merger?: Merger, initial?: unknown): Result<unknown> =>
      runSync(resolve(listing, true, merger, initial));
    const async = async (merger?: Merger, initial?: unknown): Promise<unknown> =>
      (await runAsync(resolve(listing, false, merger, initial))).config;
    return Object.assign((merger?: Merger, initial?: unknown) => result(merger, initial).config, {
      async,
      result,
    }) as PipeRun;
  }

  function configuration(id: string, given: Configuration['options']): void {
    if (!is.name[1](id) || !(is.function[1](given) || is.object[1](given))) {
      throw invalidOption(
        'hooks.configuration takes a preset id, and a function from props to its options',
      );
    }
    configurations.push({ id, options: given, file: callerOf(configuration) });
  }

  return Object.assign(pipe, { hooks: { configuration } }) as Pipe<Props>;
}
