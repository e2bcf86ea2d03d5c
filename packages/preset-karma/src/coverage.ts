import type { PresetContext } from '@presetkit/core';
import { foldersOfChain } from '@presetkit/core/internal';
import { findPeers } from '@presetkit/modules';

export interface CoverageOptions {
  /** Where the reports go, from Karma's `basePath`. Default: `coverage`. */
  dir?: string;
  /** Istanbul's reporters. Default: `text-summary` and `lcov`. */
  reporters?: string[];
  /** The run fails if fewer percent of the lines are covered. */
  lines?: number;
}

/** Karma sees only bundles, so the sources are instrumented inside webpack, after all other loaders. */
export function coverageLayer(
  { dir = 'coverage', reporters = ['text-summary', 'lcov'], lines }: CoverageOptions,
  tests: string[],
  context: PresetContext | undefined,
): Record<string, unknown> {
  const peers = findPeers(
    ['karma-coverage', 'babel-loader', '@babel/core', 'babel-plugin-istanbul'],
    __dirname,
    ...foldersOfChain(context),
  );
  const exclude = ['**/node_modules/**', '**/{test,tests,__tests__}/**', ...tests];
  const options = {
    babelrc: false,
    configFile: false,
    sourceType: 'unambiguous',
    plugins: [[peers['babel-plugin-istanbul'], { exclude }]],
  };
  return {
    plugins: [peers['karma-coverage']],
    reporters: ['coverage'],
    coverageReporter: {
      dir,
      subdir: '.',
      reporters: reporters.map((type) => ({ type })),
      check: lines === undefined ? undefined : { global: { lines } },
    },
    webpack: {
      module: {
        rules: [
          {
            test: /\.[cm]?[jt]sx?$/,
            exclude: /[/\\]node_modules[/\\]/,
            enforce: 'post',
            loader: peers['babel-loader'],
            options,
          },
        ],
      },
    },
  };
}
