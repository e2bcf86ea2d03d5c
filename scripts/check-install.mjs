// Installs presetkit as users do, outside the checkout, and uses it there. It needs git and the npm registry.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundles } from './check-bundles.mjs';
import { checkSize } from './check-size.mjs';
import { foldersIn, PNPM, root } from './repository.mjs';
import { NODES, OTHERS, programOf } from './runtimes.mjs';
import { ANSWER, installed, RELOADED, run, scratch, step, tool } from './user-shell.mjs';

const read = (/** @type {string} */ file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

/**
 * Type-checks an import of every entry, and some uses, without passing over the libraries' declarations.
 * @param {string} cwd
 * @param {string[]} entries
 * @param {string} uses
 */
function checkTypes(cwd, entries, uses) {
  const text = `${entries.map((entry, index) => `import type * as entry${index} from '${entry}';`).join('\n')}\n${uses}`;
  for (const [module = '', resolution = '', ...files] of [
    ['node16', 'node16', 'types.cts', 'types.mts'],
    ['preserve', 'bundler', 'types.ts'],
  ]) {
    for (const file of files) writeFileSync(join(cwd, file), text);
    const flags = [
      '--strict',
      '--noEmit',
      '--target',
      'es2023',
      '--types',
      'node',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    run(cwd, 'node', join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...files);
  }
}

/**
 * Makes a preset where no installed presetkit lies above it, installs that, and runs its test.
 * @param {string} name
 * @param {string} cwd where presetkit is installed
 */
function checkNewPreset(name, cwd) {
  step(`${name}: a new preset installs and passes its test`, () => {
    const folder = join(scratch, `preset-from-${name}`);
    run(
      cwd,
      'node',
      'node_modules/presetkit/dist/cli.js',
      'init',
      'preset',
      'a',
      '--folder',
      folder,
    );
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
    assert.match(run(folder, 'npm', 'test'), /pass 2\n/);
  });
}

const USES = `import { loadConfigSync } from 'presetkit';
const { config } = loadConfigSync<{ port: number }>({ name: 'demo' });
// @ts-expect-error
export const port: string = config.port;`;
const NODE_TYPES = `@types/node@${read('package.json').devDependencies['@types/node']}`;

/**
 * @param {string} name
 * @param {string} source what npm is to install
 */
function checkPackage(name, source) {
  const presets = Object.entries(read('examples/lint-tool/package.json').dependencies).flatMap(
    ([id, version]) => (id === 'presetkit' ? [] : `${id}@${version}`),
  );
  const cwd = installed(name, [source, NODE_TYPES, ...presets]);
  const entries = Object.keys(read('package.json').exports).flatMap((path) =>
    path.endsWith('.json') ? [] : path.replace('.', 'presetkit'),
  );
  step(`${name}: require and import of each entry, the bin, the daemon, and no optional peer`, () =>
    run(cwd, 'node', 'entries.mjs', ...entries),
  );
  step(`${name}: a tool, cold and warm`, () =>
    assert.deepEqual(
      [1, 2].map(() => run(cwd, 'node', 'tool.mjs')),
      [ANSWER, ANSWER],
    ),
  );
  step(`${name}: the main job`, () => {
    cpSync(join(root, 'examples/lint-tool'), join(cwd, 'job'), {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules',
    });
    assert.match(
      run(cwd, 'node', 'node_modules/jiti/lib/jiti-cli.mjs', 'job/main.ts'),
      /airbnb-base\/rules\/best-practices\.js:\d+[^]*wins/,
    );
  });
  step(`${name}: types under node16 and bundler`, () => checkTypes(cwd, entries, USES));
  checkNewPreset(name, cwd);
  return cwd;
}

/** @param {string} cwd */
function checkJest(cwd) {
  step("inside a user's Jest test", () =>
    run(
      cwd,
      'node',
      join(root, 'tooling/node_modules/jest/bin/jest.js'),
      '--config',
      '{ "testRegex": "in-jest.cjs" }',
      '--rootDir',
      cwd,
    ),
  );
}

/**
 * Runs the README's tool, and one with TypeScript and an edited ES module, on each runtime.
 * @param {string} project where presetkit is installed
 */
function checkRuntimes(project) {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const files = readme.matchAll(/<!-- file: (.*) -->\s*```\w+\n([^]*?)```/g);
  const cwd = join(project, 'readme');
  for (const [, name = '', text = ''] of files) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const [, script = '', output = ''] = /^\$ node (.*)\n([^]*?)```/m.exec(readme) ?? [];
  // Each runtime has its own way to print an object.
  const bare = (/** @type {string} */ text) => text.replace(/[\s'",]/g, '');
  for (const runtime of [...NODES, ...OTHERS]) {
    // Without these, Deno asks before it reads a file.
    const flags = runtime.startsWith('deno') ? ['run', '--allow-all', '--no-lock'] : [];
    step(`the README's tool, TypeScript and a reload on ${runtime}`, () => {
      const program = programOf(runtime);
      assert.equal(bare(run(cwd, program, ...flags, script)), bare(output));
      assert.equal(run(project, program, ...flags, 'tool.mjs'), ANSWER);
      assert.equal(run(project, program, ...flags, 'reload.mjs'), RELOADED);
    });
  }
}

