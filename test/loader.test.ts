import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inNode, node, projectWithPresetkit } from './support/node';
import { project, repository, write } from './support/project';

describe("a loader's cache", () => {
  test.each([
    ['cjs', 'module.exports = { n: require("./h.cjs").n };', 'exports.n = 1;'],
    ['mjs', 'import { n } from "./h.mjs"; export default { n };', 'export const n = 1;'],
    ['ts', 'import { n } from "./h"; export default { n };', 'export const n = 1;'],
    ['js', 'module.exports = { n: +require("fs").readFileSync(__dirname + "/h.js") };', '1'],
    ['yaml', 'extends: ./h', 'n: 1'],
  ])('hides an edit of what a .%s config reads until clearCache', (extension, config, helper) => {
    const cwd = projectWithPresetkit({
      '.git': '',
      [`t.config.${extension}`]: config,
      [`h.${extension}`]: helper,
    });
    const seen = inNode(
      cwd,
      `const loader = kit.createLoader({ name: 't' });
      const seen = [(await loader.load()).config.n];
      for (const n of [2, 3]) {
        fs.writeFileSync('h.${extension}', ${JSON.stringify(helper)}.replace(1, n));
        seen.push((await loader.load()).config.n);
        loader.clearCache();
        seen.push((n === 2 ? await loader.load() : loader.loadSync()).config.n);
      }
      return seen;`,
    );
    expect(seen).toEqual([1, 1, 2, 2, 3]);
  });

  test('shows a config and a preset that appear, after clearCache', () => {
    const seen = inNode(
      projectWithPresetkit({ '.git': '' }),
      `const loader = kit.createLoader({ name: 't' });
      const again = () => (loader.clearCache(), loader.load().then(({ config }) => config, ({ code }) => code));
      const seen = [await again()];
      fs.writeFileSync('.trc', 'presets: [a]');
      seen.push(await again());
      fs.mkdirSync('node_modules/t-preset-a');
      fs.writeFileSync('node_modules/t-preset-a/index.js', 'exports.a = 1');
      return [...seen, await again()];`,
    );
    expect(seen).toEqual([{}, 'PRESET_NOT_FOUND', { a: 1 }]);
  });

  test('spares a second load every question to the disk', () => {
    const cwd = projectWithPresetkit({
      '.git': '',
      't.config.js': { presets: ['./p'] },
      'p.json': { a: 1 },
      'x/y': '',
    });
    const [first, second] = inNode(
      cwd,
      `let calls = 0;
      for (const name of ['statSync', 'openSync', 'readdirSync', 'readFileSync']) {
        const real = fs[name];
        fs[name] = (...args) => (calls++, real(...args));
      }
      const loader = kit.createLoader({ name: 't' });
      return [1, 2].map(() => ((calls = 0), [loader.loadSync({ cwd: 'x' }).config, calls]));`,
    );
    expect([first[1] > 0, second]).toEqual([true, [{ a: 1 }, 0]]);
  });

  test('runs a module with a top-level await once for twenty loads at once', () => {
    const config =
      'await new Promise((done) => setTimeout(done, 20));\nexport default { runs: (globalThis.runs = (globalThis.runs ?? 0) + 1) };';
    const runs = inNode(
      projectWithPresetkit({ '.git': '', 't.config.ts': config }),
      `const loader = kit.createLoader({ name: 't' });
      return Promise.all(Array.from({ length: 20 }, async () => (await loader.load()).config.runs));`,
    );
    expect(runs).toEqual(Array(20).fill(1));
  });
});

test('folders that cannot be read do not stop the search, but such a config is an error', () => {
  // Outside the tests' own folder, which no other user may enter.
  const root = mkdtempSync(join(tmpdir(), 'presetkit-modes-'));
  write(root, {
    '.git': '',
    '.trc.json': { a: 1 },
    'closed/x/y': '',
    'unlisted/.trc.json': { a: 2 },
    'secret/.trc.json': {},
  });
  const modes = { '.': 0o755, closed: 0o000, unlisted: 0o111, 'secret/.trc.json': 0o000 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(root, name), mode);
  try {
    const outcomes = inNode(
      projectWithPresetkit(),
      `if (process.getuid() === 0) process.seteuid(65534);
      return Promise.all(['closed/x', 'unlisted', 'secret'].map((name) =>
        kit.loadConfig({ name: 't', cwd: ${JSON.stringify(root)} + '/' + name }).then(({ config }) => config, ({ code, category }) => [code, category])));`,
    );
    expect(outcomes).toEqual([{ a: 1 }, { a: 2 }, ['LOAD_FAILED', 'permission']]);
  } finally {
    for (const name of Object.keys(modes)) chmodSync(join(root, name), 0o700);
    rmSync(root, { recursive: true });
  }
});

