import { dirname, relative } from 'node:path';
import type { LifecycleContext, ResolveContext } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import { defineTool } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import { fieldsOf, isFields, mapFields, stringsOf, type Fields } from '../values';
import { mergeRules } from './keys';

export interface EslintConfig extends Fields {
  /** Each as `[severity, ...options]`. */
  rules: Record<string, unknown[]>;
  env: Record<string, boolean>;
  globals: Fields;
  settings: Fields;
  parserOptions: Fields;
  /** Short names. The plugins are not loaded. */
  plugins: string[];
  /** The parser's file, or its name if it isn't installed. */
  parser?: string | null;
}

/** The part of @rushstack/eslint-patch that has ESLint look for a plugin beside the config that names it. */
const PATCH_FOR_PLUGINS = /^@rushstack\/eslint-patch\/.*modern-module-resolution/;

/** `x` is `eslint-plugin-x`, `@s` is `@s/eslint-plugin`, and `@s/x` is `@s/eslint-plugin-x`. */
function shortName(plugin: string): string {
  return plugin
    .replace(/^(@[^/]+\/)?eslint-plugin-/, '$1')
    .replace(/^(@[^/]+)\/(eslint-plugin)?$/, '$1');
}

function packageName(plugin: string): string {
  const [, scope, name] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(shortName(plugin)) ?? [];
  return `${scope ? `${scope}/` : ''}eslint-plugin${name ? `-${name}` : ''}`;
}

/** `eslint:x` and `plugin:p/x` are the key `configs.x` of a package that the project has installed. */
function resolve({
  id,
  project,
  dirname: own,
  find,
  skippedImports,
}: ResolveContext): { file: string; key?: string[] } | undefined {
  if (/^\.[^./\\]/.test(id)) return { file: `./${id}` };
  const manifest = /(^|\/)package\.json$/.test(id) && find(id);
  if (manifest) return { file: manifest, key: ['eslintConfig'] };
  const [, builtIn, plugin, name] = /^eslint:(.*)|^plugin:(.+)\/([^/]+)$/.exec(id) ?? [];
  if (!/^(eslint|plugin):/.test(id)) return undefined;
  const eslint = builtIn === undefined ? undefined : find('eslint', project);
  const wanted = plugin ? packageName(plugin) : '@eslint/js';
  const isPatched = plugin && skippedImports?.some((one) => PATCH_FOR_PLUGINS.test(one));
  const first = isPatched ? find(wanted, own) : undefined;
  const file =
    (plugin || builtIn) &&
    (first ?? find(wanted, eslint ? dirname(eslint) : project) ?? find(wanted, own));
  if (file) return { file, key: ['configs', name ?? builtIn ?? ''] };
  const hint =
    plugin || builtIn
      ? `Install it: npm install --save-dev ${plugin ? wanted : 'eslint@8'}`
      : 'Write "plugin:NAME/CONFIG".';
  throw new PresetkitError('PRESET_NOT_FOUND', `Cannot find preset "${id}"`, { hint });
}

/** As ESLint does it, lists merge by index. */
function mergeByIndex(current: unknown, next: unknown): unknown {
  if (Array.isArray(next)) {
    const old: unknown[] = Array.isArray(current) ? current : [];
    return [
      ...next.map((item, index) => mergeByIndex(old[index], item)),
      ...old.slice(next.length),
    ];
  }
  if (!isFields(next) || !isFields(current)) return next === undefined ? current : next;
  return {
    ...current,
    ...mapFields(next, (value, key) =>
      mergeByIndex(Object.hasOwn(current, key) ? current[key] : undefined, value),
    ),
  };
}

const deep = {
  process: ({ current, value, key }: LifecycleContext) =>
    mergeByIndex(current, fieldsOf(value, key)),
};

function mergePlugins({ current = [], value, key }: LifecycleContext<string[]>): string[] {
  // The order in which ESLint reports them.
  const names = [...new Set(stringsOf(value, key).map(shortName))].reverse();
  return [...current.filter((name) => !names.includes(name)), ...names];
}

function matchesAny(path: string, globs: string[]): boolean {
  const { minimatch } = require('minimatch') as typeof import('minimatch');
  return globs.some(
    (glob) =>
      glob &&
      minimatch(path, glob.replace(/^\.\//, ''), { dot: true, matchBase: !glob.startsWith('./') }),
  );
}

/** ESLint 8's `.eslintrc` files: `loadConfig({ ...eslintrc, cwd, filename })`. */
export const eslintrc = defineTool<EslintConfig>({
  name: 'eslint',
  searchPlaces: [
    ...['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`),
    'package.json',
  ],
  packageKey: 'eslintConfig',
  searchFrom: 'filename',
  stopAt: (folder, { cwd, home }) => dirname(folder) === home && cwd !== home,
  cascade: { rootInPresets: true },
  user: false,
  variables: false,
  formats: { '.json': 'json5', '*': 'yaml' },
  presets: { key: 'extends', prefix: 'eslint-config', orgPrefix: 'eslint-config', dedupe: false },
  plugins: false,
  // It throws unless ESLint is the caller. What it adds, plugins that a preset ships, is in `resolve`.
  skipImports: ['@rushstack/eslint-patch'],
  merger: createDeepMerge({ rules: { '*': 'replace' } }),
  blocks: {
    overrides: {
      omit: ['files', 'excludedFiles'],
      when({ files, excludedFiles }, { filename, project }) {
        if (files === undefined) throw new Error('it has no "files"');
        const path = filename && relative(project, filename);
        return (
          !!path &&
          matchesAny(path, stringsOf(files, 'files')) &&
          !matchesAny(path, stringsOf(excludedFiles, 'excludedFiles'))
        );
      },
    },
  },
  keys: {
    extends: {
      preprocess: ({ value }) =>
        Array.isArray(value) ? value.map((id: unknown) => id || null) : value || null,
    },
    rules: { process: mergeRules },
    env: deep,
    globals: deep,
    settings: deep,
    parserOptions: deep,
    plugins: { process: mergePlugins },
    ignorePatterns: { process: 'append' },
    parser: {
      process: ({ current, value, find }) =>
        typeof value === 'string' && value ? (find(value) ?? value) : (current ?? null),
    },
  },
  use: [
    {
      name: 'eslintrc',
      apply({ hooks }) {
        hooks.resolve.tap('eslintrc', resolve);
        hooks.postProcess.tap('eslintrc', ({ value }) => ({
          env: {},
          globals: {},
          parserOptions: {},
          plugins: [],
          rules: {},
          settings: {},
          ...value,
        }));
      },
    },
  ],
});
