import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createEngine } from '@presetkit/core';
import { failure, installed, link, project } from '../../../test/support/project';

const resolve = (cwd, config, options = {}) =>
  createEngine({ name: 't', ...options }).resolveSync(config, { cwd });
const named = (...names) =>
  Object.assign({}, ...names.map((name) => installed(name, { from: name })));

describe('the name table', () => {
  const cwd = project({
    ...named(
      't-preset-foo',
      '@s/t-preset',
      '@s/t-preset-foo',
      '@t/preset-foo',
      '@presetkit/preset-foo',
      'foo',
      'bare',
      'old-bar',
    ),
    'node_modules/t-preset-foo/strict.js': { from: 't-preset-foo/strict' },
    'node_modules/@s/t-preset-foo/strict.yaml': 'from: "@s/t-preset-foo/strict"',
    'x.js': { from: 'x.js' },
    'data.toml': 'from = "data.toml"',
    'LOUD.JSON': { from: 'LOUD.JSON' },
    'folder/index.json': { from: 'folder' },
    'other/t.config.json': { from: 'other' },
  });

  test.each([
    ['foo', 't-preset-foo'],
    ['t-preset-foo', 't-preset-foo'],
    ['foo/strict', 't-preset-foo/strict'],
    ['@s', '@s/t-preset'],
    ['@s/t-preset', '@s/t-preset'],
    ['@s/foo', '@s/t-preset-foo'],
    ['@s/t-preset-foo', '@s/t-preset-foo'],
    ['@s/foo/strict', '@s/t-preset-foo/strict'],
    ['@t/foo', '@t/preset-foo'],
    ['@t/preset-foo', '@t/preset-foo'],
    ['@presetkit/foo', '@presetkit/preset-foo'],
    ['module:foo', 'foo'],
    ['./x.js', 'x.js'],
    ['./x', 'x.js'],
    ['./data', 'data.toml'],
    ['./LOUD', 'LOUD.JSON'],
    ['./folder', 'folder'],
    ['./folder/../x', 'x.js'],
    ['./other', 'other'],
  ])('%s means %s', (id, from) => {
    expect(resolve(cwd, { presets: [id] }).config).toEqual({ from });
  });

  test('an absolute path and a file: URL mean that file', () => {
    const file = join(cwd, 'x.js');
    expect(
      [file, pathToFileURL(file).href].map((id) => resolve('/', { presets: id }).config.from),
    ).toEqual(['x.js', 'x.js']);
  });

  test('an alias means its target', () => {
    const presets = { alias: { a: 'bare', b: './x', c: '@s/foo' } };
    expect(
      ['a', 'b', 'c'].map((id) => resolve(cwd, { presets: id }, { presets }).config.from),
    ).toEqual(['bare', 'x.js', '@s/t-preset-foo']);
  });

  test('with strict: false the bare name is tried, and last', () => {
    const presets = { strict: false };
    expect(
      ['bare', 'foo'].map((id) => resolve(cwd, { presets: id }, { presets }).config.from),
    ).toEqual(['bare', 't-preset-foo']);
  });

  test('key and prefix take a list', () => {
    const presets = { key: ['use', 'base'], prefix: ['t-preset', 'old'] };
    const { config, layers } = resolve(
      cwd,
      { base: 'foo', use: 'bar', presets: 'data' },
      { presets },
    );
    expect(layers.map(({ source }) => source)).toEqual([
      'old-bar',
      't-preset-foo',
      'inline config',
    ]);
    expect(config).toEqual({ from: 't-preset-foo', presets: 'data' });
  });

  test('presets: false makes the keys data', () => {
    expect(resolve(cwd, { extends: 'foo', presetOptions: 1 }, { presets: false }).config).toEqual({
      extends: 'foo',
      presetOptions: 1,
    });
  });
});