test('case 6: a Yarn PnP project gives what an npm project gives', () => {
  const tarballs = project();
  const pack = (name, manifest, files) => {
    const folder = project(
      Object.fromEntries(
        Object.entries({ 'package.json': { name, version: '1.0.0', ...manifest }, ...files }).map(
          ([file, content]) => [`package/${file}`, content],
        ),
      ),
    );
    if (name === 'presetkit')
      cpSync(join(repository, 'dist'), join(folder, 'package/dist'), { recursive: true });
    execFileSync('tar', ['-czf', join(tarballs, `${name}.tgz`), 'package'], { cwd: folder });
    return { [name]: `file:${join(tarballs, `${name}.tgz`)}` };
  };
  // The libraries that this run needs come from the checkout, so that the test needs no registry.
  const library = (name) => {
    execFileSync(
      'tar',
      ['-czhf', join(tarballs, `${name}.tgz`), '--exclude', `${name}/node_modules`, name],
      { cwd: join(repository, 'node_modules') },
    );
    return { [name]: `file:${join(tarballs, `${name}.tgz`)}` };
  };
  const below = {
    ...pack(
      't-preset-esm',
      { type: 'module', exports: { import: './main.js' } },
      {
        'main.js': 'import { n } from "./n.js";\nexport default { esm: n };',
        'n.js': 'export const n = 1;',
      },
    ),
    ...pack('t-preset-data', { main: 'preset.json' }, { 'preset.json': { data: 1 } }),
    ...pack(
      't-preset-ts',
      { main: 'index.ts' },
      { 'index.ts': 'enum E { A = 1 }\nexport default { ts: E.A };' },
    ),
    ...pack('t-plugin-p', {}, { 'index.js': 'module.exports = (options) => options;' }),
  };
  const dependencies = {
    ...pack(
      'presetkit',
      {
        main: 'dist/index.js',
        dependencies: Object.assign(
          {},
          ...['resolve-pkg-maps', 'es-module-lexer', 'cjs-module-lexer', 'jiti'].map(library),
        ),
      },
      {},
    ),
    ...pack(
      't-preset-a',

      // A peer makes Yarn give the package a virtual path.
      { dependencies: below, peerDependencies: { presetkit: '*' } },
      {
        'index.js': { presets: ['esm', 'data', 'ts', './more.json'], plugins: [['p', { n: 1 }]] },
        'more.json': { more: 1 },
      },
    ),
  };
  const files = {
    '.git': '',
    'package.json': {
      name: 'app',
      dependencies,
      t: { presets: ['a'], plugins: [['p', { m: 2 }]] },
    },
    'main.cjs': `require('presetkit').loadConfig({ name: 't' }).then(({ config, layers, explain }) =>
      console.log(JSON.stringify([Boolean(process.versions.pnp), config, layers.map((layer) => layer.source), explain('more').steps[0].line])));`,
  };

  const underNpm = project(files);
  execFileSync(
    'npm',
    ['install', '--offline', '--ignore-scripts', '--no-audit', '--cache', join(tarballs, 'cache')],
    { cwd: underNpm, stdio: 'pipe' },
  );
  const underYarn = project({ ...files, 'yarn.lock': '' });
  const env = {
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_ENABLE_SCRIPTS: '0',
    YARN_GLOBAL_FOLDER: join(tarballs, 'yarn'),
  };
  const yarn = (...args) =>
    node([join(__dirname, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js'), ...args], {
      cwd: underYarn,
      env,
    });
  expect(yarn('install')).toMatchObject({ status: 0 });

  const expected = [
    { esm: 1, data: 1, ts: 1, more: 1, plugins: [{ n: 1, m: 2 }] },
    [
      't-preset-esm',
      't-preset-data',
      't-preset-ts',
      't-preset-a/more.json',
      't-preset-a',
      'package.json',
    ],
    2,
  ];
  const outcome = ({ stdout, stderr }) => (stdout ? JSON.parse(stdout) : stderr);
  expect(outcome(node(['main.cjs'], { cwd: underNpm }))).toEqual([false, ...expected]);
  expect(outcome(yarn('node', 'main.cjs'))).toEqual([true, ...expected]);
});
