import {
  createEngine,
  type AnyConfig,
  type Engine,
  type EngineOptions,
  type ResolveOptions,
  type Result,
} from '@presetkit/core';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '@presetkit/core/internal';
import { checkOptions, is, PresetkitError } from '@presetkit/errors';

export interface PresetTest<Config = AnyConfig> extends ResolveOptions {
  /** The options of the tool that the preset is for. Of a loader's, only the engine's count. */
  tool?: EngineOptions<Config>;
  /** The options that a user gives the preset. */
  options?: object;
  /** A user's own keys, over the preset. */
  config?: object;
}

type Preset = string | URL | object;

function prepare<Config>(
  preset: Preset,
  test: PresetTest<Config>,
): [Engine<Config>, object, ResolveOptions] {
  checkOptions('resolvePreset', test, {
    ...RESOLVE_OPTIONS,
    tool: is.object,
    options: is.object,
    config: is.object,
  });
  const { tool = {}, options, config, ...request } = test;
  const own = Object.fromEntries(
    Object.entries(tool).filter(([name]) => Object.hasOwn(ENGINE_OPTIONS, name)),
  ) as EngineOptions<Config>;
  const [key = 'presets'] = [(own.presets || {}).key ?? []].flat();
  const target =
    Object.prototype.toString.call(preset) === '[object URL]' ? String(preset) : preset;
  // In an entry a list would be read as `[id, options]`.
  const entry =
    options || Array.isArray(target)
      ? [Array.isArray(target) ? () => target : target, options]
      : target;
  const listed = (config as AnyConfig | undefined)?.[key] ?? [];
  return [
    createEngine(own),
    { ...config, [key]: [entry, ...(Array.isArray(listed) ? listed : [listed])] },
    request,
  ];
}

function refuseWarnings<Config>(result: Result<Config>): Result<Config> {
  // What a `$remove` looks for may come from the tool's defaults, or from a preset that a user lists first.
  const warnings = result.warnings.filter(({ code }) => code !== 'UNMATCHED_ITEM');
  if (warnings.length === 0) return result;
  throw new PresetkitError('INVALID_CONFIG', 'Users of this preset would get a warning', {
    notes: warnings.flatMap(({ message }) => message.split('\n')),
  });
}

/** Resolves a preset, given by its path, its URL or its value, as a user's config would. A warning is an error. */
export async function resolvePreset<Config = AnyConfig>(
  preset: Preset,
  test: PresetTest<Config> = {},
): Promise<Result<Config>> {
  const [engine, config, request] = prepare(preset, test);
  return refuseWarnings(await engine.resolve(config, request));
}

/** Like `resolvePreset`. It also shows that a tool which loads synchronously can use the preset. */
export function resolvePresetSync<Config = AnyConfig>(
  preset: Preset,
  test: PresetTest<Config> = {},
): Result<Config> {
  const [engine, config, request] = prepare(preset, test);
  return refuseWarnings(engine.resolveSync(config, request));
}
