import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { copyOf, LIBRARIES, licenceOf } from './libraries.mjs';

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
export const externals = {
  name: 'externals',
  setup(build) {
    build.onResolve({ filter: /^[^.]|^\.\/engine(\.\w+)?\.js$/ }, ({ path, kind }) =>
      kind === 'entry-point' || path === 'better-result'
        ? undefined
        : { path: LIBRARIES.includes(path) ? copyOf(path) : path, external: true },
    );
  },
};

/** @param {esbuild.BuildOptions} options */
export async function codeOf(options) {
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
