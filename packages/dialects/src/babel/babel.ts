import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { LifecycleContext } from '@presetkit/core';
import { defineTool } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import type { Fields } from '../values';
import { apiFor } from './api';
import { readEntries, replaceByIdentity, type BabelEntry } from './entries';
import { applies, isIgnored, matches } from './patterns';

export interface BabelConfig extends Fields {
  presets: BabelEntry[];
  plugins: BabelEntry[];
  /** `ignore` or `only` keeps Babel from compiling the file. */
  ignored?: true;
}

const endsPackage = (folder: string): boolean =>
  existsSync(join(folder, 'package.json')) ||
  basename(dirname(folder)) === 'node_modules' ||
  dirname(folder) === folder;

/** A `.babelrc` counts only in the working folder's package, and in those that `babelrcRoots` names. */
function isAllowed({
  config,
  file = '',
  via,
  project,
  cwd,
  filename,
  env,
}: LifecycleContext): boolean {
  if (via.length > 0 || !/^(\.babelrc|package\.json)/.test(basename(file))) return true;
  const { babelrc, babelrcRoots } = config;
  if (babelrc === false || typeof babelrcRoots === 'boolean')
    return babelrc !== false && babelrcRoots === true;
  const roots = [babelrcRoots ?? '.'].flat();
  const isOwnOnly =
    roots.length === 1 && typeof roots[0] === 'string' && resolve(cwd, roots[0]) === cwd;
  let folder =
    filename && !relative(project, filename).startsWith('..') ? dirname(filename) : project;
  for (; ; folder = dirname(folder)) {
    if (isOwnOnly ? folder === cwd : matches(roots, folder, { dirname: cwd, env })) return true;
    if (endsPackage(folder)) return false;
  }
}

function preprocess(context: LifecycleContext<Fields>): Fields {
  const { test, include, exclude, ignore, only, sourceMap, ...rest } = context.value;
  if (!isAllowed(context)) return {};
  // Babel reads these two from the project-wide config, whichever files the rest of it is for.
  if (!applies(context.value, context))
    return { babelrc: rest.babelrc, babelrcRoots: rest.babelrcRoots };
  return {
    ...rest,
    ...(sourceMap !== undefined && { sourceMaps: sourceMap }),
    ...(isIgnored(context.value, context) && { ignored: true }),
  };
}

const entries =
  (kind: 'preset' | 'plugin') =>
  (context: LifecycleContext<BabelEntry[]>): BabelEntry[] =>
    replaceByIdentity(context.current ?? [], readEntries(context.value, kind, context));

const oneLevel = ['parserOpts', 'generatorOpts', 'assumptions'].flatMap(
  (key) =>
    [
      [key, 'deep'],
      [`${key}.*`, 'replace'],
    ] as const,
);

/** The configs of Babel 7 and 8, as `loadPartialConfig` sees them: `loadConfig({ ...babel, cwd, filename })`. */
export const babel = defineTool<BabelConfig>({
  name: 'babel',
  searchPlaces: [
    ...['', '.js', '.cjs', '.mjs', '.json', '.cts'].map((ending) => `.babelrc${ending}`),
    'package.json',
  ],
  basePlaces: ['js', 'cjs', 'mjs', 'json', 'cts', 'ts', 'mts'].map(
    (ending) => `babel.config.${ending}`,
  ),
  searchFrom: 'filename',
  stopAt: endsPackage,
  defaultEnv: ({ BABEL_ENV, NODE_ENV }) => BABEL_ENV || NODE_ENV || 'development',
  user: false,
  variables: false,
  formats: { '.json': 'json5', '': 'json5', '*': 'json5' },
  presets: { key: 'extends', prefix: [], orgPrefix: [], dedupe: false },
  plugins: false,
  call: (fn, options, context) => fn(apiFor(context), options, context.from),
  merger: createDeepMerge({ rules: { '*': 'replace', ...Object.fromEntries(oneLevel) } }),
  blocks: {
    env: { when: (_, { name, env }) => name === env },
    overrides: { omit: ['test', 'include', 'exclude'], when: applies },
  },
  keys: {
    presets: { process: entries('preset') },
    plugins: { process: entries('plugin') },
    browserslistConfigFile: {
      process: ({ value, dirname: own }) =>
        typeof value === 'string' ? resolve(own, value) : value,
    },
  },
  use: [
    {
      name: 'babel',
      apply({ hooks }) {
        hooks.preprocess.tap('babel', preprocess);
        hooks.postProcess.tap('babel', ({ value }) => ({ presets: [], plugins: [], ...value }));
      },
    },
  ],
});
