// The libraries that are shipped inside the packages, each as one file that is required when it is needed.
// Such a copy gets no updates through npm, so a library is here only for the reason given.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as esbuild from 'esbuild';
import { filesIn } from './repository.mjs';

/** They are devDependencies of the root package. */
export const LIBRARIES = [
  // It installs 4.9 MB, most of it @babel/types and a source map, which are never loaded.
  '@babel/parser',
  // It installs a second dotenv that it doesn't use. Its later releases run commands, so there is no update to miss.
  'dotenv-expand',
  // These two install a quarter of a megabyte each, nearly all of it other builds of the same code.
  'es-module-lexer/minimal',
  'json5',
  // Its main file is UMD, whose requires a user's bundler cannot follow.
  'jsonc-parser',
  // It installs 0.8 MB. picomatch cannot stand in for it, since ESLint's globs must match as they do in ESLint.
  'minimatch',
  // It installs 0.8 MB, and takes several times as long to load from its 70 files.
  'yaml',
];

/**
 * @param {string} name
 * @returns {string} the library's copy, from the folder of the code that requires it
 */
export const copyOf = (name) => `./libraries/${name.replace('@', '').replace('/', '-')}.js`;

/**
 * @param {string} folder where a package is installed
 * @returns {string} a comment of the kind that bundlers keep
 */
export function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `/*! This file holds ${name} ${version}.\n\n${readFileSync(join(folder, file), 'utf8')}*/\n`;
}

/**
 * @param {string} name
 * @returns {Promise<string>} the library and its dependencies as CommonJS, below the licence of each
 */
async function bundleLibrary(name) {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: `module.exports = require('${name}');`, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    // The files that Node's `require` would take, but for the one that is UMD.
    conditions: [],
    mainFields: name === 'jsonc-parser' ? ['module'] : ['main'],
    // Without the repository's own, whose `strict` would put the libraries into strict mode.
    tsconfigRaw: {},
    // The names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].map(licenceOf).join('') + outputFiles[0]?.text;
}

/**
 * @param {string} all a folder that gets every library
 * @param {string[]} others folders that get only those which their code requires
 */
export async function writeLibraries(all, others) {
  const needy = others.map((folder) => ({
    folder,
    code: filesIn(folder)
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(file, 'utf8'))
      .join(''),
  }));
  for (const name of LIBRARIES) {
    const library = await bundleLibrary(name);
    const folders = needy.flatMap(({ folder, code }) =>
      code.includes(copyOf(name)) ? folder : [],
    );
    for (const file of [all, ...folders].map((folder) => join(folder, copyOf(name)))) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, library);
    }
  }
}
