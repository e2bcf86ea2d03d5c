import { resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import {
  CODE_EXTENSIONS,
  codeLocator,
  createLocator,
  extensionOf,
  isCode,
  type DataFormat,
  type Locator,
} from '@presetkit/formats';
import { FileFinder, ModuleLoader } from '@presetkit/modules';
import { runAsync, runSync, type Task } from '@presetkit/task';
import { readJson, readYaml } from './data';
import type { Loader, LoaderSync } from './types';

/** By the value that a default loader gave, so that a tool's loader which calls one has lines too. */
const locators = new WeakMap<object, { file: string; locate: Locator }>();

function withLocator(value: unknown, file: string, locate: Locator): unknown {
  if (Object(value) === value) locators.set(value as object, { file, locate });
  return value;
}

/** Finds the lines of what a loader gave for a file. It finds none in what a tool has parsed itself. */
export function locatorFor(value: unknown, file: string): Locator {
  const known = locators.get(value as object);
  return known?.file === file ? known.locate : () => undefined;
}

function dataLoader(format: DataFormat, read: LoaderSync): LoaderSync {
  return (file, text) => {
    let locator: Locator | undefined;
    const locate: Locator = (path) => (locator ??= createLocator(text, file, format))(path);
    return withLocator(read(file, text), file, locate);
  };
}

/** Gives what `import()` has as `default` or, in a sync load, what `require` gives. TypeScript always gives its `default`. */
function* loadModule(file: string, kind: '.js' | '.ts', sync: boolean): Task<unknown> {
  const disk = new Disk();
  const real = disk.realPath(resolve(file));
  const finder = new FileFinder(disk, [...CODE_EXTENSIONS, '.json']);
  const modules = new ModuleLoader(finder, { maxBytes: Infinity });
  const extension = isCode(file) ? extensionOf(file) : kind;
  const loaded = yield* modules.load(real, extension, sync, process.cwd());
  // cosmiconfigSync runs a module each time that it reads it.
  if (sync) modules.forgetProject();

  const exports = loaded.exports as Record<PropertyKey, unknown> | null | undefined;
  const isNamespace = exports?.[Symbol.toStringTag] === 'Module';
  const value = (sync ? kind === '.ts' : isNamespace)
    ? exports?.default
    : isNamespace && 'default' in exports
      ? { __esModule: true, ...exports }
      : exports;
  const start = value === loaded.value ? 'main' : 'exports';
  const locate = codeLocator(real, modules.sourcesOf(real), { name: real + extension, start });
  return withLocator(value, file, locate);
}

const json = dataLoader('json', readJson);
const yaml = dataLoader('yaml', readYaml);
const js: Loader = (file) => runAsync(loadModule(file, '.js', false));
const ts: Loader = (file) => runAsync(loadModule(file, '.ts', false));
const jsSync: LoaderSync = (file) => runSync(loadModule(file, '.js', true));
const tsSync: LoaderSync = (file) => runSync(loadModule(file, '.ts', true));

type Extension = '.cjs' | '.js' | '.ts' | '.json' | '.yaml' | '.yml' | 'noExt';
const DATA_LOADERS = { '.json': json, '.yaml': yaml, '.yml': yaml, noExt: yaml };

/** The loaders of `cosmiconfig`, by extension. */
export const defaultLoaders: Readonly<Record<Extension | '.mjs', Loader>> = Object.freeze({
  '.mjs': js,
  '.cjs': js,
  '.js': js,
  '.ts': ts,
  ...DATA_LOADERS,
});

/** The loaders of `cosmiconfigSync`, by extension. */
export const defaultLoadersSync: Readonly<Record<Extension, LoaderSync>> = Object.freeze({
  '.cjs': jsSync,
  '.js': jsSync,
  '.ts': tsSync,
  ...DATA_LOADERS,
});
