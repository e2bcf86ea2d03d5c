import fc from 'fast-check';
import { loadConfigSync } from 'presetkit';
import { babel } from 'presetkit/dialects';
import { node } from '../support/node';
import { failure, installed } from '../support/project';
import { app, describeMajors, graph, keyed, sample, some } from './support';

const requestsOf = (cwds, filenames) =>
  cwds.flatMap((cwd) =>
    filenames.flatMap((filename) => ['test', 'production'].map((env) => ({ cwd, filename, env }))),
  );

describeMajors('Babel', 7, ({ app, agreed, lines, major, command }) => {
  describe('published presets', () => {
    const requests = requestsOf(
      [
        {
          '.babelrc':
            "{ presets: [['@babel/env', { targets: 'ie 11' }], '@babel/react', '@babel/preset-typescript'] }",
        },
        {
          'babel.config.js': `module.exports = (api) => {
          api.assertVersion(${major});
          return {
            targets: { chrome: '80' },
            presets: ['@babel/preset-env', ['@babel/preset-react', { development: api.env('test'), runtime: 'automatic' }]],
            overrides: [{ test: /\\.tsx?$/, presets: [[require('@babel/preset-typescript'), { onlyRemoveTypeImports: true }]] }],
          };
        };`,
          'src/.babelrc.json': {
            env: {
              test: {
                presets: [['@babel/env', { modules: false, exclude: ['transform-typeof-symbol'] }]],
              },
            },
          },
        },
        {
          'package.json': {
            browserslist: ['node 12'],
            babel: { presets: ['@babel/env', ['@babel/react', false]] },
          },
        },
      ].map((files) => app({ 'package.json': {}, ...files })),
      ['src/a.js', 'b.tsx'],
    );

    test('are listed as by loadPartialConfig', () => {
      expect(agreed('babel', requests).map(({ presets }) => presets.length)).toEqual([
        3, 3, 3, 3, 2, 2, 3, 3, 2, 2, 2, 2,
      ]);
    });

    test('give their plugins with the name and the file of each, and the preset that listed it', () => {
      const script = `const result = await require('presetkit').loadConfig({ ...require('presetkit/dialects').babelExpanded, filename: 'src/a.js' });
        const index = result.config.plugins.findIndex(({ name }) => name === '@babel/plugin-transform-classes');
        const unnamed = result.config.plugins.filter(({ name, file }) => !name || !file).length;
        console.log(JSON.stringify([result.config.plugins[index].file, result.explain(['plugins', index]).steps[0].file, unnamed]));`;
      const { stdout } = node(['-e', `(async () => { ${script} })()`], {
        cwd: requests[0].cwd,
        command,
      });
      expect(JSON.parse(stdout)).toEqual([
        expect.stringMatching(/plugin-transform-classes\/lib\/index.js$/),
        expect.stringMatching(/preset-env\/lib\/index.js$/),
        // preset-env 7 makes some plugins for syntax itself.
        major === 7 ? 2 : 0,
      ]);
    });

    test('expand to the plugins that Babel runs, in its order and with their options', () => {
      const orders = agreed('babelExpanded', requests).map((plugins) =>
        plugins.map(([key]) => key),
      );
      expect(orders[2].slice(0, 2)).toEqual(['transform-typescript', 'transform-react-jsx']);
      expect(orders[2]).toContain('transform-classes');
    });

    test('say which preset brought a plugin', () => {
      const all = lines('babelExpanded', [requests[2]], 'plugins');
      expect([...new Set(all.map(({ source }) => source.replace(/ .*/, '')))]).toEqual([
        '@babel/preset-typescript',
        '@babel/react',
        '@babel/env',
      ]);
    });
  });

  describe('generated projects', () => {
    const PLUGINS = [
      ['a', 'babel-plugin-a', 'module:babel-plugin-a'],
      ['@s', '@s/babel-plugin'],
      ['@s/c'],
      ['@babel/d', '@babel/plugin-d'],
      ['kit/e'],
    ];
    const PRESETS = ['x', '@s/y', '@babel/z'];
    const entry = (ids) =>
      fc
        .tuple(
          fc.constantFrom(...ids),
          fc.constantFrom([], [{ n: 1 }], [{ m: [2] }], [false], [{}, 'second']),
        )
        .map(([id, rest]) => (rest.length > 0 ? [id, ...rest] : id));
    const list = (modules) =>
      fc.shuffledSubarray(modules).chain((chosen) => fc.tuple(...chosen.map(entry)));
    const pattern = fc.constantFrom('./src', '**/*.ts', 'src/*', ['lib', '*.js'], 'src/deep/**');
    const own = (parents) => ({
      ...(parents.length > 0 && { extends: fc.constantFrom(...parents) }),
      plugins: list(PLUGINS),
      presets: list(PRESETS.map((id) => [id])),
      comments: fc.boolean(),
      sourceMap: fc.boolean(),
      parserOpts: fc.constantFrom(
        { plugins: ['jsx'] },
        { plugins: ['flow'], strictMode: true },
        { tokens: true },
      ),
    });
    const withEnv = (parents) => ({
      ...own(parents),
      env: keyed(['test', 'production'], some(own(parents))),
    });
    const rarely = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const config = (parents) =>
      some({
        ...withEnv(parents),
        exclude: rarely(pattern),
        overrides: fc.array(some({ ...withEnv(parents), test: pattern, exclude: pattern }), {
          maxLength: 2,
        }),
      });
    const preset = (below) =>
      some({
        plugins: list(PLUGINS),
        presets: list(below.map((id) => [id])),
        env: keyed(['test'], some({ plugins: list(PLUGINS) })),
      });

    const BASES = ['base-one', 'base-two/more.json'];
    const roots = some({
      babelrcRoots: fc.constantFrom(true, false, '.', ['.', 'pkgs/*']),
      ignore: rarely(fc.constant(['**/deep'])),
    });
    const plugin = (name) => `module.exports = () => ({ name: '${name}' });`;
    const factory = (value) => `module.exports = () => (${JSON.stringify(value, null, 1)});`;
    const requests = requestsOf(
      sample(
        fc.tuple(
          graph(BASES, config),
          graph(PRESETS, preset),
          roots,
          config(BASES),
          config(BASES),
          config(BASES),
        ),
        40,
      ).map(([[one, two], [x, y, z], rootsOwn, top, src, other]) =>
        app({
          ...Object.assign(
            {},
            ...['babel-plugin-a', '@s/babel-plugin', '@s/babel-plugin-c', '@babel/plugin-d'].map(
              (name) => installed(name, plugin(name)),
            ),
          ),
          'node_modules/kit/e.js': plugin('e'),
          ...installed('babel-preset-x', factory(x)),
          ...installed('@s/babel-preset-y', factory(y)),
          ...installed('@babel/preset-z', factory(z)),
          ...installed('base-one', one),
          'node_modules/base-two/more.json': two,
          'package.json': {},
          'babel.config.json': { ...top, ...rootsOwn },
          'src/.babelrc': JSON.stringify(src, null, 1),
          'pkgs/p/package.json': { babel: other },
        }),
      ),
      ['a.js', 'src/b.ts', 'src/deep/c.js', 'pkgs/p/src/d.ts'],
    );

    test('are listed as by loadPartialConfig', () => {
      const compiled = agreed('babel', requests).filter(Boolean);
      expect([compiled.length > 250, compiled.length < requests.length]).toEqual([true, true]);
    });

    test('expand to the plugins that Babel runs', () => {
      const expanded = agreed(
        'babelExpanded',
        requests.filter(({ filename }) => !filename.includes('deep')),
      );
      expect(expanded.filter((plugins) => plugins.length > 5).length).toBeGreaterThan(20);
    });
  });

  test("a preset that is an ES module gets Babel's version, types and targets", () => {
    const requests = [
      { targets: { esmodules: true } },
      { targets: { esmodules: true, browsers: 'chrome 50' } },
      { targets: { esmodules: false, browsers: 'chrome 50' } },
      { targets: ['chrome 50', 'node 12'] },
      { browserslistConfigFile: './browsers', browserslistEnv: 'old' },
      {},
    ].map((config) => ({
      filename: 'src/a.js',
      cwd: app({
        'package.json': {},
        'src/.babelrc.json': { ...config, presets: ['./preset.mjs'] },
        'src/browsers': '[old]\nchrome 40',
        'src/plugin.mjs': "export default () => ({ name: 'b' });",
        'src/preset.mjs': `import plugin from './plugin.mjs';
        export default ({ version, types, targets }) => ({
          plugins: [[plugin, { major: parseInt(version), node: types.nullLiteral().type, targets: targets() }]],
        });`,
      }),
    }));
    expect(agreed('babelExpanded', requests)[4]).toEqual([
      ['b', { major, node: 'NullLiteral', targets: { chrome: '40.0.0' } }],
    ]);
  });

  test("a preset's patterns start from the config, and a ConfigItem is an entry", () => {
    const cwd = app({
      'package.json': {},
      ...installed('babel-plugin-b', "module.exports = () => ({ name: 'b' });"),
      ...installed(
        'babel-preset-p',
        "module.exports = (_, options) => ({ overrides: [{ test: './src', plugins: [['b', options]] }] });",
      ),
      'babel.config.js':
        "module.exports = { presets: [require('@babel/core').createConfigItemSync([require('babel-preset-p'), { n: 1 }], { dirname: __dirname })] };",
      'src/.babelrc': '{}',
    });
    expect(
      agreed(
        'babelExpanded',
        ['src/a.js', 'a.js'].map((filename) => ({ cwd, filename })),
      ),
    ).toEqual([[['b', { n: 1 }]], []]);
  });
});

