// Writes each workspace to its own dist/, and the root package to ./dist. The root package holds
// one file for each workspace, so that all its entries share one copy of everything.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { filesIn, foldersIn } from './repository.mjs';

/**
 * @param {string} entry
 * @returns {Promise<string>} CommonJS code in which other packages are still required by name
 */
async function bundle(entry) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    tsconfigRaw: { compilerOptions: { strict: true } },
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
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

  /** @param {string} name */
  const codeOf = (name) => `dist/packages/${name}.js`;
  for (const folder of packages) {
    const isPreset = basename(folder).startsWith('preset-');
    const code = (await bundle(join(folder, 'src/index.ts'))) + (isPreset ? AS_FUNCTION : '');
    if (isPreset) declarePreset(join('dist/types', folder, 'src'));
    cpSync(join('dist/types', folder, 'src'), join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'dist/index.js'), code);
    writeLinked(codeOf(basename(folder)), code, codeOf);
  }

  /** @type {{ exports: Record<string, string | { default: string }> }} */
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const target of Object.values(manifest.exports)) {
    if (typeof target === 'string' || target.default.startsWith('./dist/packages/')) continue;
    const entry = target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts');
    writeLinked(target.default, await bundle(entry), codeOf);
  }

  for (const file of filesIn('dist/types')) {
    writeLinked(
      file,
      readFileSync(file, 'utf8'),
      (name) => `dist/types/packages/${name}/src/index`,
    );
  }
}
