// Writes each workspace to its own dist/, and the root package to ./dist. The root package holds
// one file for each workspace, so that all its entries share one copy of everything.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { filesIn, foldersIn } from './repository.mjs';

/** @type {{ version: string, bin: Record<string, string>, exports: Record<string, string | { default: string }> }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The inspector's page, as the text that the operation writes out. */
async function inspectorPage() {
  const folder = 'packages/operations/page';
  const entryPoints = ['main.ts', 'style.css'].map((name) => join(folder, name));
  const { outputFiles } = await esbuild.build({
    entryPoints,
    bundle: true,
    minify: true,
    target: 'es2022',
    outdir: '.',
    write: false,
  });
  const [script, style] = outputFiles.map(({ text }) => text);
  return { html: readFileSync(join(folder, 'index.html'), 'utf8'), script, style };
}

/**
 * Leaves every package to be required by name, except one that CommonJS cannot require everywhere.
 * @type {esbuild.Plugin}
 */
const externals = {
  name: 'externals',
  setup: (build) =>
    build.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path === 'better-result' ? undefined : { external: true },
    ),
};

/**
 * @param {string} entry
 * @param {Record<string, string>} define
 * @returns {Promise<string>} CommonJS code in which other packages are still required by name
 */
async function bundle(entry, define = {}) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    plugins: [externals],
    define,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    tsconfigRaw: { compilerOptions: { strict: true } },
    write: false,
  });
  const code = outputFiles.map((file) => file.text).join('');
  if (!code.includes('node_modules/better-result/')) return code;
  const licence = readFileSync('node_modules/better-result/LICENSE', 'utf8');
  return `${code}/*! This file holds better-result.\n\n${licence}*/\n`;
}

/**
 * Writes `text` with each import of a workspace turned into a relative path.
 * @param {string} file
 * @param {string} text
 * @param {(name: string) => string} placeOf
 */
function writeLinked(file, text, placeOf) {
  const linked = text.replace(
    /(?<=from |import\(|require\()(['"])@presetkit\/([a-z-]+)\1/g,
    (_, quote, name) => {
      const path = relative(dirname(file), placeOf(name)).replaceAll(sep, '/');
      return quote + (path.startsWith('.') ? path : `./${path}`) + quote;
    },
  );
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, linked);
}

// A preset's module is its function, for `require` and for a default `import` alike.
const AS_FUNCTION = 'module.exports = Object.assign(module.exports.default, module.exports);\n';

/**
 * Declares a preset's module as `AS_FUNCTION` makes it.
 * @param {string} folder where its index.d.ts is
 */
function declarePreset(folder) {
  const index = readFileSync(join(folder, 'index.d.ts'), 'utf8');
  const types = [...index.matchAll(/\btype (\w+)/g)].map(
    ([, name]) => `  type ${name} = all.${name};`,
  );
  const lines = [
    "import * as all from './index';",
    'declare const preset: typeof all.default & typeof all;',
    'declare namespace preset {',
    ...types,
    '}',
    'export = preset;',
  ];
  writeFileSync(join(folder, 'preset.d.ts'), `${lines.join('\n')}\n`);
}

export async function build() {
  const packages = foldersIn('packages');
  for (const folder of ['.', ...packages]) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
  }

  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: ['ignore', 2, 2] });

  const define = {
    PRESETKIT_VERSION: JSON.stringify(manifest.version),
    INSPECTOR_PAGE: JSON.stringify(JSON.stringify(await inspectorPage())),
  };
  /** @param {string} name */
  const codeOf = (name) => `dist/packages/${name}.js`;
  for (const folder of packages) {
    const isPreset = basename(folder).startsWith('preset-');
    const code =
      (await bundle(join(folder, 'src/index.ts'), define)) + (isPreset ? AS_FUNCTION : '');
    if (isPreset) declarePreset(join('dist/types', folder, 'src'));
    cpSync(join('dist/types', folder, 'src'), join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'dist/index.js'), code);
    writeLinked(codeOf(basename(folder)), code, codeOf);
    // What a package runs as a process of its own lies beside its code.
    const programs = join(folder, 'src/programs');
    for (const file of existsSync(programs) ? filesIn(programs) : []) {
      const name = `${basename(folder)}.${basename(file, '.ts')}`;
      const program = await bundle(file, define);
      writeFileSync(join(folder, `dist/${name}.js`), program);
      writeLinked(codeOf(name), program, codeOf);
    }
  }

  const entries = Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : join(target.default),
  );
  for (const file of [...entries, ...Object.values(manifest.bin)]) {
    if (dirname(file) === 'dist')
      writeLinked(file, await bundle(`src/${basename(file, '.js')}.ts`), codeOf);
  }
  for (const file of Object.values(manifest.bin)) chmodSync(file, 0o755);

  for (const file of filesIn('dist/types')) {
    writeLinked(
      file,
      readFileSync(file, 'utf8'),
      (name) => `dist/types/packages/${name}/src/index`,
    );
  }
}
