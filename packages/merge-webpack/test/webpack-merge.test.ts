import { createWebpackMerge, webpackMerge } from '@presetkit/merge-webpack';
import { failure } from '../../../test/support/project';

const at = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const mergeAt = (path, ...values) =>
  path
    .split('.')
    .reduce((value, key) => value[key], webpackMerge(...values.map((value) => at(path, value))));
const css = (more) => ({ test: /\.css$/, ...more });
const mergeRules = (...lists) => mergeAt('module.rules', ...lists);
const mergeUse = (...uses) => mergeRules(...uses.map((use) => [css({ use })]))[0].use;

describe('entry', () => {
  test.each([
    ['a', 'b', 'b'],
    [
      ['a', 'b'],
      ['b', 'c'],
      ['a', 'b', 'c'],
    ],
    [['polyfill'], 'b', ['polyfill', 'b']],
    ['a', ['b'], ['a', 'b']],
    ['a', ['polyfill', 'a'], ['polyfill', 'a']],
    ['a', { admin: 'b' }, { main: 'a', admin: 'b' }],
    [{ main: ['a'], admin: 'b' }, 'c', { main: ['a', 'c'], admin: 'b' }],
    [{ x: 'a' }, { x: { dependOn: 'v' } }, { x: { import: 'a', dependOn: 'v' } }],
    [
      { x: { import: ['a'], dependOn: 'v' } },
      { x: { import: 'b', dependOn: ['w', 'v'] } },
      { x: { import: ['a', 'b'], dependOn: ['v', 'w'] } },
    ],
    [
      { main: { import: 'a', runtime: false } },
      ['b'],
      { main: { import: ['a', 'b'], runtime: false } },
    ],
    ['a', { $prepend: ['b'] }, ['b', 'a']],
    [{ x: 'a', y: 'b' }, { x: { $delete: true } }, { y: 'b' }],
    [['a'], { $replace: 'b' }, 'b'],
    [{ main: { import: 'a' } }, { $prepend: ['p'] }, { main: { import: ['p', 'a'] } }],
  ])('%j and %j give %j', (a, b, expected) => expect(mergeAt('entry', a, b)).toEqual(expected));

  test('a directive waits for what a function gives', () => {
    expect(
      mergeAt('entry', () => ({ a: ['a'], b: 'b' }), {
        a: { $prepend: ['p'] },
        b: { $delete: true },
      })(),
    ).toEqual({ a: ['p', 'a'] });
  });

  test('functions are called, and merged, each time that webpack asks', async () => {
    let calls = 0;
    const entry = mergeAt('entry', ['a'], () => ({ x: `x${++calls}` }), { y: 'y' });
    expect([calls, entry(), entry()]).toEqual([
      0,
      { main: ['a'], x: 'x1', y: 'y' },
      { main: ['a'], x: 'x2', y: 'y' },
    ]);
    expect(
      await mergeAt(
        'entry',
        async () => ['a'],
        () => 'b',
      )(),
    ).toEqual(['a', 'b']);
  });
});

