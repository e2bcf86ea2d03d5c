import type { JsonSchema } from '@presetkit/core';

export interface Options {
  /** Default: 8080, or the next that is free. */
  port?: number;
  /** Swaps changed modules into the page, and reloads it if they don't accept that. Default: `true`. */
  hot?: boolean;
  /** Opens the page in a browser. Default: `false`. */
  open?: boolean;
  /** Default: `true`. */
  sourceMaps?: boolean;
}

const optionsSchema: JsonSchema = {
  properties: {
    port: {
      type: 'integer',
      minimum: 0,
      maximum: 65_535,
      description: 'Default: 8080, or the next that is free.',
    },
    hot: { type: 'boolean', description: 'Swaps changed modules into the page. Default: true.' },
    open: { type: 'boolean', description: 'Opens the page in a browser. Default: false.' },
    sourceMaps: { type: 'boolean', description: 'Source maps by line. Default: true.' },
  },
  additionalProperties: false,
};

/** A webpack config that rebuilds fast, and serves to this machine alone. */
export function development({
  port,
  hot = true,
  open = false,
  sourceMaps = true,
}: Options = {}): Record<string, unknown> {
  return {
    mode: 'development',
    devtool: sourceMaps && 'eval-cheap-module-source-map',
    output: { filename: '[name].js' },

    stats: { preset: 'errors-warnings', timings: true, version: true },
    devServer: {
      host: '127.0.0.1',
      port,
      hot,
      open,
      client: { logging: 'warn', overlay: { errors: true, warnings: false } },
    },
  };
}
development.optionsSchema = optionsSchema;
