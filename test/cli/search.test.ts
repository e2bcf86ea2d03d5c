import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed, write } from '../support/project';
import { cli, demo, json } from './support';

function setUp(files) {
  const cwd = demo({
    ...installed('@acme/t-plugin-idle', "require('fs').writeFileSync('ran', '')"),
    'node_modules/@acme/t-plugin-idle/README.md': '# Idle\n\nForbids \u001b[31m no-unused-vars.',
    'node_modules/t-preset-db/package.json': {
      name: 't-preset-db',
      version: '1.0.0',
      description: 'Connects to databases',
    },
    ...installed('unrelated', {}),
    'node_modules/unrelated/README.md': 'databases no-unused-vars',
    'node_modules/t-preset-broken/package.json': '{',
    ...files,
  });
  const env = { XDG_CACHE_HOME: join(cwd, 'cache') };
  const names = (words) => json(cwd, `search ${words}`, env).map(({ name }) => name);
  const index = () =>
    join(
      cwd,
      'cache/presetkit',
      readdirSync(join(cwd, 'cache/presetkit')).find((name) => name.endsWith('.db')),
    );
  return { cwd, env, names, index };
}

test('it finds by name, description, README and keys, and runs no unused package', () => {
  const { cwd, env, names } = setUp();
  expect(
    ['@acme/t-plugin-idle', 'database', 'db.user', 'broken', '--syntax forb* OR hosts'].map(
      (words) => names(words).sort(),
    ),
  ).toEqual([
    ['@acme/t-plugin-idle'],
    ['t-preset-db'],
    ['t-preset-db'],
    ['t-preset-broken'],
    ['@acme/t-plugin-idle', 't-preset-base'],
  ]);
  expect([cli(cwd, 'search no-unused-vars', env), existsSync(join(cwd, 'ran'))]).toEqual([
    {
      status: 0,
      stderr: '',
      stdout:
        '@acme/t-plugin-idle@1.0.0   plugin, write "@acme/idle"\n  # Idle Forbids [31m no-unused-vars.\n',
    },
    false,
  ]);
  expect(cli(cwd, 'search --syntax no-unused', env).status).toBe(1);
});

test('the index is written only when a package has changed', () => {
  const { cwd, names, index } = setUp();
  names('x');
  const { mtimeMs } = statSync(index());
  expect([names('fresh'), statSync(index()).mtimeMs]).toEqual([[], mtimeMs]);
  write(cwd, {
    'node_modules/@acme/t-plugin-idle/README.md': 'fresh',
    ...installed('t-preset-fresh', {}),
  });
  expect(names('fresh')).toEqual(['t-preset-fresh', '@acme/t-plugin-idle']);
  rmSync(join(cwd, 'node_modules/t-preset-fresh'), { recursive: true });
  expect(names('fresh')).toEqual(['@acme/t-plugin-idle']);
});

test('a damaged index is made anew, and without a cache folder it still answers', () => {
  const { names, index } = setUp();
  names('x');
  writeFileSync(index(), 'junk'.repeat(500));
  expect([
    names('database'),
    statSync(index()).size > 2000,
    setUp({ cache: '' }).names('database'),
  ]).toEqual([['t-preset-db'], true, ['t-preset-db']]);
});

test('a config that does not load is a warning', () => {
  const { cwd, env } = setUp({ 't.config.yaml': 'presets: [nope]' });
  expect(cli(cwd, 'search database', env)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('t-preset-db@1.0.0   preset, write "db"'),
    stderr: expect.stringContaining('Keys are not searched'),
  });
});

test.each([
  [
    'babel',
    { '.babelrc': { plugins: ['@babel/a'] } },
    ['@babel/plugin-a plugin true', '@babel/preset-b preset false'],
  ],
  [
    'stylelint',
    { '.stylelintrc.json': { plugins: ['stylelint-order'] } },
    ['stylelint-config-a preset false', 'stylelint-order plugin true'],
  ],
  ['tsconfig', { 'tsconfig.json': {} }, ['@tsconfig/node preset false']],
])('for %s, it tells presets and plugins from other packages', (dialect, config, found) => {
  const names = [
    '@babel/plugin-a',
    '@babel/preset-b',
    '@babel/helper-plugin-utils',
    'stylelint-config-a',
    'stylelint-order',
    'get-tsconfig',
  ];
  const { cwd, env } = setUp({
    ...Object.assign({}, ...names.map((name) => installed(name, 'module.exports = () => ({})'))),
    'node_modules/stylelint-order/package.json': {
      name: 'stylelint-order',
      keywords: ['stylelint-plugin'],
    },
    'node_modules/@tsconfig/node/tsconfig.json': {},
    ...config,
  });
  const hits = json(cwd, `search ${dialect} --dialect ${dialect}`, env);
  expect(hits.map(({ name, kind, inUse }) => `${name} ${kind} ${inUse}`).sort()).toEqual(found);
});
