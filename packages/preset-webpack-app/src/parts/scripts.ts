import type { JsonSchema, PresetContext } from '@presetkit/core';
import { deepMerge, valueAt } from '@presetkit/merge-deep';
import {
  buildProperties,
  bundlerOf,
  modeOf,
  type BuildOptions,
  type Bundler,
} from '../setup/build';
import { peerProperties, Peers, type PeerOptions } from '../setup/peers';
import { hasBrowserslistConfig, projectOf } from '../setup/project';
import { REFRESH_PACKAGE, refreshPlugin } from '../setup/refresh';

export interface ScriptsOptions extends BuildOptions, PeerOptions {
  /** In development, swaps edited React components into the page, and keeps their state. Default: `true`. */
  refresh?: boolean;
  /** A browserslist query. Default: the project's browserslist config, or else ES2022. */
  targets?: string | string[];
  /** Options for SWC, which are merged over the preset's. */
  swc?: Record<string, unknown>;
}

export const scriptsProperties = {
  refresh: {
    type: 'boolean',
    default: true,
    description:
      'In development, swaps edited React components into the page, and keeps their state.',
  },
  targets: {
    type: ['string', 'array'],
    items: { type: 'string' },
    description:
      "A browserslist query. Default: the project's browserslist config, or else ES2022.",
  },
  swc: { type: 'object', description: "Options for SWC, which are merged over the preset's." },
} satisfies Record<string, JsonSchema>;

const optionsSchema: JsonSchema = {
  properties: { ...scriptsProperties, ...buildProperties, ...peerProperties },
  additionalProperties: false,
};

const SCRIPTS = /\.([cm]?[jt]s|[jt]sx)$/;
const LIBRARIES = /[/\\]node_modules[/\\]/;

/** SWC's options for the syntax that it may write. It refuses `env` together with `jsc.target`. */
function languageOf(
  { targets, swc = {} }: ScriptsOptions,
  bundler: Bundler,
  project: string,
): object {
  if (targets) return { env: { targets } };
  if (swc.env || valueAt(swc, ['jsc', 'target'])) return {};
  if (!hasBrowserslistConfig(project)) return { jsc: { target: 'es2022' } };
  // Rspack reads that config by itself.
  return bundler === 'webpack' ? { env: { path: project } } : {};
}

/** Compiles the project's TypeScript, JavaScript and JSX with SWC. It does not check types. */
export function scripts(
  options: ScriptsOptions = {},
  context?: PresetContext,
): Record<string, unknown> {
  const { refresh = true, swc = {} } = options;
  const peers = new Peers(context);
  const [mode, bundler] = [modeOf(options, context), bundlerOf(options, context)];
  const refreshes = refresh && mode === 'development';

  const forCompiling = bundler === 'webpack' ? ['swc-loader', '@swc/core'] : [];
  const ever = [...forCompiling, ...(refresh ? [REFRESH_PACKAGE[bundler], 'react-refresh'] : [])];
  const { notes, isReady } = peers.report({ now: refreshes ? ever : forCompiling, ever }, options);
  if (!isReady) return { plugins: notes };

  const language = languageOf(options, bundler, projectOf(context));
  // Karma's coverage goes through babel-loader, which refuses a source map that is still text.
  const maps = mode === 'test' && bundler === 'webpack' ? { sourceMaps: true, parseMap: true } : {};
  const react = { runtime: 'automatic', development: mode === 'development', refresh: refreshes };
  const loader = bundler === 'webpack' ? peers.file('swc-loader') : 'builtin:swc-loader';
  const parsing = (parser: object): unknown =>
    deepMerge({ isModule: 'unknown', jsc: { parser, transform: { react } } }, language, maps, swc);

  return {
    resolve: {
      extensions: ['.tsx', '.ts', '.jsx', '...'],
      // TypeScript lets an import name the file that it would emit.
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
        '.cjs': ['.cjs', '.cts'],
      },
    },
    module: {
      rules: [
        // Apart from .tsx, since `<T>value` is a cast here.
        {
          test: /\.[cm]?ts$/,
          exclude: LIBRARIES,
          loader,
          options: parsing({ syntax: 'typescript' }),
        },
        {
          test: /\.tsx$/,
          exclude: LIBRARIES,
          loader,
          options: parsing({ syntax: 'typescript', tsx: true }),
        },
        {
          test: /\.([cm]?js|jsx)$/,
          exclude: LIBRARIES,
          loader,
          options: parsing({ syntax: 'ecmascript', jsx: true }),
        },
        // The `type` in package.json is meant for Node. Either value would refuse some of an app's imports.
        {
          test: /\.js$/,
          exclude: LIBRARIES,
          type: 'javascript/auto',
          resolve: { fullySpecified: false },
        },
      ],
    },
    plugins: refreshes ? [refreshPlugin(bundler, peers, SCRIPTS, LIBRARIES), ...notes] : notes,
  };
}
scripts.optionsSchema = optionsSchema;
