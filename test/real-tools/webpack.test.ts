import { join } from 'node:path';
import fc from 'fast-check';
import { TRAITS } from '../../packages/operations/src/tool/dialects';
import { inNode } from '../support/node';
import { installed, repository } from '../support/project';
import { agreed, answers, app } from './bundler-support';
import { sample, some } from './support';

const ECHO = `module.exports = (env, { mode, configName, env: same }) =>
  ({ name: 'a', loader: { env, mode, configName, isSame: same === env } });`;

describe.each(['webpack', 'rspack'])('%s', (tool) => {
  const main = `${tool}.config.js`;
  const TOOL = tool.toUpperCase();

  test('gives a function env and argv, and sets the mode', () => {
    const cwd = app({ [main]: ECHO });
    const [bare, full] = agreed(tool, [
      { cwd },
      { cwd, mode: 'none', props: ['a=1', 'b'], configName: 'a' },
    ]);
    const env = { [`${TOOL}_BUILD`]: true, [`${TOOL}_BUNDLE`]: true };
    expect(bare).toEqual({ name: 'a', loader: { env, isSame: true } });
    expect(full).toMatchObject({
      mode: 'none',
      loader: { env: { a: '1', b: true }, mode: 'none' },
    });
  });

  test('picks a compiler by name, from objects and from what a promise gives', () => {
    const cwd = app({
      [main]: `module.exports = async () => [{ name: 'a', target: 'web' }, { name: 'b', extends: './base.js' }];`,
      'base.js': { target: 'node' },
      'one.js': [{ target: 'web' }],
      'lone.js': { name: 'a' },
    });
    expect(
      agreed(tool, [
        { cwd, configName: 'b' },
        { cwd, configName: 'c' },
        { cwd },
        { cwd, config: 'one.js' },
        { cwd, config: 'lone.js', configName: 'a' },
        { cwd, config: 'lone.js', configName: 'b' },
      ]),
    ).toEqual([
      { name: 'b', target: 'node' },
      'fails',
      'fails',
      { target: 'web' },
      { name: 'a' },
      'fails',
    ]);
  });

  test('finds the file, in the working folder alone', () => {
    const names = [`${tool}.config.cjs`, `${tool}.config.mjs`, main];
    if (tool === 'webpack')
      names.unshift('.webpack/webpackfile.js', '.webpack/webpack.config.js', 'webpack.config.json');
    const content = (name) =>
      name.endsWith('.mjs') ? `export default { name: '${name}' };` : { name };
    const requests = names.map((_, last) => ({
      cwd: app(Object.fromEntries(names.slice(0, last + 1).map((name) => [name, content(name)]))),
    }));
    const below = { cwd: join(app({ [main]: { name: 'above' }, 'sub/x': '' }), 'sub') };
    expect(agreed(tool, [...requests, below])).toEqual([...names.map((name) => ({ name })), {}]);
  });

  test('resolves and orders what a config extends', () => {
    const entry = (name, bases) => ({ entry: [name], extends: bases });
    const requests = [
      {
        [main]: entry('own', ['./a.js', './b.js']),
        'a.js': entry('a', './c.js'),
        'b.js': entry('b', './c.js'),
        'c.js': entry('c'),
      },
      {
        [main]: entry('own', './sub/a.js'),
        'sub/a.js': entry('a', './c.js'),
        'sub/c.js': entry('near'),
        'c.js': entry('top'),
      },
      { [main]: entry('own', 'base'), ...installed('base', entry('package')) },
      { [main]: entry('own', './a'), 'a.js': entry('a') },
      { [main]: entry('own', './a.js'), 'a.js': entry('a', `./${main}`) },
      { [main]: entry('own', './gone.js') },
      {
        [main]: `module.exports = { extends: require('url').pathToFileURL(__dirname + '/a.js').href };`,
        'a.js': entry('a'),
      },
    ].map((files) => ({ cwd: app(files) }));
    const expected = {
      webpack: ['c a b own', 'top a own', 'fails'],
      rspack: ['c b c a own', 'near a own', 'package own'],
    };
    expect(agreed(tool, requests).map((one) => one.entry?.join(' ') ?? one)).toEqual([
      ...expected[tool],
      ...['a own', 'fails', 'fails', 'a'],
    ]);
  });

  test('agrees on generated projects', () => {
    const text = (...choices) => fc.constantFrom(...choices);
    const list = (...choices) =>
      fc.array(text(...choices), { maxLength: 2 }).map((all) => `[${all}]`);
    const object = (fields) =>
      some(fields).map((all) => `{ ${Object.entries(all).map((pair) => pair.join(': '))} }`);
    // Where kinds alternate, Rspack's order of merging shows: see the test of that difference.
    const odd = (...choices) => (tool === 'webpack' ? choices : []);
    const body = object({
      mode: text('"production"', '"development"', 'undefined'),
      devtool: text('false', '"eval"', 'null', 'argv.mode', 'env.tool'),
      entry: text('["./a"]', '["./a", "./b"]', ...odd('"./c"', '{ main: "./d" }')),
      resolve: object({
        extensions: list('".js"', '".ts"', '"..."'),
        alias: object({ a: text('"x"', 'false'), b: list('"y"') }),
      }),
      module: object({
        rules: list('{ test: /a/, use: ["x"] }', '{ test: /a/, loader: "y" }', 'false'),
        noParse: text('/a/', '/b/'),
      }),
      optimization: object({
        splitChunks: text('{ chunks: "all" }', '{ minSize: 1 }', ...odd('false')),
      }),
      plugins: list('new APlugin(1)', 'new APlugin(2)', '{ apply() {} }'),
      loader: object({ callable: text('() => [1]', '() => [2, 3]') }),
    });
    const ids = ['./a.js', './b.js', './c.js', './d.js'];
    const file = (bases) =>
      fc
        .tuple(
          body,
          body,
          fc.shuffledSubarray(bases),
          text('X', '(env, argv) => (X)', 'async (env, argv) => (X)'),
          fc.boolean(),
        )
        .map(([first, second, listed, form, isMerged]) => {
          const own = isMerged ? `require('webpack-merge').merge(${first}, ${second})` : first;
          return `class APlugin { constructor(id) { this.id = id; } }
            const [env, argv] = [{}, {}];
            module.exports = ${form.replace('X', `{ ...${own}, extends: ${JSON.stringify(listed)} }`)};`;
        });
    const projects = fc.tuple(
      fc.tuple(...[...ids, main].map((_, index) => file(ids.slice(0, index)))),
      some({ mode: text('production', 'none'), props: text(['tool=x'], ['tool']) }),
    );
    const requests = sample(projects).map(([texts, request]) => ({
      ...request,
      cwd: app(Object.fromEntries([...ids, main].map((name, index) => [name, texts[index]]))),
    }));
    expect(agreed(tool, requests)).not.toContain('fails');
  });
});

