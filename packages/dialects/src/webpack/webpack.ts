import { basename } from 'node:path';
import type { LifecycleContext, Surroundings } from '@presetkit/core';
import { defineTool, type LoaderOptions } from '@presetkit/loader';
import { stringsOf, type Fields } from '../values';
import { configNameOf, pickCompiler } from './compilers';
import { entriesForRspack, findForRspack, findForWebpack, RSPACK_ENDINGS } from './extends';
import { mergeExtended } from './merge';

/** The config of one compiler, without the defaults that webpack or Rspack fill in. */
export interface WebpackConfig extends Fields {
  name?: string;
  mode?: 'development' | 'production' | 'none';
  /** The very objects that the config made. */
  plugins?: unknown[];
}

const MODES = ['development', 'production', 'none'];

const WEBPACK_ENDINGS = [
  ...['.js', '.mjs', '.cjs', '.ts', '.cts', '.mts', '.babel.js', '.babel.ts', '.coffee'],
  ...['.esm.js', '.json', '.json5', '.jsx', '.toml', '.tsx', '.yaml', '.yml'],
];
const WEBPACK_PLACES = [
  'webpack.config',
  '.webpack/webpack.config',
  '.webpack/webpackfile',
].flatMap((name) => WEBPACK_ENDINGS.map((ending) => name + ending));
const RSPACK_PLACES = RSPACK_ENDINGS.map((ending) => `rspack.config${ending}`);

function modeOf({ env }: Surroundings): { mode?: string } {
  if (!env) return {};
  if (MODES.includes(env)) return { mode: env };
  throw new Error(
    `the environment is the mode, which is one of ${MODES.join(', ')}, and not "${env}". For a function's "env", use --prop, or the option "props".`,
  );
}

function bundler(
  name: string,
  searchPlaces: string[],
  isRspack: (context: Surroundings) => boolean,
): LoaderOptions<WebpackConfig> {
  /** A list has had its compiler picked by now, but a lone config has not. */
  function checkName({ value, file, via, api }: LifecycleContext<Fields>): void {
    if (file && via.length === 0) pickCompiler([value], configNameOf(api));
  }

  return defineTool<WebpackConfig>({
    name,
    searchPlaces,
    stopAt: () => true,
    // NODE_ENV is not --mode.
    defaultEnv: () => '',
    user: false,
    variables: false,
    presets: { key: 'extends', prefix: [], orgPrefix: [] },
    plugins: false,
    merger: mergeExtended,
    call(fn, props, context) {
      const tool = isRspack(context) ? 'RSPACK' : 'WEBPACK';
      const env = { [`${tool}_BUNDLE`]: true, [`${tool}_BUILD`]: true, ...props };
      const wanted = configNameOf(context.api);
      return fn(env, { ...modeOf(context), ...(wanted && { configName: [wanted] }), env });
    },
    items: {
      when(_, context) {
        const { items, index, via, api } = context;
        if (via.length === 0) return index === pickCompiler(items, configNameOf(api));
        if (isRspack(context)) throw new Error('Rspack cannot extend a list of configs');
        return true;
      },
      name: (item) => (typeof item.name === 'string' ? `compiler "${item.name}"` : undefined),
    },
    keys: {
      default: {
        validate() {
          throw new Error('it is no option. Export the config as "module.exports" itself.');
        },
      },
      extends: {
        preprocess(context) {
          if (!context.value) return null;
          return isRspack(context)
            ? entriesForRspack(context)
            : stringsOf(context.value, 'extends');
        },
      },
    },
    use: [
      {
        name,
        apply({ hooks }) {
          hooks.resolve.tap(name, (context) =>
            isRspack(context) ? findForRspack(context) : findForWebpack(context),
          );
          hooks.validate.tap(name, checkName);
          hooks.postProcess.tap('--env', (context) => ({ ...context.value, ...modeOf(context) }));
        },
      },
    ],
  });
}

/**
 * webpack-cli's configs: `loadConfig({ ...webpack, env: 'production', props, api: { configName } })`.
 * A config whose file has "rspack" in its name is read by Rspack's rules.
 */
export const webpack = bundler(
  'webpack',
  [...WEBPACK_PLACES, ...RSPACK_PLACES],
  ({ via, source }) => basename(via[0] ?? source).includes('rspack'),
);

/** Like `webpack`, but it finds only Rspack's config, and reads any file by Rspack's rules. */
export const rspack = bundler('rspack', RSPACK_PLACES, () => true);
