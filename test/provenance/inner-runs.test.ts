// A config that presetkit made keeps its history in the run that imports it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../cli/support';
import { inNode, projectWithPresetkit } from '../support/node';
import { installed, link, repository, write } from '../support/project';

const PRESETS = installed(
  'preset-css',
  'module.exports = {\n  mode: "none",\n  module: { rules: [\n    { test: /x/ }] } };',
);
const piped = (kit = 'presetkit') => `const { presets, webpackMerge } = require('${kit}');
const made = presets()(
  'css',
  { devtool: 'eval', module: { rules: [{ test: /y/ }] } },
  ['unused', false],
)(webpackMerge);
`;
const HELPERS = `const short = (file) => file?.slice(process.cwd().length + 1);
  const steps = (path) => result.explain(path).steps.map(({ source, file, line, via }) => [[...via, source].join(' > '), short(file), line]);`;
const outer = (cwd, body, load = "kit.createEngine().resolve('./c.cjs')", env = {}) =>
  inNode(cwd, `const result = await ${load}; ${HELPERS} ${body}`, { env });
const CSS = 'node_modules/preset-css/index.js';

test.each(['presetkit', 'other-copy'])(
  'steps, graph, warnings and files of a pipe of %s',
  (kit) => {
    const cwd = projectWithPresetkit({
      ...PRESETS,
      'c.cjs': `${piped(kit)}module.exports = made;`,
    });
    if (kit === 'other-copy') {
      cpSync(join(repository, 'dist'), join(cwd, 'node_modules/other-copy/dist'), {
        recursive: true,
        filter: (path) => !path.endsWith('dist/types'),
      });
      write(cwd, {
        'node_modules/other-copy/package.json': { main: 'dist/index.js' },
        'node_modules/other-copy/node_modules': link(join(repository, 'node_modules')),
      });
    }
    const body = `return [steps('module.rules'), steps('devtool'), result.graph()[0].children.map(({ id, source }) => [id, source]),
    result.warnings.map(({ code }) => code), result.files.map(short).includes('${CSS}')];`;
    expect(outer(cwd, body)).toEqual([
      [
        ['c.cjs > preset-css', CSS, 3],
        ['c.cjs > inline preset #2', 'c.cjs', 4],
      ],
      [['c.cjs > inline preset #2', 'c.cjs', 4]],
      [
        [1, 'preset-css'],
        [2, 'inline preset #2'],
      ],
      ['UNMATCHED_PRESET'],
      true,
    ]);
  },
);

test('what is changed afterwards is a further step, and a list item keeps its own history', () => {
  const text = `${piped()}made.mode = 'production';\nmade.module.rules.unshift({ test: /z/ });\nmodule.exports = made;`;
  const body = "return ['mode', 'module.rules[0]', 'module.rules[1].test'].map(steps);";
  expect(outer(projectWithPresetkit({ ...PRESETS, 'c.cjs': text }), body)).toEqual([
    [
      ['c.cjs > preset-css', CSS, 2],
      ['c.cjs', 'c.cjs', 7],
    ],
    [['c.cjs', 'c.cjs', 8]],
    [['c.cjs > preset-css', CSS, 4]],
  ]);
});

test('an object of it keeps its history in a spread, and so does what an engine made', () => {
  const text = `const { config } = require('presetkit').createEngine().resolveSync('./b.yml');\nmodule.exports = { ...config, more: 1 };`;
  const cwd = projectWithPresetkit({ 'b.yml': 'db:\n  port: 1', 'c.cjs': text });
  expect(outer(cwd, "return steps('db.port');")).toEqual([['c.cjs > b.yml', 'b.yml', 2]]);
});

test('its secrets stay masked in its steps', () => {
  const text =
    "module.exports = require('presetkit').createEngine({ secrets: ['token'] }).resolveSync({ token: 'hunter22' }).config;";
  const body = "return result.explain('token').steps.map(({ wrote }) => wrote === 'hunter22');";
  expect(outer(projectWithPresetkit({ 'c.cjs': text }), body)).toEqual([false]);
});

test.each([
  ['with the cache', {}],
  ['without it', { PRESETKIT_DISABLE_CACHE: '1' }],
])(
  "Karma's config.set takes a history, and gives lines to literals and direct writes, %s",
  (_, env) => {
    const cwd = projectWithPresetkit({
      ...PRESETS,
      'base.js':
        'module.exports = (config) => {\n  config.set({ colors: true, logLevel: config.LOG_WARN });\n};',
      'karma.conf.js': `${piped()}module.exports = function (config) {\n  require('./base')(config);\n  config.set(made);\n  config.set({ port: 1, basePath: __dirname });\n  config.autoWatch = false;\n};`,
    });
    const body =
      "return ['mode', 'logLevel', 'basePath', 'autoWatch'].map((path) => steps(path).at(-1).slice(1));";
    expect(outer(cwd, body, "kit.loadConfig(require('presetkit/dialects').karma)", env)).toEqual([
      [CSS, 2],
      ['base.js', 2],
      ['karma.conf.js', 10],
      ['karma.conf.js', 11],
    ]);
  },
);

test('an object in a call of the pipe has the line of its caller, whom presetkit has not loaded', () => {
  const cwd = projectWithPresetkit({
    'b.cjs': 'exports.b = 1;',
    'c.cjs':
      "const pipe = require('presetkit').presets();\npipe({ a: 1 })();\nmodule.exports = pipe(\n  { a: 1 },\n  require('./b.cjs'),\n).result();",
  });
  expect(outer(cwd, "return ['a', 'b'].flatMap(steps);", "require('./c.cjs')")).toEqual([
    ['inline preset #1', 'c.cjs', 4],
    ['inline preset #2', 'b.cjs', 1],
  ]);
});

test("the commands see into a webpack config that exports the pipe's result, beside a tsconfig", () => {
  const cwd = projectWithPresetkit({
    ...PRESETS,
    ...installed('html-plugin', 'module.exports = class {};'),
    '.git': '',
    'tsconfig.json': { compilerOptions: { strict: true } },
    'webpack.config.js': `${piped().replace("  ['unused', false],\n", '')}require('html-plugin');\nmodule.exports = () => made;`,
  });
  expect(cli(cwd, 'explain module.rules').stdout).toMatch(
    /1\. preset-css\/index.js:3 .*\n +2\. webpack.config.js:4 /,
  );
  expect(cli(cwd, 'graph --dialect webpack').stdout).toMatch(
    /^webpack.config.js\n│ {2}imports html-plugin@1.0.0\n[^]*├─ preset-css@1.0.0\n/,
  );
});
