// Bundles a user's tool as docs/guides/bundling.md says, and runs it where nothing is installed.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { inMegabytes } from './check-size.mjs';
import { root } from './repository.mjs';
import { NODES, programOf } from './runtimes.mjs';
import { ANSWER, RELOADED, run, scratch, step } from './user-shell.mjs';

const alone = join(scratch, 'alone');
const banner = {
  js: "const require = (await import('node:module')).createRequire(import.meta.url);",
};

/**
 * @param {string} entry
 * @param {string} name
 * @param {import('esbuild').BuildOptions} options
 * @returns {string} the bundle
 */
function byEsbuild(entry, name, options) {
  const outfile = join(alone, name);
  const { warnings } = buildSync({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    logLevel: 'warning',
    outfile,
    ...(name.endsWith('.mjs') && { format: 'esm', banner }),
    ...options,
  });
  assert.deepEqual(warnings, []);
  return outfile;
}

/**
 * @param {string} entry
 * @returns {Promise<string>} a bundle without the compiler
 */
async function byWebpack(entry) {
  const webpack = createRequire(join(root, 'packages/merge-webpack/package.json'))('webpack');
  const stats = await promisify(webpack)({
    mode: 'production',
    target: 'node',
    entry,
    externals: [/^jiti($|\/)/],
    externalsType: 'commonjs',
    output: { path: alone, filename: 'webpack.cjs' },
  });
  assert.deepEqual(stats.compilation.errors, []);
  return join(alone, 'webpack.cjs');
}

/** @param {string} cwd */
function checkWhole(cwd) {
  for (const name of ['cli.cjs', 'cli.mjs']) {
    const bundle = byEsbuild(join(cwd, 'tool.mjs'), name, { minify: name === 'cli.mjs' });
    rmSync(join(scratch, 'cache'), { recursive: true, force: true });
    assert.deepEqual(
      [1, 2].map(() => run(alone, 'node', bundle)),
      [ANSWER, ANSWER],
    );
  }
  // Node's hooks thread gets the text of a function, into which a bundler may put calls of its helpers.
  for (const keepNames of [false, true]) {
    const bundle = byEsbuild(join(cwd, 'reload.mjs'), 'reload.mjs', { minify: true, keepNames });
    assert.equal(run(alone, 'node', bundle), RELOADED);
  }
}

const { jiti } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).dependencies;
const MISSING =
  'LOAD_FAILED This file cannot be run as it is, and the tool comes without the compiler, jiti 2';
const needsCompiler = (/** @type {string} */ file, /** @type {string} */ wayAround) =>
  new RegExp(
    `^${MISSING}\n  in +${file}\nEither install jiti@${jiti} beside the tool, or ${wayAround}`,
  );

/** @type {[file: string, text: string, printed: RegExp, withoutStripping?: RegExp][]} */
const WITHOUT_COMPILER = [
  ['a.yaml', '\nport: 1', /^1 from line 2\n/],
  ['a.cjs', 'module.exports = { port: 2 };', /^2 from line 1\n/],
  ['a.mjs', 'import a from "./a.cjs"; export default { port: a.port + 1 };', /^3 from line 1\n/],
  [
    'a.ts',
    'export default { port: 4 as number };',
    /^4 from line 1\n/,
    needsCompiler('a.ts', 'use the latest Node 22'),
  ],
  [
    'enum.ts',
    'enum Port { Web = 5 }\nexport default { port: Port.Web };',
    needsCompiler('enum.ts', 'keep to the TypeScript that Node runs'),
    needsCompiler('enum.ts', 'use the latest Node 22'),
  ],
  ['typo.mjs', 'export default { port 1 };', /^PARSE_FAILED Syntax error: .*\n +in +typo.mjs:1:23/],
  ['throws.mjs', 'export default JSON.parse("{");', /^LOAD_FAILED Cannot load throws.mjs: .*JSON/],
  ['lost.mjs', 'import "./gone.mjs";', /Node says: Cannot find module .*gone.mjs/],
];

/** @param {string[]} bundles */
function checkWithoutCompiler(bundles) {
  for (const [file, text] of WITHOUT_COMPILER) writeFileSync(join(alone, file), text);
  for (const node of NODES) {
    const [program, strips] = [programOf(node), !node.startsWith('node@20')];
    for (const bundle of bundles)
      for (const [file, , printed, withoutStripping = printed] of WITHOUT_COMPILER)
        assert.match(run(alone, program, bundle, file), strips ? printed : withoutStripping);
  }
}

/** @param {string} cwd where presetkit is installed */
export async function checkBundles(cwd) {
  cpSync(join(root, 'test/install'), alone, { recursive: true });
  step('bundled by esbuild, and run where nothing is installed', () => checkWhole(cwd));

  const [entry, slim] = [join(cwd, 'load.mjs'), { minify: true, external: ['jiti'] }];
  const bundles = [
    byEsbuild(entry, 'slim.cjs', slim),
    byEsbuild(entry, 'slim.mjs', slim),
    await byWebpack(entry),
  ];
  const [whole, without] = [
    join(alone, 'cli.mjs'),
    byEsbuild(join(cwd, 'tool.mjs'), 'slim-cli.mjs', slim),
  ].map((file) => inMegabytes(statSync(file).size));
  step(`bundled without the compiler by esbuild (${without}, not ${whole}) and by webpack`, () =>
    checkWithoutCompiler(bundles),
  );
  step('such a bundle uses a jiti that is installed beside it', () => {
    cpSync(join(cwd, 'node_modules/jiti'), join(alone, 'node_modules/jiti'), { recursive: true });
    for (const bundle of bundles)
      assert.equal(run(alone, 'node', bundle, 'enum.ts'), '5 from line 2\n');
  });
}
