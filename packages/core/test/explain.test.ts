import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { createDeepMerge } from '@presetkit/merge-deep';
import { merge } from 'webpack-merge';
import { installed, project } from '../../../test/support/project';

const brief = ({ steps }) =>
  steps.map(({ source, line, wrote, value }) => [source, line, wrote, value]);

test('each step has its source, file, line, column, chain, what it wrote and the value after', () => {
  const cwd = project({
    ...installed('t-preset-a', { presets: ['./style'] }),
    'node_modules/t-preset-a/style.js':
      "module.exports = () => ({\n  rules: {\n    'a.b': [1],\n  },\n});",
    'app.yml': 'presets: [a]\nrules:\n  other: 1\n  a.b: [2]\n',
  });
  const { explain } = createEngine({ name: 't' }).resolveSync('./app.yml', { cwd });
  expect(explain(['rules', 'a.b'])).toEqual({
    path: ['rules', 'a.b'],
    value: [1, 2],
    steps: [
      {
        source: 't-preset-a/style.js',
        file: join(cwd, 'node_modules/t-preset-a/style.js'),
        line: 3,
        column: 5,
        via: ['app.yml', 't-preset-a'],
        wrote: [1],
        value: [1],
      },
      {
        source: 'app.yml',
        file: join(cwd, 'app.yml'),
        line: 4,
        column: 3,
        via: [],
        wrote: [2],
        value: [1, 2],
      },
    ],
  });
  expect(['rules.none', 'presets', 'constructor'].map((path) => explain(path).steps)).toEqual([
    [],
    [],
    [],
  ]);
});

test('inline presets, lists of layers and blocks have their own lines', () => {
  const cwd = project({
    'a.js': `module.exports = [{
    presets: [{ k: 1 },
      (o) => ({ k: 2 })],
    $env: { e: { k: 3 } },
    $overrides: [{ files: '*', k: 4 }] },
    { k: 5 }];`,
  });
  expect(
    brief(createEngine().resolveSync('./a.js', { cwd, env: 'e', filename: 'x' }).explain('k')),
  ).toEqual([
    ['inline preset #1', 2, 1, 1],
    ['inline preset #2', 3, 2, 2],
    ['a.js ($env.e)', 4, 3, 3],
    ['a.js ($overrides[0])', 5, 4, 4],
    ['a.js', 6, 5, 5],
  ]);
});

test('replacing or deleting a parent is a step, and so is repeating a value', () => {
  const cwd = project({
    'a.yaml':
      '- o: { k: 1 }\n- o: { k: 1 }\n- o: null\n- o:\n    $replace:\n      k: 2\n- o: { $delete: true }\n',
  });
  expect(
    brief(createEngine().resolveSync('./a.yaml', { cwd }).explain('o.k')).map((step) =>
      step.slice(1),
    ),
  ).toEqual([
    [1, 1, 1],
    [2, 1, 1],
    [3, undefined, undefined],
    [6, 2, 2],
    [7, undefined, undefined],
  ]);
});

test('a list item keeps its history when it moves', () => {
  const cwd = project({
    'a.yaml':
      '- l:\n  - { id: a }\n  - { id: b, n: 1 }\n- l: { $prepend: [z], $remove: [{ id: a }], $append: [y] }\n- l: { $prepend: [x] }\n- l:\n    $patch:\n      match: { id: b }\n      set: { n: 2 }\n',
  });
  const { config, explain } = createEngine().resolveSync('./a.yaml', { cwd });
  expect(config.l).toEqual(['x', 'z', { id: 'b', n: 2 }, 'y']);
  expect(brief(explain('l.2.n'))).toEqual([
    ['a.yaml', 3, 1, 1],
    ['a.yaml', 9, 2, 2],
  ]);
  expect([0, 3].map((index) => brief(explain(['l', index])))).toEqual([
    [['a.yaml', 5, 'x', 'x']],
    [['a.yaml', 4, 'y', 'y']],
  ]);
});

