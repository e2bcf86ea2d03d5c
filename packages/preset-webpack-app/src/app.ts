import type { JsonSchema, PresetContext } from '@presetkit/core';
import development, {
  type Options as DevelopmentOptions,
} from '@presetkit/preset-webpack-development';
import indexTemplates, {
  type Options as PageOptions,
} from '@presetkit/preset-webpack-index-templates';
import production, {
  type Options as ProductionOptions,
} from '@presetkit/preset-webpack-production';
import { buildProperties, BundlerCheck, bundlerOf, modeOf, type BuildOptions } from './setup/build';
import { assetsProperties, type AssetsOptions } from './parts/assets';
import { scriptsProperties, type ScriptsOptions } from './parts/scripts';
import { stylesProperties, type StylesOptions } from './parts/styles';
import { isPeerNote, Peers, type PeerOptions } from './setup/peers';

/** A part's own options, or `false` to leave it out. */
type Part<Own> = boolean | Omit<Own, keyof BuildOptions | keyof PeerOptions>;

export interface Options extends BuildOptions {
  /** TypeScript, JavaScript and JSX. */
  scripts?: Part<ScriptsOptions>;
  /** CSS, CSS modules, Sass and PostCSS. */
  styles?: Part<StylesOptions>;
  /** Images and fonts. */
  assets?: Part<AssetsOptions>;
  /** `@presetkit/webpack-index-templates`, with the element `#root`. */
  page?: Part<PageOptions>;
  /** `@presetkit/webpack-development`, in that mode. */
  development?: Part<DevelopmentOptions>;
  /** `@presetkit/webpack-production`, in that mode. */
  production?: Part<ProductionOptions>;
}

interface ObjectSchema {
  properties?: object;
  definitions?: object;
}

function part(what: string, { properties }: ObjectSchema): JsonSchema {
  const description = `${what} Its options, or false to leave it out.`;
  return {
    type: ['boolean', 'object'],
    default: true,
    description,
    properties,
    additionalProperties: false,
  };
}

// The parts' schemas are repeated here, so that an error names the line of the user who wrote the option.
const pageSchema = indexTemplates.optionsSchema as ObjectSchema;
const optionsSchema: JsonSchema = {
  properties: {
    ...buildProperties,
    scripts: part('TypeScript, JavaScript and JSX.', { properties: scriptsProperties }),
    styles: part('CSS, CSS modules, Sass and PostCSS.', { properties: stylesProperties }),
    assets: part('Images and fonts.', { properties: assetsProperties }),
    page: part('An HTML page with the element #root.', pageSchema),
    development: part('Source maps and the dev server.', development.optionsSchema as ObjectSchema),
    production: part(
      'Minifying, hashes and split chunks.',
      production.optionsSchema as ObjectSchema,
    ),
  },
  additionalProperties: false,
  definitions: pageSchema.definitions,
};

function entry(name: string, given: boolean | object = true, base: object = {}): unknown {
  return given && [`@presetkit/${name}`, { ...base, ...Object(given) }];
}

/** A whole config for a React and TypeScript app, for webpack or Rspack. It is for `webpackMerge`. */
export function webpackApp(
  options: Options = {},
  context?: PresetContext,
): Record<string, unknown> {
  const mode = modeOf(options, context);
  const bundler = bundlerOf(options, context);
  // The parts' notes are read from the config so far, which a tool's own `call` may not pass on.
  const deferPeers = 'config' in Object(context);
  const shared = { mode, bundler, deferPeers };

  // Its name shows in the error.
  function webpackAppPackages(_: unknown, here: PresetContext): object {
    const { plugins = [] } = here.config as { plugins?: unknown[] };
    const needs = plugins.filter(isPeerNote).map((note) => note.peersOfPart);
    // The page reports its own plugin if nothing else is missing, and only serving takes a server.
    const server = bundler === 'webpack' ? 'webpack-dev-server' : '@rspack/dev-server';
    const ever = [
      ...(options.page === false ? [] : ['html-webpack-plugin']),
      ...(options.development === false ? [] : [server]),
    ];
    new Peers(here).check([...needs, { now: [], ever }]);
    return needs.length > 0 ? { plugins: { $remove: [isPeerNote] } } : {};
  }

  return {
    presets: [
      // First, so that it speaks before a plugin of the wrong bundler fails.
      { mode: mode === 'test' ? 'development' : mode, plugins: [new BundlerCheck(bundler)] },
      mode === 'development' && entry('webpack-development', options.development),
      mode === 'production' && entry('webpack-production', options.production),
      entry('webpack-app/scripts', options.scripts, shared),
      entry('webpack-app/styles', options.styles, shared),
      entry('webpack-app/assets', options.assets, { mode }),
      deferPeers && webpackAppPackages,
      mode !== 'test' && entry('webpack-index-templates', options.page, { root: 'root' }),
    ],
  };
}
webpackApp.optionsSchema = optionsSchema;
