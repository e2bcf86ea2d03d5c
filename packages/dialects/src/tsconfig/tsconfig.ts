import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { LifecycleContext, ResolveContext } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import { defineTool, loadConfigSync } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import type { Tsconfig } from './includes';
import { projectOf } from './project';
import { fieldsOf, mapFields, stringsOf, withSlashes, type Fields } from '../values';

export type { Tsconfig };

const PATH_OPTIONS = [
  'baseUrl',
  'declarationDir',
  'generateCpuProfile',
  'generateTrace',
  'outDir',
  'outFile',
  'rootDir',
  'tsBuildInfoFile',
];
const PATH_LIST_OPTIONS = ['rootDirs', 'typeRoots', 'excludeDirectories', 'excludeFiles'];
const INHERITED = [
  'extends',
  'compilerOptions',
  'watchOptions',
  'compileOnSave',
  'contentMappers',
  'files',
  'include',
  'exclude',
];
const CONFIG_DIR = /^\$\{configDir\}/i;

/** A path is a file, with or without `.json`. A package gives what it exports or names, or else its tsconfig.json. */
function resolveId({ id: written, find }: ResolveContext): string {
  const id = written.replaceAll('\\', '/');
  const isPath = /^\.\.?\//.test(id) || isAbsolute(id);
  const manifest = isPath ? undefined : find(`${id}/package.json`);
  const { tsconfig: named, exports } = manifest
    ? (JSON.parse(readFileSync(manifest, 'utf8').trim()) as Fields)
    : {};
  const candidates = [
    manifest && typeof named === 'string' ? find(`./${named}`, dirname(manifest)) : undefined,
    // A package's `main` doesn't count.
    manifest && !exports ? undefined : find(id),
    find(`${id}.json`),
    isPath ? undefined : find(`${id}/tsconfig.json`),
  ];
  const file = candidates.find(
    (one) => one?.endsWith('.json') || (isPath && one?.endsWith(id.replace(/.*\//, ''))),
  );
  if (file) return file;
  const hint = isPath
    ? 'The path must name a JSON file.'
    : 'If the name is right, install the package.';
  throw new PresetkitError('PRESET_NOT_FOUND', `Cannot find preset "${written}"`, { hint });
}

function absolute(path: string, { dirname: own, project }: LifecycleContext): string {
  const slashed = path.replaceAll('\\', '/');
  return withSlashes(
    CONFIG_DIR.test(path)
      ? resolve(project, slashed.replace(CONFIG_DIR, './'))
      : resolve(own, slashed),
  );
}

/** Each option is replaced whole, and `null` unsets it. */
function mergeOptions(context: LifecycleContext<Fields>): Fields {
  const own = mapFields(fieldsOf(context.value, context.key), (value, name) => {
    if (value === null) return value;
    if (name === 'paths') {
      const expand = (target: string): string =>
        CONFIG_DIR.test(target) ? absolute(target, context) : target;
      return mapFields(fieldsOf(value, name), (targets, pattern) =>
        stringsOf(targets, pattern).map(expand),
      );
    }
    if (PATH_LIST_OPTIONS.includes(name))
      return stringsOf(value, name).map((path) => absolute(path, context));
    return PATH_OPTIONS.includes(name) && typeof value === 'string'
      ? absolute(value, context)
      : value;
  });
  const merged = {
    ...context.current,
    ...own,
    ...(own.paths ? { pathsBasePath: withSlashes(context.dirname) } : {}),
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
}

const fileList = {
  process: (context: LifecycleContext) =>
    stringsOf(context.value, context.key).map((path) => absolute(path, context)),
};

/** A tsconfig that is missing or broken includes nothing. If it is the one to use, its own load says why. */
function readProject(file: string, dependOn: (file: string) => void): Tsconfig | undefined {
  try {
    const { config, files } = loadConfigSync({ ...tsconfig, file });
    files.forEach((one) => dependOn(one));
    return config;
  } catch (error) {
    dependOn(file);
    if (error instanceof PresetkitError) return undefined;
    throw error;
  }
}

/** TypeScript's `tsconfig.json`: `loadConfig({ ...tsconfig, cwd, filename })`. */
export const tsconfig = defineTool<Tsconfig>({
  name: 'tsconfig',
  searchPlaces: ['tsconfig.json'],
  searchFrom: 'filename',
  stopAt: () => false,
  redirect: (found, { filename, dependOn }): string | undefined =>
    filename && projectOf(filename, found, (file) => readProject(file, dependOn)),
  user: false,
  variables: false,
  allowCode: false,
  formats: { '': 'json', '*': 'json' },
  presets: { key: 'extends', prefix: [], orgPrefix: [], dedupe: false },
  plugins: false,
  merger: createDeepMerge({ rules: { '*': 'replace' } }),
  keys: {
    compilerOptions: { process: mergeOptions },
    watchOptions: { process: mergeOptions },
    files: fileList,
    include: fileList,
    exclude: fileList,
  },
  use: [
    {
      name: 'tsconfig',
      apply({ hooks }) {
        hooks.resolve.tap('tsconfig', resolveId);
        // At the top level, `null` unsets nothing, and keys such as `references` are the config's alone.
        hooks.preprocess.tap('tsconfig', ({ value, via }) =>
          Object.fromEntries(
            Object.entries(value).filter(
              ([key, one]) => one !== null && (via.length === 0 || INHERITED.includes(key)),
            ),
          ),
        );
      },
    },
  ],
});
