import type { JsonSchema, PresetContext } from '@presetkit/core';
import { foldersOfChain } from '@presetkit/core/internal';
import { findPeers } from '@presetkit/modules';
import { headlessLauncher } from './chrome';
import { coverageLayer, type CoverageOptions } from './coverage';

export interface Options {
  /** Globs of the test files, which webpack bundles. Default: the `.test.js` files under `test`. */
  files?: string[];
  /** Keeps running, and tests again after each change. Default: `false`. */
  watch?: boolean;
  /** Default: `false`. */
  coverage?: boolean | CoverageOptions;
  /** Chrome's sandbox. Default: on, except for root, as whom Chrome doesn't start with it. */
  sandbox?: boolean;
}

const names = { type: 'array', items: { type: 'string', minLength: 1 }, minItems: 1 };
const optionsSchema: JsonSchema = {
  properties: {
    files: names,
    watch: { type: 'boolean' },
    coverage: {
      type: ['boolean', 'object'],
      properties: {
        dir: { type: 'string', minLength: 1 },
        reporters: names,
        lines: { type: 'number', minimum: 0, maximum: 100 },
      },
      additionalProperties: false,
    },
    sandbox: { type: 'boolean' },
  },
  additionalProperties: false,
};

const LOOPBACK = '127.0.0.1';

/** Karma crashes on a glob with both `**` and `{ts,tsx}`. It can read `@(ts|tsx)`, which means the same. */
function withoutBraces(glob: string): string {
  return glob.replace(
    /\{([\w.-]+(?:,[\w.-]+)+)\}/g,
    (_, list: string) => `@(${list.replaceAll(',', '|')})`,
  );
}

/** A Karma config: Mocha tests, bundled by webpack, in headless Chrome. It is for `karmaMerge`. */
export function karma(
  {
    files = ['test/**/*.test.js'],
    watch = false,
    coverage = false,
    sandbox = process.getuid?.() !== 0,
  }: Options = {},
  context?: PresetContext,
): Record<string, unknown>[] {
  const peers = findPeers(
    ['karma-mocha', 'mocha', 'karma-webpack', 'webpack', 'karma-chrome-launcher'],
    __dirname,
    ...foldersOfChain(context),
  );
  const base = {
    // Karma's own default, which a list would otherwise replace.
    plugins: [
      'karma-*',
      peers['karma-mocha'],
      peers['karma-webpack'],
      headlessLauncher(peers['karma-chrome-launcher']),
    ],
    frameworks: ['mocha', 'webpack'],
    // webpack does the watching.
    files: files.map((pattern) => ({ pattern: withoutBraces(pattern), watched: false })),
    preprocessors: Object.fromEntries(files.map((pattern) => [pattern, ['webpack']])),
    webpack: { mode: 'development', devtool: 'inline-source-map', stats: 'errors-warnings' },
    reporters: ['dots'],
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        // Any free port, so that two runs at once don't meet.
        flags: [
          '--remote-debugging-port=0',
          '--disable-background-networking',
          ...(sandbox ? [] : ['--no-sandbox']),
        ],
      },
    },
    listenAddress: LOOPBACK,
    hostname: LOOPBACK,
    singleRun: !watch,
    autoWatch: watch,
  };
  return coverage
    ? [base, coverageLayer(coverage === true ? {} : coverage, files, context)]
    : [base];
}
karma.optionsSchema = optionsSchema;