/** @param {string[]} tarballs */
function lint(tarballs) {
  for (const tarball of tarballs) {
    tool('publint', '--strict', tarball);
    tool('@arethetypeswrong/cli', tarball);
  }
}

const packed = join(
  scratch,
  run(root, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch).trim(),
);
checkSize('presetkit', [packed], 9e6);
const withTarball = checkPackage('tarball', packed);
checkJest(withTarball);
await checkBundles(withTarball);
checkRuntimes(withTarball);
step('tarball: publint and are-the-types-wrong', () => lint([packed]));
checkNewPreset('link', installed('link', [root]));
const gone = join(scratch, 'gone.tgz');
cpSync(packed, gone);
const withoutSource = installed('lost-tarball', [gone]);
rmSync(gone);
checkNewPreset('lost-tarball', withoutSource);

// The files as they are now, committed or not.
const repository = join(scratch, 'repository');
cpSync(root, repository, {
  recursive: true,
  filter: (path) => !['node_modules', 'dist', '.git'].includes(basename(path)),
});
for (const args of [
  ['init', '-q'],
  ['add', '.'],
  ['commit', '-q', '--no-verify', '-m', 'All'],
])
  run(
    repository,
    'git',
    '-c',
    'user.name=presetkit',
    '-c',
    'user.email=',
    '-c',
    'commit.gpgsign=false',
    ...args,
  );
checkPackage('git', `git+${pathToFileURL(repository).href}`);

const folder = join(scratch, 'tarballs');
mkdirSync(folder);
run(root, 'npx', '--yes', PNPM, '--filter', '@presetkit/*', 'pack', '--pack-destination', folder);
const tarballs = readdirSync(folder).map((name) => join(folder, name));
const names = foldersIn(join(root, 'packages')).map((path) => `@presetkit/${basename(path)}`);
const together = installed('workspaces', [...tarballs, NODE_TYPES]);
step(`${tarballs.length} workspace tarballs, together`, () => {
  assert.equal(tarballs.length, names.length);
  run(together, 'node', 'workspaces.mjs', ...names);
  checkTypes(together, names, USES.replace("'presetkit'", "'@presetkit/loader'"));
});
// The loader, and the workspaces that it leads to.
const needed = new Set(['loader']);
for (const name of needed)
  for (const id of Object.keys(read(`packages/${name}/package.json`).dependencies ?? {}))
    if (id.startsWith('@presetkit/')) needed.add(basename(id));
const { version } = read('package.json');
const alone = checkSize(
  '@presetkit/loader',
  [...needed].map((name) => join(folder, `presetkit-${name}-${version}.tgz`)),
  7e6,
);
step('@presetkit/loader alone: a tool', () => {
  const text = readFileSync(join(alone, 'tool.mjs'), 'utf8');
  writeFileSync(join(alone, 'tool.mjs'), text.replace("'presetkit'", "'@presetkit/loader'"));
  assert.equal(run(alone, 'node', 'tool.mjs'), ANSWER);
});
step('workspace tarballs: publint and are-the-types-wrong', () => lint(tarballs));