describe('packages', () => {
  test.each([
    ['exports and no main', { exports: './lib/a.js' }],
    ['import-only exports', { exports: { '.': { import: './lib/a.js' } } }],
    ['a main without its extension', { main: 'lib/a' }],
    ['a main that is a data file', { main: 'lib/b.yaml' }],
    ['a byte-order mark in package.json', '\uFEFF{ "main": "lib/a" }'],
  ])('one with %s loads', (_, manifest) => {
    const at = 'node_modules/t-preset-a';
    const cwd = project({
      [`${at}/package.json`]: manifest,
      [`${at}/lib/a.js`]: { a: 1 },
      [`${at}/lib/b.yaml`]: 'a: 1',
    });
    expect(resolve(cwd, 'a').config).toEqual({ a: 1 });
  });

  test('a symlinked preset finds what is installed beside its target', () => {
    const cwd = project({
      ...installed('t-preset-a', { presets: ['b'] }, 'store'),
      ...installed('t-preset-b', { b: 1 }, 'store'),
      'node_modules/t-preset-a': link('store/node_modules/t-preset-a'),
    });
    expect(resolve(cwd, { presets: ['a'] }).config).toEqual({ b: 1 });
  });

  test('a path starts from the file that wrote it, wherever the run starts', () => {
    const root = project({
      'app.json': { presets: ['./cfg/a'] },
      'cfg/a.json': { presets: ['./base'] },
      'cfg/base.json': { from: 'cfg' },
      'base.json': { from: 'root' },
      'elsewhere/base.json': { from: 'cwd' },
    });
    const { config, layers, files } = resolve(join(root, 'elsewhere'), '../app.json');
    expect(config).toEqual({ from: 'cfg' });
    expect(layers.map(({ source, via }) => [source, via])).toEqual([
      ['cfg/base.json', ['app.json', 'cfg/a.json']],
      ['cfg/a.json', ['app.json']],
      ['app.json', []],
    ]);
    expect(files).toEqual(
      ['app.json', 'cfg/a.json', 'cfg/base.json'].map((file) => join(root, file)),
    );
  });
});

describe('a preset that cannot be found', () => {
  const cwd = project({
    ...named('t-preset-react'),
    ...installed('ui', 'throw new Error("ui was run");'),
    ...installed('t-preset-team', "module.exports = {\n  name: 'team',\n  presets: ['reakt'],\n};"),
    'node_modules/t-preset-shut/package.json': { exports: { './open': './open.js' } },
    'node_modules/t-preset-unbuilt/package.json': { main: 'dist/index.js' },
    't.config.json': { presets: ['team'] },
    'base.json': {},
  });

  test('says where, through what, what was tried, and what was meant', () => {
    const error = failure(() => resolve(cwd, './t.config.json'));
    expect(error.message).toBe(
      [
        'Cannot find preset "reakt"',
        '  in   node_modules/t-preset-team/index.js:3:13',
        '  via  t.config.json → t-preset-team',
        '  tried t-preset-reakt, from node_modules/t-preset-team',
        'Did you mean "react"? t-preset-react is installed.',
      ].join('\n'),
    );
    expect(error).toMatchObject({
      code: 'PRESET_NOT_FOUND',
      category: 'not_found',
      file: join(cwd, 'node_modules/t-preset-team/index.js'),
      line: 3,
    });
  });

  test.each([
    ['ui', 'The package "ui" is installed. To use it without a prefix, write "module:ui".'],
    ['base', 'Did you mean "./base"? A path starts with "./".'],
    ['./bsae', 'Did you mean "./base"?'],
    ['./base.js', 'Did you mean "./base.json"?'],
    ['t-preset-reakt', 'Did you mean "react"? t-preset-react is installed.'],
    ['shut', 't-preset-shut is installed, but does not export ".". It exports: ./open'],
    [
      'unbuilt',
      't-preset-unbuilt is installed, but the file that its package.json names is missing. Is it built?',
    ],
    ['react/none', 't-preset-react is installed, but has no file "none".'],
    ['vue', 'If the name is right, install it: npm install --save-dev t-preset-vue'],
    ['a b; rm', undefined],
  ])('%s gets a hint that holds', (id, hint) => {
    const error = failure(() => resolve(cwd, { presets: [id] }));
    expect([error.code, error.hint]).toEqual(['PRESET_NOT_FOUND', hint]);
  });
});
