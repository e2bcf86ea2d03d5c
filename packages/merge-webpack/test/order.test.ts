import { createEngine } from '@presetkit/core';
import { createWebpackMerge, webpackMerge } from '@presetkit/merge-webpack';
import { project } from '../../../test/support/project';

const at = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const read = (config, path) => path.split('.').reduce((value, key) => value[key], config);
const mergeAt = (path, ...values) =>
  read(webpackMerge(...values.map((value) => at(path, value))), path);
const engine = createEngine({ merger: webpackMerge });

test.each([
  ['resolve.alias', '@ x', '@/u y', '@/u @ x y'],
  ['resolve.alias', '@/u @', '@', '@/u @'],
  ['resolve.alias', '@/u', '@', '@/u @'],
  ['resolve.alias', '@ @/u', '@/u', '@/u @'],
  ['resolve.alias', '@', '@/u/v @/u @', '@/u/v @/u @'],
  ['resolve.alias', 'x vue', 'vue$ vuex', 'x vue$ vue vuex'],
  ['resolve.alias', 'x @/*', '@/u', 'x @/u @/*'],
  ['resolveLoader.fallback', 'a', 'a/b', 'a/b a'],
  ['resolve.extensionAlias', '.js', '.web.js .mjs', '.web.js .js .mjs'],
  ['optimization.splitChunks.cacheGroups', 'a b', 'c b d', 'c a b d'],
  ['devServer.headers', 'X-A x-a', 'X-A', 'x-a X-A'],
])('%s: the keys %s, then %s, are in the order %s', (path, a, b, expected) => {
  const configs = [a, b].map((keys) =>
    at(path, Object.fromEntries(keys.split(' ').map((key) => [key, 'value']))),
  );
  const merger = createWebpackMerge({ customizer: () => undefined });
  const results = [
    webpackMerge(...configs),
    engine.resolveSync({ presets: configs }).config,
    createEngine({ merger }).resolveSync({ presets: configs }).config,
  ];
  for (const config of results) expect(Object.keys(read(config, path)).join(' ')).toBe(expected);
});

const alias = (name) => ({ name, alias: '/x' });
const branch = (name, use = []) => ({ resourceQuery: name, use });
test.each([
  ['resolve.extensions', ['.js'], ['.web.js', '.js'], ['.web.js', '.js']],
  ['resolve.extensions', ['.js', '...', '.css'], ['.ts'], ['.js', '...', '.css', '.ts']],
  ['resolve.extensions', ['.ts', '.js'], ['.web.js'], ['.ts', '.web.js', '.js']],
  ['resolve.extensions', ['.js'], { $append: ['.css'] }, ['.js', '.css']],
  ['resolve.modules', ['node_modules'], ['src', 'src'], ['src', 'node_modules']],
  ['resolve.conditionNames', ['a'], ['b', 'a'], ['a', 'b']],
  ['resolve.alias', [alias('@')], [alias('@/u')], [alias('@/u'), alias('@')]],
  ['resolve.alias', { '@': '/x' }, [alias('@/u')], [alias('@/u'), alias('@')]],
  ['resolve.alias', [alias('@')], { '@/u': '/x' }, [alias('@/u'), alias('@')]],
  ['externals', ['a', { a: 'A', b: 'B' }], { a: false }, [{ a: false }, { b: 'B' }]],
  ['externals', [{ a: 'A' }, /b/], { a: { $delete: true } }, [/b/]],
  ['externals', [{ a: { root: 'A' } }], { a: { amd: 'a' } }, [{ a: { root: 'A', amd: 'a' } }]],
  [
    'externals.a',
    { root: 'A' },
    { external: 'B', sideEffects: false },
    { external: 'B', sideEffects: false },
  ],
  ['cache', { type: 'filesystem', name: 'a' }, { type: 'memory' }, { type: 'memory' }],
  [
    'cache',
    { type: 'filesystem', name: 'a' },
    { version: '1' },
    { type: 'filesystem', name: 'a', version: '1' },
  ],
  ['output.library', { type: 'umd', name: 'A' }, { type: 'module' }, { type: 'module' }],
  ['output.library', { type: 'module' }, 'A', 'A'],
  ['stats.children', ['none'], ['verbose'], ['verbose']],
  ['output.html.csp.policy.img-src', ['*'], ["'self'"], ["'self'"]],
  ['dotenv.template', ['a', 'b'], ['a'], ['a', 'b', 'a']],
  [
    'devServer.proxy',
    [{ context: ['/a'], target: 'old', auth: 'x' }, { context: '/b' }],
    [{ context: '/a', target: 'new' }],
    [{ context: '/a', target: 'new' }, { context: '/b' }],
  ],
  [
    'devServer.static',
    ['a', 'b'],
    [{ directory: 'b', watch: false }],
    [{ directory: 'b', watch: false }, 'a'],
  ],
  ['devServer.server.options.cert', ['a'], ['b'], ['b']],
  [
    'module.rules',
    [{ test: /x/, oneOf: [branch('a'), branch('b'), branch('c')] }],
    [{ test: /x/, oneOf: [branch('c', 'x'), branch('d'), branch('a')] }],
    [{ test: /x/, oneOf: [branch('c', ['x']), branch('d'), branch('b'), branch('a')] }],
  ],
])('%s: %j and %j give %j', (path, a, b, expected) =>
  expect(mergeAt(path, a, b)).toEqual(expected),
);