test('webpack calls the functions in a list, and extends every config of one', () => {
  const cwd = app({
    'webpack.config.js': `module.exports = [{ name: 'a' }, Promise.resolve((env) => ({ name: env.name, extends: './list.js' }))];`,
    'list.js': `module.exports = [{ entry: ['x'] }, (_, { mode }) => ({ entry: [mode] })];`,
  });
  expect(agreed('webpack', [{ cwd, configName: 'b', props: ['name=b'], mode: 'none' }])).toEqual([
    { name: 'b', mode: 'none', entry: ['x', 'none'] },
  ]);
});

test.each(['blog-app', 'shop-app'])('webpack agrees on %s, which exports the pipe', (name) => {
  const cwd = join(repository, 'examples', name);
  for (const config of agreed('webpack', [
    { cwd, mode: 'production' },
    { cwd, mode: 'development' },
  ]))
    expect(config.module.rules.length).toBeGreaterThan(0);
});

test("the dialect webpack reads Rspack's file by Rspack's rules", () => {
  const cwd = app({
    'rspack.config.js': { extends: ['./a.js', './b.js'] },
    'a.js': ECHO,
    'b.js': { name: 'b' },
  });
  const [ours] = answers('webpack', 'dialect', [{ cwd }]);
  expect([ours.name, ours]).toEqual(['a', ...answers('rspack', 'tool', [{ cwd }])]);
});

test('unlike for Rspack, a plain value in a base ends what weaker bases gave', () => {
  const cwd = app({
    'rspack.config.js': { extends: ['./a.js', './b.js'], entry: ['own'] },
    'a.js': { entry: 'a' },
    'b.js': { entry: ['b'] },
  });
  expect(['dialect', 'tool'].map((side) => answers('rspack', side, [{ cwd }])[0].entry)).toEqual([
    ['own'],
    ['b', 'own'],
  ]);
});

test('the choice of a tool knows every top-level key of webpack and Rspack', () => {
  const keys = inNode(
    app({}),
    `const { getNormalizedRspackOptions } = require('@rspack/core').config;
    return Object.keys({ ...require('webpack/schemas/WebpackOptions.json').properties, ...getNormalizedRspackOptions({}) });`,
  );
  expect(keys.filter((key) => !TRAITS.webpack.keys.includes(key))).toEqual(['extends']);
});

test('NODE_ENV is no mode, plugins are the very objects, and each base is a source', () => {
  const cwd = app({
    'plugin.js':
      'const plugin = { apply() {} }; plugin.self = plugin; module.exports = globalThis.plugin = plugin;',
    'base.js': `module.exports = { plugins: [require('./plugin')], devtool: 'eval' };`,
    'webpack.config.js': `module.exports = (_, { mode }) => ({ extends: './base.js', name: String(mode), devtool: false });`,
  });
  const seen = inNode(
    cwd,
    `const { config, explain } = kit.loadConfigSync(require('presetkit/dialects').webpack);
    return [config.name, 'mode' in config, config.plugins[0] === globalThis.plugin, explain('devtool').steps.map(({ source }) => source)];`,
    { env: { NODE_ENV: 'production' } },
  );
  expect(seen).toEqual(['undefined', false, true, ['base.js', 'webpack.config.js']]);
});
