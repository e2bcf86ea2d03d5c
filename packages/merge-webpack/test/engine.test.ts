import { createEngine } from '@presetkit/core';
import { createWebpackMerge, webpackMerge } from '@presetkit/merge-webpack';
import fc from 'fast-check';
import { validate } from 'webpack';
import { failure, project } from '../../../test/support/project';

const engine = createEngine({ merger: webpackMerge });

describe('explain', () => {
  const cwd = project({
    'a.yaml': [
      'entry: ./a.js',
      'module:',
      '  rules:',
      '    - { test: /js, exclude: /lib, loader: babel-loader, options: { compact: true } }',
      '    - test: /css',
      '      use: css-loader',
      'externals: { react: React }',
    ].join('\n'),
    'b.yaml': [
      'entry: { admin: ./b.js }',
      'module:',
      '  rules:',
      '    - { test: /ts, exclude: /lib, loader: babel-loader, options: { compact: true } }',
      '    - { test: /css, use: [style-loader, { loader: css-loader, options: { modules: true } }] }',
      '    - { test: /js, exclude: /lib, loader: babel-loader, options: { comments: false } }',
      'externals: lodash',
    ].join('\n'),
  });
  const { explain } = engine.resolveSync({ presets: ['./a', './b'] }, { cwd });

  test.each([
    ['module.rules', 'a.yaml:3 b.yaml:3'],
    ['module.rules[0]', 'a.yaml:4 b.yaml:6'],
    ['module.rules.1', 'a.yaml:5 b.yaml:5'],
    ['module.rules[2]', 'b.yaml:4'],
    ['module.rules[0].use[0].options.compact', 'a.yaml:4'],
    ['module.rules[0].use[0].options.comments', 'b.yaml:6'],
    ['module.rules[1].use[0]', 'b.yaml:5'],
    ['module.rules[1].use[1].loader', 'a.yaml:6 b.yaml:5'],
    ['module.rules[1].use[1].options', 'b.yaml:5'],
    ['entry.main', 'a.yaml:1'],
    ['entry.admin', 'b.yaml:1'],
    ['externals.1.react', 'a.yaml:7'],
    ['externals[0]', 'b.yaml:7'],
  ])('%s was written at %s', (path, places) => {
    expect(
      explain(path)
        .steps.map(({ source, line }) => `${source}:${line}`)
        .join(' '),
    ).toBe(places);
  });
});

test('a conflict of loader orders names the file and the line', () => {
  const rule = (use) => `module:\n  rules:\n    - test: /x\n      use: ${use}`;
  const cwd = project({ 'a.yaml': rule('[a, b]'), 'b.yaml': rule('[b, a]') });
  expect(failure(() => engine.resolveSync({ presets: ['./a', './b'] }, { cwd }))).toMatchObject({
    line: 4,
    via: ['inline config', 'b.yaml'],
  });
});

test('a list of configs is refused, and not fused', () => {
  const cwd = project({ 'multi.js': [{ name: 'a' }, { name: 'b' }] });
  expect(failure(() => engine.resolveSync('./multi.js', { cwd }))).toMatchObject({
    code: 'INVALID_CONFIG',
    file: `${cwd}/multi.js`,
    hint: expect.stringContaining('Resolve each config on its own'),
  });
});

test.each([
  (options) => ({ loader: 'sass', options }),
  (options) => ({ use: { loader: 'sass', options } }),
  (options) => ({ oneOf: [{ rules: [{ use: { $append: [{ loader: 'sass', options }] } }] }] }),
])('an implementation and a plain plugin reach the result by reference (%#)', (rule) => {
  const [implementation, plugin] = [{}, { apply() {} }];
  implementation.self = implementation;
  const { config } = engine.resolveSync({
    module: { rules: [rule({ implementation })] },
    plugins: [plugin],
  });
  const find = (value) =>
    value.implementation ?? find(Object.values(value).find((inner) => typeof inner === 'object'));
  expect([find(config.module) === implementation, config.plugins[0] === plugin]).toEqual([
    true,
    true,
  ]);
});

describe('on generated configs', () => {
  // Some of these configs have a loader twice, of which a direct call warns the process.
  beforeAll(() => jest.spyOn(process, 'emitWarning').mockImplementation(() => {}));
  afterAll(() => jest.restoreAllMocks());

  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const loader = (name) =>
    fc.oneof(
      fc.constant(name),
      fc.constantFrom('x', 'y').map((key) => ({ loader: name, options: { [key]: [1] } })),
    );
  const loaders = fc
    .subarray(['a', 'b', 'c'], { minLength: 1 })
    .chain((names) => fc.tuple(...names.map(loader)));
  const effect = fc.oneof(
    loaders.map((use) => ({ use })),
    loaders.map(([use]) => ({ use })),
    loaders.map(([one]) => (typeof one === 'string' ? { loader: one } : one)),
  );
  const rule = fc
    .tuple(fc.constantFrom(/a/, /b/), effect)
    .map(([test, rest]) => ({ test, ...rest }));
  const modules = fc.constantFrom('./a', './b', ['./a', './c']);
  const config = some({
    entry: fc.oneof(
      modules,
      fc.constantFrom('main', 'x').chain((name) =>
        fc
          .oneof(
            modules,
            modules.map((one) => ({ import: one })),
          )
          .map((one) => ({ [name]: one })),
      ),
    ),
    externals: fc.constantFrom('a', /b/, { a: 'A' }, { a: ['B', 'c'], d: 'D' }, [
      'e',
      { d: false },
    ]),
    output: some({ library: fc.constantFrom('A', ['A', 'B'], { type: 'umd' }, { root: 'R' }) }),
    resolve: some({
      alias: fc.constantFrom({ a: '/a' }, [{ name: 'b', alias: '/b' }]),
      extensions: fc.subarray(['.a', '...', '.b']),
    }),
    module: some({ rules: fc.array(rule, { maxLength: 3 }) }),
  });
  const pathsOf = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [key],
      ...(typeof inner === 'object' ? pathsOf(inner).map((path) => [key, ...path]) : []),
    ]);
  const loadersIn = (one) =>
    (one.module?.rules ?? []).flatMap((each) =>
      [each.use ?? each.loader].flat().map((use) => `${each.test} ${use.loader ?? use}`),
    );

  test.each([webpackMerge, createWebpackMerge({ customizer: () => undefined })])(
    'webpack accepts the result, no loader is lost, no input changes, and explain agrees (%#)',
    (merger) => {
      fc.assert(
        fc.property(fc.array(config, { minLength: 2, maxLength: 4 }), (configs) => {
          const before = fc.stringify(configs);
          let result;
          try {
            result = createEngine({ merger }).resolveSync({ presets: configs });
          } catch (error) {
            fc.pre(!error.message.includes('is listed after'));
            throw error;
          }
          validate(result.config);
          expect(result.config).toEqual(webpackMerge(...configs));
          expect(new Set(loadersIn(result.config))).toEqual(new Set(configs.flatMap(loadersIn)));
          expect(fc.stringify(configs)).toBe(before);
          for (const path of pathsOf(result.config)) {
            const { value, steps } = result.explain(path);
            expect([path, value, steps.length > 0]).toEqual([
              path,
              path.reduce((inner, key) => inner[key], result.config),
              true,
            ]);
          }
        }),
        { seed: 5, numRuns: 100 },
      );
    },
  );
});
