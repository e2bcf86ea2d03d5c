import { installed, project } from '../support/project';
import { cli } from './support';

const flat = (text) =>
  project({
    '.git': '',
    'eslint.config.js': text,
    ...installed(
      'team',
      "module.exports = { name: 'team/base', rules: { semi: 'error' }, plugins: { p: { meta: { name: 'p', version: '2' } } } };",
    ),
  });

test('of two items that give a rule one severity, the later wins', () => {
  const cwd = flat(
    "module.exports = [require('team'),\n{ name: 'own', rules: { semi: 'error' } }];",
  );
  expect(cli(cwd, 'explain rules.semi --file a.js').stdout.split('\n')).toEqual([
    'rules.semi = ["error"]',
    '  1. team/index.js:1            "error"   via eslint.config.js → team/base',
    '  2. eslint.config.js:2 (own)   "error"   wins, via eslint.config.js',
    '',
  ]);
});

test('a plugin is printed as its name, and the graph has the imported package', () => {
  const cwd = flat("module.exports = [require('team')];");
  expect([cli(cwd, 'print plugins.p').stdout, cli(cwd, 'graph').stdout]).toEqual([
    expect.stringContaining('[Plugin: p@2]'),
    'defaults\neslint.config.js\n│  imports team@1.0.0\n└─ team/base\n',
  ]);
});
