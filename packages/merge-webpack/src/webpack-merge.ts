import { checkOptions, is } from '@presetkit/errors';
import {
  createVariant,
  MERGE_OPTIONS,
  type DeepMergeOptions,
  type DeepMerger,
} from '@presetkit/merge-deep';
import { configRules } from './config-rules';
import { forms } from './forms';
import type { PluginClass } from './plugins';

export interface WebpackMergeOptions extends Pick<DeepMergeOptions, 'rules' | 'customizer'> {
  /** Plugin classes, or their names, of which only the last instance is kept. */
  unique?: readonly PluginClass[];
}

const traits = {
  pluginsAreData: true,
  forms,
  listHint:
    'For webpack a list means separate compilers. Resolve each config on its own, and export the list of results.',
};

/** Makes a webpack merger with unique plugins, or with rules of your own over the built-in ones. */
export function createWebpackMerge(options: WebpackMergeOptions = {}): DeepMerger {
  checkOptions('createWebpackMerge', options, {
    ...MERGE_OPTIONS,
    unique: [
      'a list of classes or class names',
      (value) =>
        Array.isArray(value) && value.every((one) => is.name[1](one) || is.function[1](one)),
    ],
  });
  return createVariant(
    { name: 'webpackMerge', rules: configRules(options.unique), traits },
    options,
  );
}

/** Merges webpack configs: rules by their conditions, loaders by name, and every shorthand. */
export const webpackMerge: DeepMerger = createWebpackMerge();
