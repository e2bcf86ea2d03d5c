import type { JsonSchema, PresetContext } from '@presetkit/core';
import {
  buildProperties,
  bundlerOf,
  modeOf,
  type BuildOptions,
  type Bundler,
} from '../setup/build';
import { peerProperties, Peers, type PeerOptions } from '../setup/peers';
import { dependsOn, hasPostcssConfig, projectOf } from '../setup/project';

export interface StylesOptions extends BuildOptions, PeerOptions {
  /** In production, writes CSS to files of its own, and minifies them. Default: `true`. */
  extract?: boolean;
  /** css-loader's `modules` options, which are merged over the preset's. `false` turns CSS modules off. */
  modules?: false | Record<string, unknown>;
  /** Default: whether the project depends on sass, sass-embedded or sass-loader. */
  sass?: boolean;
  /** Default: whether the project has a PostCSS config. */
  postcss?: boolean;
}

export const stylesProperties = {
  extract: {
    type: 'boolean',
    default: true,
    description: 'In production, writes CSS to files of its own, and minifies them.',
  },
  modules: {
    type: ['boolean', 'object'],
    description:
      "css-loader's modules options, which are merged over the preset's. false turns CSS modules off.",
  },
  sass: {
    type: 'boolean',
    description: 'Default: whether the project depends on sass, sass-embedded or sass-loader.',
  },
  postcss: { type: 'boolean', description: 'Default: whether the project has a PostCSS config.' },
} satisfies Record<string, JsonSchema>;

const optionsSchema: JsonSchema = {
  properties: { ...stylesProperties, ...buildProperties, ...peerProperties },
  additionalProperties: false,
};

type Extractor = (new (options: object) => object) & { loader: string };

/** Rspack has both jobs built in. */
const FOR_EXTRACTING: Record<Bundler, string[]> = {
  webpack: ['mini-css-extract-plugin', 'css-minimizer-webpack-plugin'],
  rspack: ['@rspack/core'],
};

function extraction(
  bundler: Bundler,
  peers: Peers,
): { loader: string; plugin: object; minimizer?: unknown[] } {
  const Extract =
    bundler === 'webpack'
      ? peers.load<Extractor>('mini-css-extract-plugin')
      : peers.load<{ CssExtractRspackPlugin: Extractor }>('@rspack/core').CssExtractRspackPlugin;
  const { loader } = Extract;
  const plugin = new Extract({ filename: '[name].[contenthash:8].css' });
  if (bundler === 'rspack') return { loader, plugin };
  const Minimizer = peers.load<new () => object>('css-minimizer-webpack-plugin');
  return { loader, plugin, minimizer: ['...', new Minimizer()] };
}

/** The package that compiles Sass, if Sass is wanted. */
function sassCompiler(
  wanted: boolean | undefined,
  project: string,
  peers: Peers,
): string | undefined {
  const compilers = ['sass-embedded', 'sass'];
  const listed = compilers.find((name) => dependsOn(project, name));
  const installed = compilers.find((name) => peers.has(name));
  // A team's preset may bring both packages.
  const isThere =
    listed || dependsOn(project, 'sass-loader') || (installed && peers.has('sass-loader'));
  return (wanted ?? isThere) ? (listed ?? installed ?? 'sass') : undefined;
}

/** Reads CSS and CSS modules, with Sass and PostCSS when the project has them. */
export function styles(
  options: StylesOptions = {},
  context?: PresetContext,
): Record<string, unknown> {
  const project = projectOf(context);
  const { extract = true, modules = {}, postcss = hasPostcssConfig(project) } = options;
  const peers = new Peers(context);
  const [mode, bundler] = [modeOf(options, context), bundlerOf(options, context)];
  const extracts = extract && mode === 'production';
  const sass = sassCompiler(options.sass, project, peers);

  const forReading = [
    'css-loader',
    ...(postcss ? ['postcss-loader', 'postcss'] : []),
    ...(sass ? ['sass-loader', sass] : []),
  ];
  const now = [...forReading, ...(extracts ? FOR_EXTRACTING[bundler] : ['style-loader'])];
  const ever = [...forReading, 'style-loader', ...(extract ? FOR_EXTRACTING[bundler] : [])];
  const { notes, isReady } = peers.report({ now, ever }, options);
  if (!isReady) return { plugins: notes };

  const extracted = extracts ? extraction(bundler, peers) : undefined;
  const moduleOptions = modules && {
    auto: true,
    // css-loader 7 has no default export otherwise, and without this would rename `my-class`.
    namedExport: false,
    exportLocalsConvention: 'as-is',
    localIdentName: mode === 'production' ? '[hash:base64:8]' : '[name]_[local]_[hash:base64:5]',
    ...Object(modules),
  };
  const chain = (...first: string[]): unknown[] => {
    const before = [...(postcss ? [peers.file('postcss-loader')] : []), ...first];
    return [
      extracted?.loader ?? peers.file('style-loader'),
      {
        loader: peers.file('css-loader'),
        options: { importLoaders: before.length, modules: moduleOptions },
      },
      ...before,
    ];
  };
  // `sideEffects` keeps a style sheet that is only imported, even in a package that declares none.
  const rules = [{ test: /\.css$/, sideEffects: true, use: chain() }];
  // sass-loader finds the compiler itself. Version 17 cannot load one from the path of its CommonJS build.
  if (sass)
    rules.push({ test: /\.s[ac]ss$/, sideEffects: true, use: chain(peers.file('sass-loader')) });
  return {
    module: { rules },
    plugins: extracted ? [extracted.plugin, ...notes] : notes,
    ...(extracted?.minimizer && { optimization: { minimizer: extracted.minimizer } }),
  };
}
styles.optionsSchema = optionsSchema;
