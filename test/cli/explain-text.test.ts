import { projectWithPresetkit } from '../support/node';
import { installed } from '../support/project';
import { cli } from './support';

const explained = (files, args) =>
  cli(projectWithPresetkit({ '.git': '', ...files }), `explain ${args}`).stdout;

test.each([
  ['', 'via karma.conf.js (item 1)'],
  ['config.set({ colors: false });', 'via karma.conf.js (item 2)'],
])('the route to a Karma preset after %j names the config once', (before, route) => {
  const files = {
    ...installed('preset-a', 'exports.port = 1;'),
    'karma.conf.js': `const { karmaMerge, presets } = require('presetkit');
      module.exports = (config) => { ${before} config.set(presets()('a')(karmaMerge)); };`,
  };
  expect(explained(files, 'port --dialect karma')).toBe(
    `port = 1\n  1. preset-a/index.js:1   1   wins, ${route}\n`,
  );
});

test("the route through a config's block names the config once", () => {
  const files = {
    ...installed('t-preset-a', 'exports.port = 1;'),
    't.config.json': { $env: { ci: { presets: ['a'] } } },
  };
  expect(explained(files, 'port --name t --env ci')).toBe(
    'port = 1\n  1. t-preset-a/index.js:1   1   wins, via t.config.json ($env.ci)\n',
  );
});

test('a path that is too long loses its start, and keeps the name of its loader', () => {
  const store = 'node_modules/.pnpm/style-loader@4.0.0_webpack@5.100.0/node_modules';
  const local = `loaders/${'x'.repeat(40)}.js`;
  const files = {
    [`${store}/style-loader/index.js`]: '',
    'webpack.config.js': `const use = [require.resolve('./${store}/style-loader'), __dirname + '/${local}', '/short/node_modules/a'];
      module.exports = { module: { rules: [{ use }] } };`,
  };
  const valuesAt = (path) =>
    explained(files, `module.rules.0.${path} --dialect webpack`).split('\n')[1].split('   ')[1];
  expect(['use', 'use.1', 'use.2'].map(valuesAt)).toEqual([
    '["…/style-loader/index.js", "…/loaders/xxxxxxxxxxxxxxxxxxxx…',
    `"…/${local}"`,
    '"/short/node_modules/a"',
  ]);
});
