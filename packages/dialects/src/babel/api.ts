import { createRequire } from 'node:module';
import type { PresetContext } from '@presetkit/core';
import type { Fields } from '../values';

type Test = (env: string | undefined) => unknown;

/** A module of the project's own Babel. It is loaded only if a config or a preset asks for it. */
function fromBabel(id: string, { find, cwd }: PresetContext): Fields {
  const core = find('@babel/core') ?? find('@babel/core', cwd);
  if (!core) throw new Error('this needs @babel/core: npm install --save-dev @babel/core');
  return createRequire(core)(id) as Fields;
}

function targetsOf(context: PresetContext): unknown {
  const { targets, browserslistConfigFile: configFile, browserslistEnv } = context.config;
  const resolve = fromBabel('@babel/helper-compilation-targets', context).default as (
    targets: unknown,
    options: Fields,
  ) => unknown;
  const { esmodules, ...rest } = (
    typeof targets === 'object' && !Array.isArray(targets) ? { ...targets } : { browsers: targets }
  ) as Fields;
  // Babel 7 takes any `esmodules` for "intersect", even `false`.
  const isBabel7 = String(fromBabel('@babel/core/package.json', context).version).startsWith('7.');
  return resolve(
    {
      ...(targets !== undefined && rest),
      ...(esmodules !== undefined && { esmodules: isBabel7 ? 'intersect' : esmodules }),
    },
    {
      ignoreBrowserslistConfig: configFile === false,
      configFile: configFile || undefined,
      configPath: context.cwd,
      browserslistEnv,
    },
  );
}

/** The first argument of a config function or a preset. Nothing is cached, and there is no caller. */
export function apiFor(context: PresetContext): Fields {
  const { env } = context;
  const now = (compute: () => unknown): unknown => compute();
  const nothing = (): void => undefined;
  const api = {
    env: (test?: string | string[] | Test) =>
      test === undefined
        ? env
        : typeof test === 'function'
          ? test(env)
          : [test].flat().includes(env ?? ''),
    cache: Object.assign((given: unknown) => (typeof given === 'function' ? given() : undefined), {
      forever: nothing,
      never: nothing,
      using: now,
      invalidate: now,
    }),
    caller: (read: (caller: undefined) => unknown) => read(undefined),
    async: () => false,
    assertVersion: nothing,
    addExternalDependency: nothing,
    targets: () => targetsOf(context),
  };
  const lazily = (id: string, name: string): PropertyDescriptor => ({
    enumerable: true,
    get: () => fromBabel(id, context)[name],
  });
  return Object.defineProperties(api, {
    version: lazily('@babel/core/package.json', 'version'),
    types: lazily('@babel/core', 'types'),
    template: lazily('@babel/core', 'template'),
    traverse: lazily('@babel/core', 'traverse'),
  });
}
