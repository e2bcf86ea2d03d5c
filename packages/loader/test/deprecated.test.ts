import { z } from 'zod';
import { load, repo } from './support';

const said = ({ warnings }) =>
  warnings.map(({ code, line, message }) => [code, line, message.split('\n')[0]]);

test('a deprecated key keeps its value, and gets the advice at its line', () => {
  const cwd = repo({
    't.config.yaml': 'a: 1\nl:\n  $append:\n    - old: 2\ngone: { $delete: true }',
  });
  const deprecated = { a: 'Use "b".', 'l.*.old': '', gone: '' };
  const result = load({ cwd, deprecated, defaults: { a: 0, gone: 0 } });
  expect(result.config).toEqual({ a: 1, l: [{ old: 2 }] });
  expect(said(result)).toEqual([
    ['DEPRECATED_KEY', 1, '"a" is deprecated'],
    ['DEPRECATED_KEY', 4, '"l[0].old" is deprecated'],
  ]);
  expect(result.warnings[0].message).toContain('Use "b".');
});

test.each([
  ['JSON Schema', { properties: { a: { $ref: '#/$defs/a' } }, $defs: { a: { deprecated: true } } }],
  ['Zod', z.object({ a: z.number().meta({ deprecated: true }).default(0) })],
])('%s can mark a key, and its default is not warned of', (_, schema) => {
  const cwd = repo({ 't.config.yaml': '\na: 1' });
  expect(said(load({ cwd, schema }))).toEqual([['DEPRECATED_KEY', 2, '"a" is deprecated']]);
  expect(said(load({ schema }))).toEqual([]);
});

test('one form of a key can be deprecated alone', () => {
  const a = { anyOf: [{ type: 'string', deprecated: true }, { type: 'object' }] };
  const count = (text) =>
    load({ cwd: repo({ 't.config.yaml': text }), schema: { properties: { a } } }).warnings.length;
  expect([count('a: x'), count('a: {}')]).toEqual([1, 0]);
});

test('a preset can deprecate an option, and warn of its own accord', () => {
  const cwd = repo({
    't.config.yaml': 'presets:\n  - - web\n    - ssl: true\n',
    'node_modules/t-preset-web/package.json': { name: 't-preset-web', version: '2.1.0' },
    'node_modules/t-preset-web/index.js': `module.exports = (_, { warn }) => (warn('Move on'), {});
      module.exports.optionsSchema = { properties: { ssl: { deprecated: true } } };`,
  });
  expect(said(load({ cwd }))).toEqual([
    ['DEPRECATED_KEY', 3, 'The option "ssl" of "t-preset-web" is deprecated'],
    ['CUSTOM', undefined, 'Move on (in t-preset-web@2.1.0)'],
  ]);
});

test('a hook warns at the line of a key, or names the key if it has none', () => {
  const apply = ({ hooks }) => {
    hooks.validate.tap('x', ({ warn }) => warn('Too low', 'port'));
    hooks.postProcess.tap('x', ({ warn }) => warn('Still low', ['port']));
  };
  const result = load({ cwd: repo({ 't.config.yaml': '\nport: 1' }), use: [{ name: 'x', apply }] });
  expect(said(result)).toEqual([
    ['CUSTOM', 2, 'Too low'],
    ['CUSTOM', undefined, 'port: Still low'],
  ]);
});
