import type { JsonSchema, PresetContext } from '@presetkit/core';
import { buildProperties, modeOf, type BuildOptions } from '../setup/build';

export interface AssetsOptions extends Pick<BuildOptions, 'mode'> {
  /** An image of at most this many bytes becomes a `data:` URL. Default: 4096. */
  inlineLimit?: number;
}

export const assetsProperties = {
  inlineLimit: {
    type: 'integer',
    minimum: 0,
    default: 4096,
    description: 'An image of at most this many bytes becomes a data: URL.',
  },
} satisfies Record<string, JsonSchema>;

const optionsSchema: JsonSchema = {
  properties: { ...assetsProperties, mode: buildProperties.mode },
  additionalProperties: false,
};

/** Gives a URL for each image and font that a script imports or a style sheet names. */
export function assets(
  options: AssetsOptions = {},
  context?: PresetContext,
): Record<string, unknown> {
  const { inlineLimit = 4096 } = options;
  // Karma serves only the scripts of a build.
  const isTest = modeOf(options, context) === 'test';
  return {
    module: {
      rules: [
        {
          test: /\.(apng|avif|bmp|gif|ico|jpe?g|png|svg|webp)$/i,
          type: 'asset',
          parser: { dataUrlCondition: { maxSize: isTest ? Number.MAX_SAFE_INTEGER : inlineLimit } },
        },
        // A browser fetches only the fonts that a page uses, unless they are inside its CSS.
        { test: /\.(eot|otf|ttf|woff2?)$/i, type: isTest ? 'asset/inline' : 'asset/resource' },
      ],
    },
  };
}
assets.optionsSchema = optionsSchema;
