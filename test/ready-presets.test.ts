import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';
import { installed, link, repository } from './support/project';

const NAMES = readdirSync(join(repository, 'packages')).flatMap(
  (name) => /^preset-(.*)/.exec(name)?.[1] ?? [],
);
const errorOf = (files, call) =>
  inNode(projectWithPresetkit(files), `try { ${call} } catch (error) { return error.message; }`);

test.each(NAMES)('presetkit/presets/%s is its function, for require and for import', (name) => {
  const kinds = inNode(
    projectWithPresetkit(),
    `const preset = require('presetkit/presets/${name}');
    return [typeof preset, typeof preset.optionsSchema, (await import('presetkit/presets/${name}')).default === preset];`,
  );
  expect(kinds).toEqual(['function', 'object', true]);
});

test("the API client's wrappers are named exports", () => {
  expect(
    inNode(
      projectWithPresetkit(),
      "return typeof (await import('presetkit/presets/bivrost-api')).retry;",
    ),
  ).toBe('function');
});

test('an installed copy wins over the one in presetkit, which reads no other file of its own', () => {
  const resolved = (files) =>
    inNode(
      projectWithPresetkit(files),
      `const { config, layers, files } = kit.createEngine({ name: 't' }).resolveSync({ presets: ['@presetkit/webpack-production'] });
      return [config.mode, layers[0].source, files.length];`,
    );
  expect(resolved({})).toEqual(['production', '@presetkit/preset-webpack-production', 1]);
  expect(resolved(installed('@presetkit/preset-webpack-production', { mode: 'own' }))[0]).toBe(
    'own',
  );
});

test('a workspace package brings its own dependencies', () => {
  const files = Object.fromEntries(
    ['karma', 'webpack-index-templates'].map((name) => [
      `node_modules/@presetkit/preset-${name}`,
      link(join(repository, `packages/preset-${name}`)),
    ]),
  );
  const seen = inNode(
    projectWithPresetkit(files),
    `const { listenAddress, frameworks } = kit.presets()('@presetkit/karma')(kit.karmaMerge);
    const pages = ['a', 'b'].map((dest) => ['@presetkit/webpack-index-templates', { dest }]);
    const { plugins } = kit.presets()(...pages)(kit.createWebpackMerge({ unique: ['HtmlWebpackPlugin'] }));
    return [listenAddress, frameworks, plugins.map((plugin) => plugin.options.filename)];`,
  );
  expect(seen).toEqual(['127.0.0.1', ['mocha', 'webpack'], ['b']]);
});

test.each([
  ['karma', 'npm install --save-dev karma-mocha mocha karma-webpack webpack karma-chrome-launcher'],
  ['webpack-index-templates', 'npm install --save-dev html-webpack-plugin'],
  ['webpack-prod', 'The ready presets are: @presetkit/bivrost-api, @presetkit/karma, '],
])('@presetkit/%s without what it needs says: %s', (name, text) => {
  expect(errorOf({}, `kit.presets()('@presetkit/${name}')()`)).toContain(text);
});

test.each([
  ['webpack-production', 'sourceMap: true', 'sourceMap: is not a known key'],
  ['webpack-development', 'port: "80"', 'port: must be an integer, but is "80"'],
  ['webpack-index-templates', 'dest: ""', 'dest: must NOT have fewer than 1 characters'],
  ['karma', 'coverage: { lines: 200 }', 'coverage.lines: must be <= 100, but is 200'],
  ['bivrost-api', 'fetch: {}', 'fetch: has a value that is not allowed here'],
])('a bad option of %s names the preset, the option and the file', (name, option, text) => {
  const files = installed(
    'preset-team',
    `module.exports = {\n  presets: [['@presetkit/${name}', { ${option} }]],\n};`,
  );
  const [summary, issue, place] = errorOf(files, "kit.presets()('team')()").split('\n');
  expect([summary, issue, place]).toEqual([
    `The options of "@presetkit/preset-${name}" are not valid`,
    expect.stringContaining(text),
    expect.stringContaining('node_modules/preset-team/index.js:2:'),
  ]);
});

test.each([
  "kit.presets()(['@presetkit/webpack-production', { sourcemap: true }])()",
  "const pipe = kit.presets(); pipe.hooks.configuration('@presetkit/webpack-production', { sourcemap: true }); pipe('@presetkit/webpack-production')()",
])('a bad option that a pipe gives names the file with the call: %s', (call) => {
  expect(errorOf({}, call)).toContain('sourcemap: is not a known key\n    in   run.cjs\n');
});
