import { join, relative } from 'node:path';
import { createExplorer, defaultMergeFunc } from '@presetkit/compat';
import { cosmiconfigSync } from 'cosmiconfig';
import { failure, installed, link, project, write } from '../../../test/support/project';

describe('without extends, it answers as cosmiconfig does', () => {
  const root = project({
    '.trc.json': {
      from: 'top',
      $schema: 's',
      $env: { test: {} },
      presets: ['a'],
      presetOptions: {},
      x: { $replace: 1 },
    },
    'a/package.json': { t: ['a list'], other: { t: 'text' } },
    'a/b/.trc': ' \n',
    'a/b/c/t.config.js': 'module.exports = function named() {};',
    'a/b/c/t.own': 'own',
    'a/b/c/d/x.js': '',
    'e/package.json': {},
    'f/.trc.json': 'null',
    'f/.trc.yml': '# Nothing yet',
    'f/t.config.js': { from: 'f' },
    'a/link': link('e'),
  });
  const same = (ours, theirs) => expect(ours).toEqual(theirs && { ...theirs, extends: [] });
  const plain = (result) =>
    result && {
      ...result,
      config: typeof result.config === 'function' ? result.config.name : result.config,
    };

  test.each([
    ['.', {}],
    ['f', {}],
    ['a/link', {}],
    ['a/b/c', { searchPlaces: ['t.own', 't.config.js'], loaders: { '.own': () => null } }],
    ['a/b/c', { searchPlaces: ['t.own'], loaders: { default: () => 1 } }],
    ['a', {}],
    ['a/b', {}],
    ['a/b/c/d/x.js', {}],
    ['e', {}],
    ['e', { stopDir: join(root, 'e') }],
    ['a/b', { ignoreEmptySearchPlaces: false }],
    ['a', { packageProp: 'other.t' }],
    [
      'a/b/c',
      { searchPlaces: ['t.own'], loaders: { '.own': (file, content) => ({ file, content }) } },
    ],
    [
      'a/b',
      {
        ignoreEmptySearchPlaces: true,
        searchPlaces: ['c/t.own', '.trc'],
        loaders: { '.own': () => ({ a: 1 }), noExt: () => ({}) },
      },
    ],
    ['e', { stopDir: undefined, searchStrategy: 'project' }],
    ['a/b/c/d', { stopDir: undefined, searchStrategy: 'none' }],
  ])('search from %s with %j', async (from, own) => {
    const options = { stopDir: root, ...own };
    const expected = plain(cosmiconfigSync('t', options).search(join(root, from)));
    same(plain(createExplorer('t', options).searchSync(join(root, from))), expected);
    same(plain(await createExplorer('t', options).search(join(root, from))), expected);
  });

  test.each(['.trc.json', 'a/package.json', 'e/package.json', 'a/b/.trc'])(
    'load %s',
    async (name) => {
      const file = join(root, name);
      same(createExplorer('t').loadSync(file), cosmiconfigSync('t').load(file));
      same(await createExplorer('t').load(relative('.', file)), cosmiconfigSync('t').load(file));
    },
  );
});

describe('extends', () => {
  const root = project({
    ...installed('shared', { extends: './base', plugins: ['s'], o: { shared: 1 } }),
    'node_modules/shared/base.yaml': 'plugins: [p]\npresets: [x]\nn: 1',
    'configs/a.json': "{ plugins: ['p'], n: 2, }",
    '.trc.json': "// JSON5\n{ extends: ['shared', '@cfg/a'], plugins: ['own'], o: { own: 1 } }",
  });
  const resolve = { alias: { '@cfg': join(root, 'configs') } };
  const search = (options) => createExplorer('t', { resolve, ...options }).searchSync(root);

  test('replaces keys, joins plugins and presets, and lists the files in order', () => {
    expect(search()).toEqual({
      config: { plugins: ['p', 's', 'p', 'own'], presets: ['x'], n: 2, o: { own: 1 } },
      filepath: join(root, '.trc.json'),
      extends: [
        'node_modules/shared/base.yaml',
        'node_modules/shared/index.js',
        'configs/a.json',
      ].map((name) => join(root, name)),
    });
  });

  test('merge gets the config and then its parent', () => {
    const merge = (current, parent) => ({
      ...defaultMergeFunc(current, parent),
      o: { ...parent.o, ...current.o },
    });
    expect(search({ merge }).config.o).toEqual({ shared: 1, own: 1 });
  });

  test('validate gets each file, and refuses one by false, by throwing or by a promise', async () => {
    const validate = jest.fn();
    search({ validate });
    expect(
      validate.mock.calls.map(([{ filepath, config }]) => [
        relative(root, filepath),
        config.extends,
      ]),
    ).toEqual([
      ['.trc.json', ['shared', '@cfg/a']],
      ['node_modules/shared/index.js', './base'],
      ['node_modules/shared/base.yaml', undefined],
      ['configs/a.json', undefined],
    ]);
    const refusal = { code: 'INVALID_CONFIG', file: join(root, 'configs/a.json') };
    expect(failure(() => search({ validate: ({ config }) => config.n !== 2 }))).toMatchObject(
      refusal,
    );
    expect(failure(() => search({ validate: () => JSON.parse('{') })).cause.name).toBe(
      'SyntaxError',
    );
    await expect(
      createExplorer('t', { resolve, validate: async ({ config }) => config.n !== 2 }).search(root),
    ).rejects.toMatchObject(refusal);
    expect(failure(() => search({ validate: async () => true })).code).toBe('ASYNC_IN_SYNC');
  });

  test.each([
    ['./.trc', 'CYCLE'],
    ['gone', 'PRESET_NOT_FOUND'],
    ['@cfg/gone', 'PRESET_NOT_FOUND'],
    ['./list.json', 'INVALID_CONFIG'],
  ])('of %s is %s', (id, code) => {
    const own = project({ '.trc': `extends: "${id}"\nn: 1`, 'list.json': [1] });
    expect(failure(() => createExplorer('t', { resolve }).searchSync(own)).code).toBe(code);
  });
});

test('results are transformed once and cached, until a cache is cleared or a load fails', async () => {
  const root = project({ '.trc': 'n: 1' });
  const file = join(root, '.trc');
  const transform = jest.fn((result) => result?.config.n ?? 'none');
  const [explorer, fresh] = [true, false].map((cache) =>
    createExplorer('t', { transform, cache, stopDir: root }),
  );
  const all = () => [explorer.searchSync(root), explorer.loadSync(file), fresh.loadSync(file)];
  expect(all()).toEqual([1, 1, 1]);
  write(root, { '.trc': 'n: 2' });
  expect([all(), transform.mock.calls.length]).toEqual([[1, 1, 2], 4]);
  explorer.clearLoadCache();
  expect(all()).toEqual([1, 2, 2]);
  explorer.clearSearchCache();
  expect(all()).toEqual([2, 2, 2]);

  const later = join(root, 'later.json');
  await expect(explorer.load(later)).rejects.toMatchObject({ code: 'CONFIG_NOT_FOUND' });
  expect(failure(() => explorer.loadSync(later)).code).toBe('CONFIG_NOT_FOUND');
  write(root, { 'later.json': { n: 3 } });
  expect([explorer.loadSync(later), await explorer.load(later)]).toEqual([3, 3]);
  expect(createExplorer('none', { transform, stopDir: root }).searchSync(root)).toBe('none');
});
