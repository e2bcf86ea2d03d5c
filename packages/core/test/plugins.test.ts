import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { failure, installed, project } from '../../../test/support/project';

const resolve = (cwd, config, options = {}) =>
  createEngine({ name: 't', ...options }).resolveSync(config, { cwd });
const factory = (id) =>
  `module.exports = (options, { api }) => { api?.push('${id}'); return { id: '${id}', options }; };`;
const A = 'node_modules/t-preset-a';
const ids = ({ config }) => config.plugins.map(({ id }) => id);

test("a preset gets its own copy of a plugin, and not the app's", () => {
  const cwd = project({
    ...installed('t-preset-a', { plugins: ['p'] }),
    ...installed('t-plugin-p', factory('inner'), A),
    ...installed('t-plugin-p', factory('outer')),
  });
  expect(resolve(cwd, { presets: ['a'] }).plugins).toEqual([
    {
      name: 't-plugin-p',
      file: join(cwd, A, 'node_modules/t-plugin-p/index.js'),
      options: {},
      value: { id: 'inner', options: {} },
    },
  ]);
});

describe.each([
  ['hoisted', '.'],
  ['visible only to the preset', A],
])('a plugin that is %s', (_, under) => {
  const cwd = project({
    ...installed('t-preset-a', { plugins: [['p', { esm: true, n: 1 }], 'q'] }),
    ...installed('t-plugin-p', factory('p'), under),
    ...installed('t-plugin-q', factory('q'), under),
  });

  test('listed again keeps its place, gets the merged options, and is made once', () => {
    const api = [];
    expect(
      resolve(cwd, { presets: ['a'], plugins: [['p', { esm: false }]] }, { api }).config.plugins,
    ).toEqual([
      { id: 'p', options: { esm: false, n: 1 } },
      { id: 'q', options: {} },
    ]);
    expect(api).toEqual(['p', 'q']);
  });

  test('is removed by false, and then never made', () => {
    const api = [];
    expect(
      ids(resolve(cwd, { presets: ['a'], plugins: [['t-plugin-p', false]] }, { api })),
    ).toEqual(['q']);
    expect(api).toEqual(['q']);
  });

  test('is there twice under another instance name', () => {
    expect(
      resolve(cwd, { presets: ['a'], plugins: [['p', { n: 2 }, 'two']] }).plugins.map(
        ({ options }) => options,
      ),
    ).toEqual([{ esm: true, n: 1 }, {}, { n: 2 }]);
  });
});

test('two installed copies are both kept, with a warning that has both paths', () => {
  const B = 'node_modules/t-preset-b';
  const cwd = project({
    ...installed('t-preset-a', { plugins: ['p'] }),
    ...installed('t-preset-b', { plugins: ['p'] }),
    ...installed('t-plugin-p', factory(1), A),
    ...installed('t-plugin-p', factory(2), B),
  });
  const result = resolve(cwd, { presets: ['a', 'b'] });
  expect(ids(result)).toEqual(['1', '2']);
  expect(result.warnings).toMatchObject([
    {
      code: 'DUPLICATE_PLUGIN',
      message: expect.stringContaining(
        `${A}/node_modules/t-plugin-p/index.js and ${B}/node_modules/t-plugin-p/index.js`,
      ),
    },
  ]);
});

test('inline objects, instances and bare functions pass through untouched, hooks or not', () => {
  const circular = { name: 'loop' };
  circular.self = circular;
  const plugins = [
    circular,
    new (class Mine {
      apply() {}
    })(),
    jest.fn(),
  ];
  const engine = createEngine({ schema: { type: 'object' } });
  engine.hooks.preprocess.tap('look', () => undefined);
  engine.hooks.postProcess.tap('look', () => undefined);
  const result = engine.resolveSync({ presets: [{ plugins }] });
  plugins.forEach((plugin, index) => expect(result.config.plugins[index]).toBe(plugin));
  expect(plugins[2]).not.toHaveBeenCalled();
  expect(result.plugins.map(({ name }) => name)).toEqual(['loop', 'Mine', 'mockConstructor']);
});

test('a module that is an object is the value itself, and a class is constructed', () => {
  const cwd = project({
    'o.js': { rules: {} },
    'c.js': 'module.exports = class C { constructor(options) { this.options = options; } };',
  });
  const { config, plugins } = resolve(cwd, {
    plugins: [
      ['./o', { a: 1 }],
      ['./c', { b: 2 }],
    ],
  });
  expect(config.plugins[0]).toBe(require(join(cwd, 'o.js')));
  expect([plugins[0].options, config.plugins[1].options]).toEqual([{ a: 1 }, { b: 2 }]);
});

test.each([
  [{ $replace: ['./c'] }, ['c']],
  [{ $prepend: ['./c'], $remove: ['./b'] }, ['c', 'a']],
  [{ $append: ['./c'] }, ['a', 'b', 'c']],
])('the directives %j apply to the list', (plugins, expected) => {
  const cwd = project({ 'a.js': factory('a'), 'b.js': factory('b'), 'c.js': factory('c') });
  expect(ids(resolve(cwd, { presets: [{ plugins: ['./a', './b'] }], plugins }))).toEqual(expected);
});

test('adding one that is missing is an error, and removing one is a warning', () => {
  const cwd = project();
  expect(failure(() => resolve(cwd, { plugins: ['p'] }))).toMatchObject({
    code: 'PLUGIN_NOT_FOUND',
    summary: 'Cannot find plugin "p"',
  });
  expect(resolve(cwd, { plugins: [['p', false]] }).warnings).toMatchObject([
    { code: 'UNMATCHED_PLUGIN' },
  ]);
});

test('plugins: false makes the key data', () => {
  expect(
    resolve(project(), { presets: [{ plugins: ['a'] }], plugins: ['b'] }, { plugins: false }),
  ).toMatchObject({ config: { plugins: ['a', 'b'] }, plugins: [] });
});