describe('explain follows what is moved', () => {
  const cwd = project({
    'a.yaml': `resolve:
  alias:
    '@': /a
    x: /x
  fallback:
    - { name: p, alias: /p }
  extensions:
    - .js
    - .json
externals:
  - lodash
  - { react: React, vue: Vue }
devServer:
  proxy:
    - { context: /api, target: a }
    - { context: /auth, target: a }
module:
  rules:
    - test: /x
      oneOf:
        - { resourceQuery: a, use: a }
        - { resourceQuery: b, use: b }
entry:
  - ./main.js`,
    'b.yaml': `externals:
  - { vue: V }
devServer:
  proxy:
    - { context: /new, target: b }
    - { context: /auth, target: b }
resolve:
  extensions:
    - .ts
    - .json
  alias:
    '@/u': /u
  fallback:
    - { name: p/q, alias: /q }
module:
  rules:
    - test: /x
      oneOf:
        - { resourceQuery: c, use: c }
        - { resourceQuery: b, sideEffects: true }
entry:
  - ./polyfill.js
  - ./main.js`,
  });
  const { explain } = engine.resolveSync({ presets: ['./a', './b'] }, { cwd });

  test.each([
    ['resolve alias @', 'a.yaml:3'],
    ['resolve alias @/u', 'b.yaml:12'],
    ['resolve fallback 0 alias', 'b.yaml:14'],
    ['resolve fallback 1 alias', 'a.yaml:6'],
    ['resolve extensions 0', 'a.yaml:8'],
    ['resolve extensions 1', 'b.yaml:9'],
    ['resolve extensions 2', 'a.yaml:9 b.yaml:10'],
    ['externals 0 vue', 'b.yaml:2'],
    ['externals 1', 'a.yaml:11'],
    ['externals 2 react', 'a.yaml:12'],
    ['devServer proxy 0 target', 'b.yaml:5'],
    ['devServer proxy 1 target', 'a.yaml:16 b.yaml:6'],
    ['devServer proxy 2 target', 'a.yaml:15'],
    ['module rules 0 oneOf 0', 'b.yaml:19'],
    ['module rules 0 oneOf 1', 'a.yaml:21'],
    ['module rules 0 oneOf 2', 'a.yaml:22 b.yaml:20'],
    ['entry 0', 'b.yaml:22'],
    ['entry 1', 'a.yaml:24 b.yaml:23'],
  ])('%s was written at %s', (path, places) => {
    const { steps } = explain(path.split(' '));
    expect(steps.map(({ source, line }) => `${source}:${line}`).join(' ')).toBe(places);
  });
});

describe('a loader in two rules with one test', () => {
  test('is kept twice, with a warning at the later rule', () => {
    const cwd = project({
      'a.yaml': 'module:\n  rules:\n    - { test: /js, exclude: /lib, loader: babel-loader }',
      'b.yaml': 'module:\n  rules:\n    - { test: /css }\n    - { test: /js, use: [babel-loader] }',
    });
    const { config, warnings } = engine.resolveSync({ presets: ['./a', './b'] }, { cwd });
    expect(config.module.rules).toHaveLength(3);
    expect(warnings).toMatchObject([
      {
        code: 'DUPLICATE_LOADER',
        message: expect.stringContaining('The loader babel-loader runs twice'),
        file: `${cwd}/b.yaml`,
        line: 4,
      },
    ]);
  });

  test.each([
    [{ exclude: /node_modules/ }, { include: '/app/src' }, 1],
    [{ include: '/app' }, { include: ['/other', '/app/src'] }, 1],
    [{}, { resourceQuery: /raw/ }, 1],
    [{}, { enforce: 'pre' }, 1],
    [{}, {}, 0],
    [{ exclude: /x/ }, { use: 'other' }, 0],
    [{ exclude: /node_modules/ }, { include: /node_modules/ }, 0],
    [{ exclude: /node_modules/ }, { include: /node_modules\/kit/ }, 0],
    [{ exclude: /node_modules/ }, { include: '/app/node_modules/kit' }, 0],
    [{ exclude: () => true }, { include: '/app' }, 0],
    [{ include: '/a' }, { include: '/b' }, 0],
    [{ resourceQuery: /a/ }, { resourceQuery: { not: /a/ } }, 0],
  ])('with %p and %p gives %i warnings, and none in a oneOf', (a, b, count) => {
    const warningsOf = (wrap) => {
      const rules = [a, b].map((more) => wrap({ test: /js/, use: 'x', ...more }));
      return engine.resolveSync({ presets: rules.map((one) => at('module.rules', [one])) })
        .warnings;
    };
    expect(warningsOf((rule) => rule)).toHaveLength(count);
    expect(warningsOf((rule) => ({ include: '/', oneOf: [rule] }))).toEqual([]);
  });
});