test('explain has the line of each entry, also of one that takes the place of another', () => {
  const cwd = app({
    ...Object.assign({}, ...['a', 'b', 'c'].map((name) => installed(`babel-plugin-${name}`, ''))),
    'package.json': {},
    'babel.config.js':
      "module.exports = () => ({\n  plugins: [\n    ['a', { n: 1 }],\n    'b',\n  ],\n});",
    '.babelrc':
      "{ env: { ci: { plugins: [\n  ['c', { n: 1 }],\n  ['babel-plugin-a', false],\n] } } }",
  });
  const { config, explain, file } = loadConfigSync({
    ...babel,
    cwd,
    filename: 'a.js',
    processEnv: { BABEL_ENV: 'ci', NODE_ENV: 'test' },
  });
  expect(
    config.plugins.map((_, index) =>
      explain(['plugins', index]).steps.map(({ source, line }) => `${source}:${line}`),
    ),
  ).toEqual([
    ['babel.config.js:3', '.babelrc (env.ci):3'],
    ['babel.config.js:4'],
    ['.babelrc (env.ci):2'],
  ]);
  expect(file).toBe(`${cwd}/.babelrc`);
});

test.each([
  ["presets: ['gone']", 'Cannot find the preset "gone", which means babel-preset-gone'],
  ["plugins: 'a'", '"plugins" must be a list'],
  ["presets: [['@babel/env', 'x']]", 'must be an object or false'],
  ['overrides: [{ test: 1 }]', 'a pattern must be a string, a RegExp or a function'],
])('%s is an error with its line', (line, text) => {
  const cwd = app({ 'package.json': {}, '.babelrc': `{\n${line}\n}` });
  expect(failure(() => loadConfigSync({ ...babel, cwd, filename: 'a.js' }))).toMatchObject({
    line: 2,
    message: expect.stringContaining(text),
  });
});