describe('rules', () => {
  // Some of these configs have a loader twice, of which a direct call warns the process.
  beforeAll(() => jest.spyOn(process, 'emitWarning').mockImplementation(() => {}));
  afterAll(() => jest.restoreAllMocks());

  test.each([
    { include: '/b' },
    { exclude: /x/ },
    { test: /\.css$/i },
    { resourceQuery: /raw/ },
    { with: { type: 'css' } },
    { enforce: 'pre' },
    { type: 'asset' },
    { layer: 'l' },
    { issuer: () => true },
  ])('case 19: a rule that differs in %p is another rule', (more) => {
    const [a, b] = [css({ include: '/a', use: 'a' }), css({ include: '/a', use: 'b', ...more })];
    expect(mergeRules([a], [b])).toEqual([a, b]);
  });

  test('case 20: equal conditions give one rule, with every field', () => {
    const include = () => ['/a', { not: [/b/] }];
    const a = css({
      include: include(),
      use: ['style-loader', 'css-loader', 'sass-loader'],
      parser: { a: 1 },
    });
    const b = css({
      include: include(),
      exclude: undefined,
      use: { loader: 'css-loader', options: { modules: true } },
      parser: { b: 1 },
      sideEffects: true,
    });
    expect(mergeRules([a], [b])).toEqual([
      css({
        include: include(),
        use: ['style-loader', { loader: 'css-loader', options: { modules: true } }, 'sass-loader'],
        parser: { a: 1, b: 1 },
        sideEffects: true,
      }),
    ]);
  });

  test('rules are never fused within a layer, nor without conditions', () => {
    const twice = [css({ use: ['a'] }), css({ use: ['b'] })];
    expect(mergeRules([], twice)).toEqual(twice);
    expect(mergeRules([css({ use: ['a'] })], twice)).toEqual(twice);
    const open = [{ use: 'a' }, { oneOf: [css({})] }, { enforce: 'pre', use: 'a' }];
    expect(mergeRules(open, open)).toEqual([...open, ...open]);
  });

  test('of two equal rules, the one with the same loader is meant', () => {
    const b = css({ use: [{ loader: 'b', options: { n: 1 } }] });
    expect(mergeRules([css({ use: 'a' }), css({ use: 'b' })], [b])).toEqual([css({ use: 'a' }), b]);
  });

  test.each([{ type: 'asset/resource' }, { exclude: [/\.js$/], type: 'asset/resource' }])(
    'a new branch goes first, and a new catch-all before the catch-all %p',
    (rest) => {
      const [raw, url] = [
        { resourceQuery: /raw/, use: ['a'] },
        { resourceQuery: /url/, use: ['u'] },
      ];
      expect(
        mergeRules([css({ oneOf: [raw, rest] })], [css({ oneOf: [url, { ...raw, use: 'b' }] })]),
      ).toEqual([css({ oneOf: [url, { ...raw, use: ['a', 'b'] }, rest] })]);
      const inline = { type: 'asset/inline' };
      expect(mergeRules([css({ oneOf: [raw, rest] })], [css({ oneOf: [url, inline] })])).toEqual([
        css({ oneOf: [url, raw, inline, rest] }),
      ]);
    },
  );

  test('nested rules are matched too, and falsy ones are left out', () => {
    const nest = (...rules) => [false, { include: '/a', rules }];
    expect(mergeRules(nest(css({ use: 'a' }), null), nest(0, css({ use: ['', 'b'] })))).toEqual([
      nest(css({ use: ['a', 'b'] }))[1],
    ]);
  });

  test.each([
    [
      { loader: 'a', options: { x: 1 } },
      { loader: 'a', options: { y: 1 } },
      { use: [{ loader: 'a', options: { x: 1, y: 1 } }] },
    ],
    [{ loader: 'a' }, { use: 'b' }, { use: ['a', 'b'] }],
    [{ use: ['a', 'b'] }, { loader: { $replace: 'c' } }, { use: ['c'] }],
    [{ loader: 'a', options: {} }, { loader: { $delete: true } }, {}],
    [{ use: ['a'] }, { loader: 'b', options: {} }, { use: ['a', { loader: 'b', options: {} }] }],
    [
      { use: 'a?x=1' },
      { options: { y: 1 } },
      { use: [{ loader: 'a', options: { x: '1', y: 1 } }] },
    ],
    [
      { loader: 'a', options: { x: 1 } },
      { sideEffects: true },
      { loader: 'a', options: { x: 1 }, sideEffects: true },
    ],
    [{ loader: 'a' }, { use: { $prepend: ['b'] } }, { use: ['b', 'a'] }],
    [{ loader: 'a', options: { x: 1 } }, { use: { $delete: true } }, {}],
  ])('the shorthands %j and %j give %j', (a, b, expected) =>
    expect(mergeRules([css(a)], [css(b)])).toEqual([css(expected)]),
  );

  test('options that could be for several loaders are an error', () => {
    expect(failure(() => mergeRules([css({ use: ['a', 'b'] })], [css({ options: {} })])).hint).toBe(
      'The loaders are: a, b.',
    );
  });
});

