// Writes each workspace to its own dist/, and the root package to ./dist. The root package holds
// one file for each workspace, so that all its entries share one copy of everything.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import * as esbuild from 'esbuild';
import { bundle, exportsOf, wholeEntryOf, writeLinked } from './bundle.mjs';
import { pruneDeclarations } from './declarations.mjs';
import { bundleBoot, bundleEngine, ENGINE } from './engine.mjs';
import { writeLibraries } from './libraries.mjs';
import { filesIn, foldersIn } from './repository.mjs';

/** @type {{ version: string, bin: Record<string, string>, exports: Record<string, string | { types: string, default: string }> }} */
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
 * Makes a preset's module its function, for `require` and for a default `import` alike.
 * @param {string} code
 */
function asFunction(code) {
  // By its name, because `explain` finds no lines through esbuild's getter.
  const [, name] = /^ {2}default: \(\) => (\w+)/m.exec(code) ?? [];
  return `${code}module.exports = Object.assign(${name}, module.exports);
0 && (exports.optionsSchema = undefined);
`;
}

/**
 * Declares a preset's module as `asFunction` makes it.
 * @param {string} folder where its index.d.ts is
 */
function declarePreset(folder) {
  const index = readFileSync(join(folder, 'index.d.ts'), 'utf8');
  const names = [...index.matchAll(/\{(.*?)\}/gs)]
    .flatMap(([, list = '']) => list.split(',').map((name) => name.trim().replace(/^type /, '')))
    .filter((name) => name && !name.endsWith(' as default'))
    .join(', ');
  // The names are passed on as they are, and not as aliases, so that a user's declarations can refer to them.
  const lines = [
    `import original, { ${names} } from './index';`,
    'declare function preset(...args: Parameters<typeof original>): ReturnType<typeof original>;',
    'declare namespace preset {',
    '  const optionsSchema: typeof original.optionsSchema;',
    `  export { preset as default, optionsSchema, ${names} };`,
    '}',
    'export = preset;',
  ];
  writeFileSync(join(folder, 'preset.d.ts'), `${lines.join('\n')}\n`);
}

/**
 * TypeScript can write a type into a user's declarations only if it has read an entry that exports
 * it. So each entry leads to those that have the types which the entries share.
 */
function referToSharedTypes() {
  const [main, search] = ['dist/types/src/index.d.ts', 'dist/types/src/search.d.ts'];
  for (const target of Object.values(manifest.exports)) {
    if (typeof target === 'string' || join(target.types) === join(main)) continue;
    const needed = basename(target.types) === 'operations.d.ts' ? [main, search] : [main];
    const lines = needed.map((file) => {
      const path = relative(dirname(target.types), file).replaceAll(sep, '/');
      return `/// <reference path="${path}" />\n`;
    });
    writeFileSync(target.types, lines.join('') + readFileSync(target.types, 'utf8'));
  }
}

/**
 * Gives each file in a preset's src/parts an id of its own, `PRESET/PART`. Its module is the
 * preset's export of that name, so the parts and the whole share their code.
 * @param {string} folder
 */
function writeParts(folder) {
  const [name, parts] = [basename(folder), join(folder, 'src/parts')];
  for (const file of existsSync(parts) ? filesIn(parts) : []) {
    const part = basename(file, '.ts');
    const from = (/** @type {string} */ main) =>
      `module.exports = require('./${main}.js').${part};\n`;
    writeFileSync(`dist/packages/${name}.${part}.js`, from(name));
    writeFileSync(join(folder, `dist/${part}.js`), from('index'));
    writeFileSync(
      join(folder, `dist/${part}.d.ts`),
      `import { ${part} } from './index';\nexport = ${part};\n`,
    );
  }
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
    const entry = wholeEntryOf(basename(folder));
    const bundled = await bundle(entry, define);
    const code = isPreset ? asFunction(bundled) : bundled;
    if (isPreset) declarePreset(join('dist/types', folder, 'src'));
    cpSync(join('dist/types', folder, 'src'), join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'dist', `${basename(entry, '.ts')}.js`), code);
    if (basename(entry) === 'internal.ts') {
      const names = await exportsOf(join(folder, 'src/index.ts'));
      const lines = names.map((name) => `exports.${name} = require('./internal.js').${name};\n`);
      writeFileSync(join(folder, 'dist/index.js'), lines.join(''));
    }
    if (!ENGINE.includes(basename(folder))) writeLinked(codeOf(basename(folder)), code, codeOf);
    if (isPreset) writeParts(folder);
    // What a package runs as a process of its own lies beside its code.
    const programs = join(folder, 'src/programs');
    for (const file of existsSync(programs) ? filesIn(programs) : []) {
      const name = `${basename(folder)}.${basename(file, '.ts')}`;
      const program = await bundle(file, define);
      writeFileSync(join(folder, `dist/${name}.js`), program);
      writeLinked(codeOf(name), program, codeOf);
    }
  }

  for (const [name, code] of await bundleEngine()) writeFileSync(codeOf(name), code);
  writeFileSync(codeOf('host'), await bundle('packages/modules/src/host/host.ts'));

  const entries = Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : join(target.default),
  );
  for (const file of [...entries, ...Object.values(manifest.bin)]) {
    if (dirname(file) === 'dist' && basename(file) !== 'index.js')
      writeLinked(file, await bundle(`src/${basename(file, '.js')}.ts`), codeOf);
  }
  // The last line never runs. It tells `import` the names.
  const names = await exportsOf('src/index.ts');
  writeFileSync(
    'dist/index.js',
    `module.exports = require('./packages/boot.js').main;\n0 && (module.exports = { ${names.join(', ')} });\n`,
  );
  for (const file of Object.values(manifest.bin)) chmodSync(file, 0o755);

  for (const file of filesIn('dist/types')) {
    writeLinked(
      file,
      readFileSync(file, 'utf8'),
      (name, entry) => `dist/types/packages/${name}/src/${entry}`,
    );
  }
  referToSharedTypes();
  for (const folder of ['.', ...packages]) pruneDeclarations(folder);
  await writeLibraries(
    'dist/packages',
    packages.map((folder) => join(folder, 'dist')),
  );

  const digest = createHash('sha256');
  for (const file of filesIn('dist/packages').sort()) digest.update(readFileSync(file));
  const BUILD_DIGEST = JSON.stringify(digest.digest('base64'));
  writeFileSync(codeOf('boot'), await bundleBoot({ BUILD_DIGEST }));
}
