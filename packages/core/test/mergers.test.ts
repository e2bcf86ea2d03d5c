import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { createDeepMerge, opaque } from '@presetkit/merge-deep';
import { functionalMerge } from '@presetkit/merge-functional';
import { rootMerge } from '@presetkit/merge-root';
import { merge as webpackMergeMerge } from 'webpack-merge';
import { failure, project } from '../../../test/support/project';

const fold = (options, ...layers) => createEngine(options).resolveSync({ presets: layers }).config;

test('lists append or replace, and never merge by index', () => {
  const layers = [{ l: ['a', 'b'] }, { l: ['c'] }];
  expect([
    fold({}, ...layers).l,
    fold({ merger: createDeepMerge({ arrays: 'replace' }) }, ...layers).l,
  ]).toEqual([['a', 'b', 'c'], ['c']]);
});

test('null wins and undefined is skipped', () => {
  expect(fold({}, { proxy: 'x', n: 1 }, { proxy: null, n: undefined })).toStrictEqual({
    proxy: null,
    n: 1,
  });
});

test.each([
  ["webpack-merge's merge", webpackMergeMerge, { l: [1, 2], o: { a: 1, b: 2 } }],
  ['Object.assign', Object.assign, { l: [2], o: { b: 2 } }],
  ['rootMerge', rootMerge, { l: [2], o: { b: 2 } }],
])('%s works as it is', (_, merger, expected) => {
  expect(fold({ merger }, { l: [1], o: { a: 1 } }, { l: [2], o: { b: 2 } })).toEqual(expected);
});

test('a merger gets exactly two arguments, from {} on, and may change both', () => {
  const calls = [];
  const merger = (...args) => {
    calls.push(structuredClone(args));
    const [current, next] = args;
    next.l.unshift(...(current.l?.splice(0) ?? []));
    return next;
  };
  const layers = [{ l: [1] }, { l: [2] }];
  expect(fold({ merger }, ...layers)).toEqual({ l: [1, 2] });
  expect(calls).toEqual([
    [{}, { l: [1] }],
    [{ l: [1] }, { l: [2] }],
  ]);
  expect(layers).toEqual([{ l: [1] }, { l: [2] }]);
});

test.each([
  ['deepMerge', undefined],
  ['rootMerge', rootMerge],
  ['webpack-merge', webpackMergeMerge],
])('under %s, opaque values and modules stay themselves', (_, merger) => {
  const kept = { a: opaque({ x: [1] }), b: { __esModule: true, x: 1 } };
  const config = fold({ merger }, { a: 1 }, kept, { other: 1 });
  expect(config.a).toBe(kept.a);
  expect(config.b).toBe(kept.b);
});

test('a path with the rule "reference" is never copied, also through a directive', () => {
  const plugin = {};
  plugin.self = plugin;
  const engine = createEngine({ merger: createDeepMerge({ rules: { 'tools.*': 'reference' } }) });
  engine.hooks.preprocess.tap('look', () => undefined);
  const { config, explain } = engine.resolveSync({
    presets: [{ tools: [plugin] }],
    tools: { $append: [plugin] },
  });
  for (const found of [...config.tools, explain('tools.1').value]) expect(found).toBe(plugin);
});

test.each([
  ['rootMerge', rootMerge],
  ['Object.assign', Object.assign],
])('a directive under %s is an error with its line', (_, merger) => {
  const cwd = project({ 'a.yaml': 'o:\n  l:\n    $append: [1]\n' });
  expect(failure(() => createEngine({ merger }).resolveSync('./a.yaml', { cwd }))).toMatchObject({
    code: 'INVALID_CONFIG',
    path: ['o', 'l', '$append'],
    line: 3,
  });
});

test('a directive that cannot apply is an error with its line', () => {
  const cwd = project({ 'a.toml': '[l]\n"$append" = [1]\n' });
  expect(
    failure(() => createEngine().resolveSync({ presets: [{ l: 1 }, './a'] }, { cwd })).message,
  ).toContain('is a number\n  in   a.toml:2:1\n  at   l.$append\n  via  inline config → a.toml');
});

test('under functionalMerge, presets give a base and wrappers', () => {
  const wrap =
    ({ tag }) =>
    (inner) =>
    (text) =>
      `${tag}(${inner(text)})`;
  const { config, explain } = createEngine({ merger: functionalMerge }).resolveSync({
    presets: [() => String, [wrap, { tag: 'a' }], { presets: [[wrap, { tag: 'b' }]] }],
  });
  expect(config('x')).toBe('b(a(x))');
  expect(explain([]).steps.at(-1).value).toBe(config);
});

test.each([
  [undefined, () => () => 1, 'must be a plain object for this merger, but this one is a function'],
  [functionalMerge, { a: 1 }, 'functionalMerge takes functions, not an object'],
  [() => undefined, { a: 1 }, 'The merger returned undefined'],
  [(a) => a.b.c, { a: 1 }, 'The merger failed: Cannot read'],
])(
  'a value that the merger cannot take is an error with the chain (%#)',
  (merger, layer, message) => {
    expect(failure(() => fold({ merger }, layer))).toMatchObject({
      code: 'INVALID_CONFIG',
      message: expect.stringContaining(message),
      via: ['inline config', 'inline preset #1'],
    });
  },
);

describe('paths', () => {
  const cwd = project({
    'app/t.json': {
      presets: ['../shared/a'],
      include: { $remove: ['../shared/gone'], $append: ['./src/'] },
      other: './stays',
    },
    'shared/a.json': {
      include: ['./lib', './gone', 'bare'],
      out: '<rootDir>/dist',
      alias: { up: '..' },
    },
  });

  test('./x starts from the file that wrote it, and <rootDir> from the project', () => {
    expect(
      createEngine({ paths: ['include', 'out', 'alias.*'] }).resolveSync('./app/t.json', { cwd })
        .config,
    ).toEqual({
      include: [join(cwd, 'shared/lib'), 'bare', join(cwd, 'app/src/')],
      out: join(cwd, 'app/dist'),
      alias: { up: cwd },
      other: './stays',
    });
  });

  test('without a config file, both start from cwd', () => {
    expect(
      createEngine({ paths: ['*'] }).resolveSync({ a: './a', b: '<rootDir>' }, { cwd }).config,
    ).toEqual({ a: join(cwd, 'a'), b: cwd });
  });
});