describe('loaders', () => {
  const found = '/app/node_modules/.pnpm/css-loader@7/node_modules/css-loader/dist/cjs.js';
  const pick = () => [];
  test.each([
    [['style', 'css'], ['postcss'], ['style', 'css', 'postcss']],
    [
      ['style', 'css', 'sass'],
      ['postcss', 'sass'],
      ['style', 'css', 'postcss', 'sass'],
    ],
    [
      ['a', 'c', 'e'],
      ['z', 'a', 'b', 'c', 'f'],
      ['z', 'a', 'b', 'c', 'e', 'f'],
    ],
    [
      ['a', 'b', 'a'],
      ['a', { loader: 'a', ident: 'i' }],
      ['a', 'b', { loader: 'a', ident: 'i' }],
    ],
    [[{ loader: 'a', options: { x: 1 } }], 'a', [{ loader: 'a', options: { x: 1 } }]],
    [
      ['a?{"x":1}'],
      [{ loader: 'a', options: 'y=2' }],
      [{ loader: 'a', options: { x: 1, y: '2' } }],
    ],
    [[found], [{ loader: 'css-loader', options: {} }], [{ loader: found, options: {} }]],
    [['css-loader'], [found], [found]],
    [
      ['@s/a-loader'],
      ['C:\\p\\node_modules\\@s\\a-loader\\index.js'],
      ['C:\\p\\node_modules\\@s\\a-loader\\index.js'],
    ],
    [
      ['/node_modules/kit/a.js', './x/index.js'],
      ['/node_modules/kit/b.js', './y/index.js'],
      ['/node_modules/kit/a.js', './x/index.js', '/node_modules/kit/b.js', './y/index.js'],
    ],
    [pick, 'a', [pick, 'a']],
    [['a', found, 'c'], { $remove: ['css-loader'] }, ['a', 'c']],
    [['a', { loader: 'b' }], { $patch: { match: 'b', before: 'a' } }, [{ loader: 'b' }, 'a']],
    [
      ['a'],
      { $patch: { match: { loader: 'a' }, set: { options: { x: 1 } }, after: ['b'] } },
      [{ loader: 'a', options: { x: 1 } }, 'b'],
    ],
  ])('%j and %j give %j', (a, b, expected) => expect(mergeUse(a, b)).toEqual(expected));

  test('orders that conflict are an error', () => {
    expect(failure(() => mergeUse(['a', 'b'], ['b', 'a']))).toMatchObject({
      code: 'INVALID_CONFIG',
      path: ['module', 'rules', 0, 'use', 1],
      summary: expect.stringContaining('a is listed after b here'),
    });
  });

  const mergeOptions = (loader, ...all) =>
    mergeUse(...all.map((options) => ({ loader, options })))[0].options;

  test('options merge with lists replaced, and an implementation is neither merged nor copied', () => {
    const [old, sass] = [{ legacy: true }, { info: 'sass' }];
    sass.self = sass;
    const options = mergeOptions(
      'x',
      { implementation: old, deep: { l: [1], a: 1 }, plugins: ['a'] },
      { implementation: sass, deep: { l: [2] }, plugins: ['b'] },
    );
    expect(options.implementation).toBe(sass);
    expect([options.deep, options.plugins, old]).toEqual([
      { l: [2], a: 1 },
      ['b'],
      { legacy: true },
    ]);
  });

  test.each([
    [
      [['@babel/preset-env', { targets: ['a'], modules: false }], 'x'],
      ['y', ['@babel/env', { targets: ['b'] }]],
      [['@babel/env', { targets: ['b'], modules: false }], 'x', 'y'],
    ],
    [
      [['/node_modules/babel-preset-x/lib/index.js', { a: 1 }]],
      ['x'],
      [['/node_modules/babel-preset-x/lib/index.js', { a: 1 }]],
    ],
    [
      [['x', {}, 'one']],
      [['x', {}, 'two']],
      [
        ['x', {}, 'one'],
        ['x', {}, 'two'],
      ],
    ],
    [['x'], [['x', false]], [['x', false]]],
    [['module:x'], ['x'], ['module:x', 'x']],
    [['module:@s/x'], ['@s/x'], ['module:@s/x', '@s/x']],
    [['/node_modules/x/index.js'], ['x', 'module:x'], ['/node_modules/x/index.js', 'x']],
    [['module:babel-preset-x'], ['x'], ['x']],
    [['module:x/babel'], ['x/babel'], ['x/babel']],
    [['babel-preset-x/sub'], ['x/sub'], ['babel-preset-x/sub', 'x/sub']],
    [['module:@s/x-babel-preset'], ['@s/x-babel-preset'], ['@s/x-babel-preset']],
    [[['@babel/preset-env', {}], 'x'], { $remove: ['@babel/env'] }, ['x']],
  ])("Babel's %j and %j give %j", (a, b, expected) => {
    const both = (list) => ({ presets: list, env: { test: { plugins: list } } });
    expect(mergeOptions('babel-loader', both(a), both(b))).toEqual(both(expected));
  });
});

