import {
  createEngine,
  type EngineOptions,
  type LifecycleContext,
  type Result,
} from '@presetkit/core';
import { configOf } from '@presetkit/core/internal';
import { isPlain } from '@presetkit/merge-deep';
import { andThen, refusePromise } from '../maybe-promise';
import { checkCall } from './check';
import { resolveId } from './names';
import { PROCESSORS } from './processors';
import type { ExConfigOptions, Override, Step } from './types';

type Fields = Record<string, unknown>;

/** To the engine, a `process` tap's `undefined` means "not mine". */
const UNDEFINED = Symbol('undefined');
/** The engine's options are objects, and ex-config's may be anything. */
const GIVEN = '\0given';

const wrapOptions = (entry: unknown): unknown =>
  Array.isArray(entry) && entry[1] !== undefined && !isPlain(entry[1])
    ? [entry[0], { [GIVEN]: entry[1] }]
    : entry;
const revealed = (value: unknown): unknown => (value === UNDEFINED ? undefined : value);

function resolveConfig(config: unknown, options: ExConfigOptions, sync: boolean): unknown {
  checkCall(config, options);
  const {
    baseDirectory: cwd = process.cwd(),
    presets = 'presets',
    plugins = 'plugins',
    overrides = {},
  } = options;
  const { api = {}, preprocessor, validator, postProcessor } = options;
  const overrideOf = (key: string | false): Override =>
    (key && Object.hasOwn(overrides, key) && overrides[key]) || {};
  const method = sync ? 'resolveSync' : 'resolve';
  const common: EngineOptions = {
    plain: true,
    merger: Object.assign,
    call: (fn, given, { from }) =>
      fn({ options: GIVEN in given ? given[GIVEN] : given, dirname: from, api }),
  };

  // Each entry on its own, since ex-config calls a plugin once for each time that it is listed.
  const pluginEngine = createEngine({ ...common, presets: false });
  pluginEngine.hooks.resolve.tap('ex-config', (context) =>
    resolveId(context, overrideOf(plugins).resolve),
  );
  const loadPlugins = (entries: unknown, dirname: string): unknown =>
    (Array.isArray(entries) ? entries : [entries]).reduce<unknown>(
      (loaded, entry) =>
        andThen(loaded, (earlier) =>
          andThen(
            pluginEngine[method]({ plugins: [wrapOptions(entry)] }, { cwd: dirname }),
            (result) =>
              (earlier as unknown[]).concat(
                configOf(result as Result<{ plugins: unknown[] }>).plugins,
              ),
          ),
        ),
      [],
    );

  // The config so far, with the keys of the layer at hand that are done: the engine folds those together.
  const merged: Fields = {};

  function processKey(context: LifecycleContext & { key: string }): unknown {
    const { key, dirname } = context;
    const own = overrideOf(key);
    const { processor = options.processor ?? 'automatic' } = own;
    const run = (step: Step, value: unknown, isProcessor = false): unknown =>
      step({
        value,
        current: revealed(context.current),
        get config() {
          return isProcessor ? context.layer : merged;
        },
        dirname,
        api,
      });
    let value = own.preprocessor ? run(own.preprocessor, context.value) : context.value;
    if (key === plugins) value = andThen(value, (entries) => loadPlugins(entries, dirname));
    value = andThen(value, (settled) =>
      andThen(own.validator && run(own.validator, settled), () => settled),
    );
    value = andThen(value, (settled) =>
      run(typeof processor === 'string' ? PROCESSORS[processor] : processor, settled, true),
    );
    return andThen(value, (result) => {
      merged[key] = result;
      return result === undefined ? UNDEFINED : result;
    });
  }

  const engine = createEngine({
    ...common,
    presets: presets && { key: presets, dedupe: false, unusedOptions: 'ignore' },
    plugins: false,
  } as EngineOptions);
  const { hooks } = engine;
  const runOnLayer = (
    step: Step<Fields>,
    { value, via, dirname }: LifecycleContext<Fields>,
  ): unknown => step({ value, config: via.length === 0 ? value : merged, dirname, api });
  hooks.resolve.tap('ex-config', (context) => resolveId(context, overrideOf(presets).resolve));
  if (preprocessor)
    hooks.preprocess.tap('preprocessor', (context) => runOnLayer(preprocessor, context));
  if (validator)
    hooks.validate.tap('validator', (context) =>
      andThen(runOnLayer(validator, context), () => undefined),
    );
  hooks.preprocess.tap('ex-config', ({ value }) => {
    if (!isPlain(value)) throw new Error('a config or a preset must be an object');
    const listed = presets && value[presets];
    return Array.isArray(listed)
      ? { ...value, [String(presets)]: listed.map(wrapOptions) }
      : undefined;
  });
  hooks.process.tap('processor', processKey);

  return andThen(engine[method](config as object, { cwd }), (result) => {
    const entries = Object.entries(configOf(result as Result));
    const value = Object.fromEntries(entries.map(([key, own]) => [key, revealed(own)]));
    return postProcessor ? postProcessor({ value, config: value, dirname: cwd, api }) : value;
  });
}

/** As in the package ex-config 5: merges a config, or a function that gives one, over its presets. */
export async function exConfig<Config = Fields>(
  config: object,
  options: ExConfigOptions = {},
): Promise<Config> {
  return (await resolveConfig(config, options, false)) as Config;
}

/** Like `exConfig`. A promise from any function is an error. */
export function exConfigSync<Config = Fields>(
  config: object,
  options: ExConfigOptions = {},
): Config {
  return refusePromise(resolveConfig(config, options, true), 'The postProcessor') as Config;
}
