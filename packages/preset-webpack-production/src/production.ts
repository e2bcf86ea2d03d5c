import type { JsonSchema } from '@presetkit/core';

export interface Options {
  /** `'hidden'` writes the maps, but no comment that leads a browser to them. Default: `false`. */
  sourceMaps?: boolean | 'hidden';
  /** Default: `true`. */
  minify?: boolean;
  /** Puts libraries, shared code and webpack's runtime in files of their own. Default: `true`. */
  splitChunks?: boolean;
}

const optionsSchema: JsonSchema = {
  properties: {
    sourceMaps: {
      enum: [true, false, 'hidden'],
      description: '"hidden" writes maps that the scripts do not point to. Default: false.',
    },
    minify: { type: 'boolean', description: 'Minifies the output. Default: true.' },
    splitChunks: {
      type: 'boolean',
      description:
        "Puts libraries, shared code and webpack's runtime in files of their own. Default: true.",
    },
  },
  additionalProperties: false,
};

/** A webpack config whose files are small, and may be cached for ever. */
export function production({
  sourceMaps = false,
  minify = true,
  splitChunks = true,
}: Options = {}): Record<string, unknown> {
  return {
    mode: 'production',
    devtool: sourceMaps && (sourceMaps === 'hidden' ? 'hidden-source-map' : 'source-map'),
    output: {
      filename: '[name].[contenthash:8].js',
      chunkFilename: '[name].[contenthash:8].js',
      assetModuleFilename: '[name].[contenthash:8][ext][query]',
    },
    optimization: {
      minimize: minify,
      // The runtime lists every chunk's hash, so inside another file it would change that one too.
      runtimeChunk: splitChunks && 'single',
      splitChunks: splitChunks && { chunks: 'all' },
    },
  };
}
production.optionsSchema = optionsSchema;