const external = () => undefined;
test.each([
  ['resolve.extensions', ['.js', '.json'], ['.ts', '.js', false], ['.ts', '.js', '.json']],
  ['resolve.extensions', ['.ts', '...'], ['.tsx', '...', '.css'], ['.ts', '.tsx', '...', '.css']],
  ['resolveLoader.modules', ['a'], ['a', 'b'], ['a', 'b']],
  ['resolve.byDependency.esm.mainFields', ['a'], ['a', 'b'], ['a', 'b']],
  [
    'resolve.alias',
    { a: ['x'], b: 'b', c: 'c' },
    { a: ['y'], b: false },
    { a: ['y'], b: false, c: 'c' },
  ],
  [
    'resolve.alias',
    { a$: 'x', b: 'x' },
    [{ name: 'b', alias: ['y'] }],
    [
      { name: 'a', alias: 'x', onlyModule: true },
      { name: 'b', alias: ['y'] },
    ],
  ],
  ['target', ['web', 'es5'], ['node'], ['node']],
  ['output.library', ['A', 'B'], ['C'], ['C']],
  ['output.library', 'A', { type: 'umd' }, { name: 'A', type: 'umd' }],
  [
    'output.library',
    { type: 'umd', name: ['A'], export: ['x'] },
    { root: 'B' },
    { type: 'umd', name: { root: 'B' }, export: ['x'] },
  ],
  ['externals', { a: ['A', 'x'], b: 'B' }, { a: ['C'] }, { a: ['C'], b: 'B' }],
  ['externals', 'a', /b/, [/b/, 'a']],
  ['externals', { a: 'A' }, external, [external, { a: 'A' }]],
  ['externals', [{ a: 'A' }, /x/], [/x/, { a: false, b: 'B' }, false], [/x/, { a: false, b: 'B' }]],
  ['externals', 'a', { $append: ['b'] }, ['a', 'b']],
  ['module.noParse', /a/, [/a/, /b/], [/a/, /b/]],
  ['optimization.minimizer', ['...'], [external, '...'], [external, '...']],
  ['watchOptions.ignored', 'a', ['b'], ['a', 'b']],
  ['watchOptions.ignored', ['a'], /b/, /b/],
  ['devServer.allowedHosts', 'auto', ['a'], ['a']],
  [
    'module.rules',
    [
      { test: /a/, loader: '/node_modules/x/index.js' },
      { test: /b/, use: ['y'] },
    ],
    { $remove: [{ use: 'x' }, { test: /a/, loader: 'y' }] },
    [{ test: /b/, use: ['y'] }],
  ],
  ['optimization.splitChunks', { chunks: 'all' }, false, false],
  ['devtool', 'eval', false, false],
  ['devServer.open.app.arguments', ['-a', '1'], ['-b', '1'], ['-a', '1', '-b', '1']],
])('%s: %p and %p give %p', (path, a, b, expected) =>
  expect(mergeAt(path, a, b)).toEqual(expected),
);

describe('plugins', () => {
  class Html {
    apply() {}
  }
  class Define {
    apply() {}
  }
  const [first, second, define, plain] = [new Html(), new Html(), new Define(), { apply() {} }];
  const indexes = ({ plugins }) =>
    plugins.map((plugin) => [first, second, define, plain].indexOf(plugin));
  const base = { plugins: [first, define, false, plain] };

  test('stay by reference, and repeats of a class are kept', () => {
    expect(indexes(webpackMerge(base, { plugins: [null, second] }))).toEqual([0, 2, 3, 1]);
  });

  test.each(['Html', Html])('%p names a class for unique and for directives', (name) => {
    expect(indexes(createWebpackMerge({ unique: [name] })(base, { plugins: [second] }))).toEqual([
      2, 3, 1,
    ]);
    expect(indexes(webpackMerge(base, { plugins: { $remove: [name] } }))).toEqual([2, 3]);
    expect(
      indexes(
        webpackMerge(base, { plugins: { $patch: { match: name, set: second, after: 'Define' } } }),
      ),
    ).toEqual([2, 1, 3]);
  });
});

test.each([
  [() => webpackMerge([{}, {}]), 'Resolve each config on its own'],
  [() => webpackMerge(() => ({})), 'webpackMerge takes plain objects, not a function'],
  [() => createWebpackMerge({ uniqe: [] }), 'Did you mean "unique"?'],
  [() => createWebpackMerge({ unique: 'Html' }), 'a list of classes or class names'],
])('bad input is refused (%#)', (work, text) => expect(failure(work).message).toContain(text));

test('under a rule that joins lists, a lone value counts as a list', () => {
  const merge = createWebpackMerge({
    rules: { 'module.rules.*.use': 'append', 'entry.*': 'prepend' },
  });
  const config = (use) => ({ entry: { a: use }, module: { rules: [css({ use })] } });
  expect(merge(config('a'), config(['b']), config('c'))).toEqual({
    ...config(['a', 'b', 'c']),
    entry: { a: ['c', 'b', 'a'] },
  });
});