test('hooks, paths and plugin loading are steps of their own', () => {
  const cwd = project({ 'a.yaml': 'old: 1\ndirs: [./b]\nplugins: [./p]\n', 'p.js': { p: 1 } });
  const engine = createEngine({ paths: ['dirs'] });
  engine.hooks.preprocess.tap('rename', ({ value: { old, ...rest } }) => ({ ...rest, fresh: old }));
  engine.hooks.postProcess.tap('double', ({ value }) => void (value.fresh *= 2));
  const { explain } = engine.resolveSync({ presets: [{ dirs: ['/a'] }, './a'] }, { cwd });
  expect(brief(explain('old'))).toEqual([
    ['a.yaml', 1, 1, 1],
    ['preprocess hook rename', undefined, undefined, undefined],
  ]);
  expect(brief(explain('fresh'))).toEqual([
    ['preprocess hook rename', undefined, 1, 1],
    ['postProcess hook double', undefined, 2, 2],
  ]);
  expect(explain('fresh').steps[0].file).toBe(join(cwd, 'a.yaml'));
  expect(brief(explain('dirs')).slice(1)).toEqual([
    ['a.yaml', 2, ['./b'], ['/a', './b']],
    ['paths', undefined, [join(cwd, 'b')], ['/a', join(cwd, 'b')]],
  ]);
  expect(brief(explain('plugins'))).toEqual([
    ['a.yaml', 3, ['./p'], ['./p']],
    ['plugin loading', undefined, [{ p: 1 }], [{ p: 1 }]],
  ]);
});

test("no preset, hook, merger or customizer of a user's runs again", () => {
  const customizer = jest.fn((a, b, key) => (key === 'n' ? (a ?? 0) + b : undefined));
  const foreign = jest.fn(merge);
  for (const [merger, counted, total] of [
    [createDeepMerge({ customizer }), customizer, 3],
    [foreign, foreign, 2],
  ]) {
    const preset = jest.fn(() => ({ o: { n: 1 }, h: 1 }));
    const process = jest.fn(({ value, current = 0 }) => value + current);
    const { explain } = createEngine({ merger, keys: { h: { process } } }).resolveSync({
      presets: [preset],
      o: { n: 2 },
      h: 2,
    });
    const counts = () => [preset, process, counted].map(({ mock }) => mock.calls.length);
    const before = counts();
    expect(['o.n', 'h'].map((path) => explain(path).steps.map(({ value }) => value))).toEqual([
      [1, total],
      [1, 3],
    ]);
    expect(counts()).toEqual(before);
  }
});

test('changing the result, or an answer, changes no later answer', () => {
  const { config, layers, explain } = createEngine().resolveSync({ l: [1] });
  for (const list of [config.l, layers[0].value.l, explain('l').value, explain('l').steps[0].wrote])
    list.push(9);
  expect(brief(explain('l'))).toEqual([['inline config', undefined, [1], [1]]]);
});

describe('a changed list', () => {
  const sources = (files, path) => {
    const cwd = project(files);
    const { steps } = createEngine().resolveSync('./c.yaml', { cwd }).explain(path);
    return steps.map(({ source, line }) => (line ? `${source}:${line}` : source));
  };

  test('an item that is patched and moved keeps its history', () => {
    const files = {
      'a.yaml': 's:\n- { name: a, n: 1 }\n- { name: b, n: 2 }',
      'c.yaml':
        'extends: ./a\ns: { $patch: { match: { name: b }, set: { k: 1 }, before: { name: a } } }',
    };
    expect([sources(files, 's[0].n'), sources(files, 's[0].k')]).toEqual([
      ['a.yaml:3'],
      ['c.yaml:2'],
    ]);
  });

  test('an added item does not inherit the history of a removed one', () => {
    const files = {
      'a.yaml': 'l: [a, b]',
      'c.yaml': 'extends: ./a\nl: { $remove: [b], $append: [z] }',
    };
    expect(sources(files, 'l[1]')).toEqual(['c.yaml:2']);
  });

  test('a plugin keeps its own history when others come and go', () => {
    const files = {
      ...Object.fromEntries(['p', 'q', 'r'].map((name) => [`${name}.js`, { name }])),
      'a.yaml': 'plugins:\n- ./p\n- ./q',
      'c.yaml': 'extends: ./a\nplugins:\n- [./p, false]\n- [./q, { x: 1 }]\n- ./r',
    };
    expect(sources(files, 'plugins[0]')).toEqual(['a.yaml:3', 'c.yaml:4', 'plugin loading']);
    expect(sources(files, 'plugins[1]')).toEqual(['c.yaml:5', 'plugin loading']);
  });
});

test.each([
  ['spread', (result) => ({ ...result })],
  ['frozen', Object.freeze],
  [
    'copied by its descriptors',
    (result) =>
      Object.create(
        null,
        Object.fromEntries(Object.entries(Object.getOwnPropertyDescriptors(result))),
      ),
  ],
  ['behind a proxy', (result) => new Proxy(result, {})],
])('a result that is %s has its own layers', (_, wrap) => {
  const engine = createEngine();
  const results = [{ a: 1 }, { a: 2 }].map((config) => wrap(engine.resolveSync(config)));
  expect(results.map(({ layers }) => layers.map(({ value }) => value))).toEqual([
    [{ a: 1 }],
    [{ a: 2 }],
  ]);
  expect(results[0].layers).toBe(results[0].layers);
});
