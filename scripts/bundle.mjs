import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { copyOf, LIBRARIES, licenceOf } from './libraries.mjs';

/** Every run needs these workspaces, so the root package has them in one file. */
export const ENGINE = [
  'errors',
  'task',
  'merge-deep',
  'formats',
  'disk',
  'modules',
  'schema',
  'core',
  'loader',
];

/**
 * The source with all that a workspace exports. If it has an internal entry, that holds its index too.
 * @param {string} name
 */
export function wholeEntryOf(name) {
  const internal = `./packages/${name}/src/internal.ts`;
  return existsSync(internal) ? internal : `./packages/${name}/src/index.ts`;
}

/**
 * Leaves every package to be required by name, except `LIBRARIES`, and one that CommonJS cannot require everywhere.
 * @type {esbuild.Plugin}
 */
const externals = {
  name: 'externals',
  setup(build) {
    build.onResolve({ filter: /^[^.]|^\.\/engine\.js$/ }, ({ path, kind }) =>
      kind === 'entry-point' || path === 'better-result'
        ? undefined
        : { path: LIBRARIES.includes(path) ? copyOf(path) : path, external: true },
    );
  },
};

/** @type {esbuild.Plugin} */
const engineParts = {
  name: 'engine-parts',
  setup(build) {
    build.onResolve({ filter: /^@presetkit\// }, ({ path }) => {
      const [, name = ''] = path.split('/');
      return ENGINE.includes(name)
        ? { path: resolve(wholeEntryOf(name)) }
        : { path: `./${name}.js`, external: true };
    });
    build.onResolve({ filter: /^\.\.?(\/host)+$/ }, ({ path }) => ({
      path: `./${basename(path)}.js`,
      external: true,
    }));
  },
};

/** @param {esbuild.BuildOptions} options */
async function codeOf(options) {
  const { outputFiles = [] } = await esbuild.build({
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    tsconfigRaw: { compilerOptions: { strict: true } },
    write: false,
    ...options,
  });
  return outputFiles.map((file) => file.text).join('');
}

/**
 * @param {string} entry
 * @param {Record<string, string>} define
 * @returns {Promise<string>} CommonJS code in which other packages are still required by name
 */
export async function bundle(entry, define = {}) {
  const code = await codeOf({ entryPoints: [entry], plugins: [externals], define });
  return code.includes('node_modules/better-result/')
    ? code + licenceOf('node_modules/better-result')
    : code;
}

/**
 * It runs before the engine is loaded, so it has its own copy of the little that it uses of it.
 * @param {Record<string, string>} define
 */
export function bundleBoot(define) {
  return codeOf({ entryPoints: ['src/boot.ts'], plugins: [engineParts, externals], define });
}

/**
 * @param {string} entry
 * @returns {Promise<string[]>} the names of the values that it exports
 */
export async function exportsOf(entry) {
  const { metafile } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    plugins: [externals],
    metafile: true,
    write: false,
    tsconfigRaw: {},
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

/**
 * The exports are plain properties, since esbuild's getters take a millisecond to define.
 * @returns {Promise<string>} a module with the exports of each of `ENGINE`, and of the main entry, under its name
 */
export async function bundleEngine() {
  const parts = [...ENGINE.map((name) => [name, wholeEntryOf(name)]), ['main', './src/index.ts']];
  const lines = ['const parts = {};', 'module.exports = parts;'];
  for (const [index, [name, entry = '']] of parts.entries()) {
    const fields = (await exportsOf(entry)).map((key) => `${key}: part${index}.${key}`);
    lines.push(
      `import * as part${index} from '${entry}';`,
      `parts['${name}'] = { ${fields.join()} };`,
    );
  }
  const code = await codeOf({
    stdin: { contents: lines.join('\n'), resolveDir: '.' },
    plugins: [engineParts, externals],
    minifyWhitespace: true,
    minifySyntax: true,
    // Node prints the line of an uncaught error.
    lineLimit: 100,
  });
  // It is read as ASCII. esbuild leaves other characters only in RegExps, where an escape means the same.
  return code.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Writes `text` with each import of a workspace turned into a relative path.
 * @param {string} file
 * @param {string} text
 * @param {(name: string, entry: string) => string} placeOf
 */
export function writeLinked(file, text, placeOf) {
  const linked = text.replace(
    /(?<=from |import\(|require\()(['"])@presetkit\/([a-z-]+)(?:\/(internal))?\1/g,
    (_, quote, name, entry = 'index') => {
      const path = relative(dirname(file), placeOf(name, entry)).replaceAll(sep, '/');
      return quote + (path.startsWith('.') ? path : `./${path}`) + quote;
    },
  );
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, linked);
}
