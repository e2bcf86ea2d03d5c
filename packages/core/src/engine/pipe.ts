import { checkOptions, describeValue, displayFile, invalidOption, is } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { runAsync, runSync, type Task } from '@presetkit/task';
import type { AnyConfig, PresetContext } from '../model/context';
import type { Merger } from '../model/merger-traits';
import { originUnder, withValue } from '../model/origin';
import type { Result } from '../model/result';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '../options/check';
import type { CheckedEntries, ListEntry } from '../options/define';
import { settingsOf } from '../options/settings';
import type { EngineOptions, ResolveOptions } from '../options/types';
import { callerOf } from './caller';
import { assembleEngine } from './create-engine';
import { pipeOverrides, type Configuration } from './pipe-options';
import { configOf } from './process-warnings';
import { Run } from './run';
import { createCaches } from './session';

/** A list of presets that waits for its merger. Without one, it is the engine's. Warnings become process warnings. */
export interface PipeRun {
  <Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Config;
  /** Also waits for presets and hooks that give promises. */
  async<Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Promise<Config>;
  /** Gives the whole result, with `explain` and `warnings`, and emits none of those. */
  result<Config = AnyConfig>(merger?: Merger, initialValue?: unknown): Result<Config>;
}

type PipeEntry<Props> =
  | Exclude<ListEntry, (...args: never[]) => unknown>
  | ((props: Props & AnyConfig, context: PresetContext) => unknown);

export interface Pipe<Props = AnyConfig> {
  <const List extends readonly unknown[]>(
    ...entries: CheckedEntries<List> & PipeEntry<Props>[]
  ): PipeRun;
  readonly hooks: {
    /** Gives a preset options, wherever it occurs. They win over `.presetsrc`. */
    configuration(id: string, options: ((props: Props) => object | undefined) | AnyConfig): void;
  };
}

/**
 * Makes a pipe: `presets(props)('a', 'b')(merger)` is the config of `preset-a` and `preset-b`.
 * `props` are default options for every preset function.
 */
export function presets<Props extends object = AnyConfig>(
  props?: Props,
  options: EngineOptions<unknown> & ResolveOptions = {},
): Pipe<Props> {
  checkOptions('presets()', options, { ...ENGINE_OPTIONS, ...RESOLVE_OPTIONS });
  if (options.presets === false)
    throw invalidOption(
      'A pipe is a list of presets, so its option "presets" cannot be false',
      'To keep the keys "presets" and "extends" as data, name another: { presets: { key: "$presets" } }.',
    );
  if (props !== undefined && !is.object[1](props)) {
    const hint = 'List the presets in the next call: presets()("a", "b").';
    throw invalidOption(`presets takes an object of props, not ${describeValue(props)}`, hint);
  }
  const own = {
    ...options,
    plugins: options.plugins ?? false,
    presets: { prefix: options.name === undefined ? 'preset' : undefined, ...options.presets },
    props: { ...options.props, ...props },
  };
  const { hooks, settings } = assembleEngine(own);
  const { shape, layerShape } = settings;
  const configurations: Configuration[] = [];

  function pipe(...entries: unknown[]): PipeRun {
    const caller = callerOf(pipe);

    function* addLayers(run: Run, initial: unknown): Task<void> {
      const { walk, reader, finder } = run;
      const { top, cwd } = run.project;
      const config = { [finder.naming.keys[0] ?? '']: entries };
      const inCall = caller && run.caches.files.locatorOf(caller.file, { start: caller });
      const locate: Locator = ([, ...path], [, ...values] = []) => inCall?.(path, values);
      // Ids still start from `cwd`.
      const call = withValue({ ...top, file: caller?.file, locate }, config);
      const overrides = [
        ...(yield* pipeOverrides(run, configurations)),
        ...reader.overrides(config, top),
      ];
      if (initial !== undefined && initial !== null)
        yield* walk.value(initial, originUnder(top, 'initial value'), { overrides });
      // So that a bad option names the file that gave it.
      const origin = { ...call, source: caller ? displayFile(caller.file, cwd) : '' };
      for (const entry of reader.entries(config, call))
        yield* walk.entry(
          { ...entry, optionsSite: { ...entry.optionsSite, origin } },
          { overrides },
        );
      walk.warnOfUnmatched(overrides);
    }

    function* resolve(
      sync: boolean,
      merger = own.merger,
      initial?: unknown,
    ): Task<Result<unknown>> {
      checkOptions('a pipe', { merger }, ENGINE_OPTIONS);
      const run = new Run(
        createCaches({ ...settingsOf({ ...own, merger }), shape, layerShape }, hooks),
        options,
        sync,
      );
      return yield* run.complete(addLayers(run, initial));
    }

    const result = (merger?: Merger, initial?: unknown): Result<unknown> =>
      runSync(resolve(true, merger, initial));
    const async = async (merger?: Merger, initial?: unknown): Promise<unknown> =>
      configOf(await runAsync(resolve(false, merger, initial)));
    const run = (merger?: Merger, initial?: unknown): unknown => configOf(result(merger, initial));
    return Object.assign(run, { async, result }) as PipeRun;
  }

  function configuration(id: string, given: Configuration['options']): void {
    if (!is.name[1](id) || !(is.function[1](given) || is.object[1](given)))
      throw invalidOption(
        'hooks.configuration takes a preset id, and a function from props to its options',
      );
    configurations.push({ id, options: given, file: callerOf(configuration)?.file });
  }

  return Object.assign(pipe, { hooks: { configuration } }) as Pipe<Props>;
}
