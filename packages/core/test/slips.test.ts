import { createEngine } from '@presetkit/core';
import { createDeepMerge } from '@presetkit/merge-deep';
import { karmaMerge } from '@presetkit/merge-karma';
import { rootMerge } from '@presetkit/merge-root';
import { webpackMerge } from '@presetkit/merge-webpack';
import { failure, installed, project } from '../../../test/support/project';

const FILES = {
  ...installed('t-preset-web', 'module.exports = ({ tls }) => ({ port: tls ? 443 : 80 });'),
  ...installed('t-preset-base', { list: ['alpha', 'beta'], port: 1, out: { a: [1] } }),
  ...installed('t-plugin-svg', 'module.exports = (options) => ({ small: options.minify });'),
  ...installed('ts-jest', {}),
  'base.yaml': 'a: 1',
};

function load(text, options = {}, files = {}) {
  const cwd = project({ ...FILES, ...files, 't.yaml': `# a config\n${text}` });
  return createEngine({ name: 't', ...options }).resolveSync('./t.yaml', { cwd });
}

const brief = ({ warnings }) =>
  warnings.map(({ code, line, message }) => [code, line, message.split('\n').at(-1)]);

describe('keys', () => {
  test.each([
    ['list: { $apend: [x] }', 'Did you mean "$append"?'],
    ['list: { $Prepend: [x] }', 'Did you mean "$prepend"?'],
    ['list: { $apend: x }', '$append takes a list, not a string.'],
    ['list: { $push: [x] }\npresets: [base]', 'Did you mean "$append"?'],
    ['list: { remove: [x] }\npresets: [base]', 'Did you mean "$remove"?'],
    [
      'port: { $apend: [x] }\npresets: [base]',
      '$append works on a list, and the value here is not one.',
    ],
    ['a: { b: { $delte: true } }', 'Did you mean "$delete"?'],
    ['a: { $repalce: 1 }', 'Did you mean "$replace"?'],
    ['presets: [[web, { a: { $apend: [x] } }]]', 'Did you mean "$append"?'],
    ['$production: { a: 1 }', 'Write $env: { production: { ... } }.'],
    ['$test: { a: 1 }', 'Write $env: { test: { ... } }.'],
    [
      '$meta: { name: x }',
      'Remove it, or make it a comment. A layer is known by its package or its file.',
    ],
    ['$import: base.yaml', 'Write extends: ["./base.yaml"].'],
    [
      '$import: [gone.yaml]',
      'Files to build on are listed under "extends", but not all of these can be found.',
    ],
    ['preset: web', 'Did you mean "presets"?'],
    ['Presets: [[web, { tls: true }]]', 'Did you mean "presets"?'],
    ['extend: ./base.yaml', 'Did you mean "extends"?'],
    ['$extends: [web]', 'Did you mean "extends"?'],
    ['plugin: [svg]', 'Did you mean "plugins"?'],
    ['presetOption: { web: { tls: true } }', 'Did you mean "presetOptions"?'],
    ['$override: [{ files: a }]', 'Did you mean "$overrides"?'],
    ['$envs: { test: { a: 1 } }', 'Did you mean "$env"?'],
  ])('%j gets a warning with its line', (text, hint) => {
    expect(brief(load(text))).toEqual([['SUSPECT_KEY', 2, hint]]);
  });

  test('the value is kept', () => {
    expect(load('preset: web\na: { $apend: [x] }').config).toEqual({
      preset: 'web',
      a: { $apend: ['x'] },
    });
  });

  test.each([
    ['$schema: x\n$id: x\n$comment: x\na: { $ref: x }\n$defs: { a: {} }'],
    [
      'q: [{ $match: { a: 1 } }, { $replaceRoot: {} }, { $push: [1] }, { $meta: textScore }, { $rename: {} }]',
    ],
    ['sass: { $space: 1, $path: x }\nb: { $remote: origin }\n$test: red\nc: { $depend: [a] }'],
    ['preset: ts-jest\nextend: { colors: {} }\nplugin: true\npresent: []\nextents: [[0, 1]]'],
    ['env: { test: { a: 1 } }\noverrides: [{ files: a }]'],
    ['preset: web', { schema: { properties: { preset: {} } } }],
    ['preset: ./base.yaml', { keys: { preset: {} } }],
    [
      'preset: ./base.yaml',
      { schema: { '~standard': { version: 1, validate: (value) => ({ value }) } } },
    ],
    ['preset: web', { presets: { key: 'preset' } }],
    ['preset: web\n$import: base.yaml', { presets: false }],
    ['preset: web\n$production: {}', { plain: true, merger: rootMerge }],
    ['a: { $apend: [x] }', { schema: { properties: { a: { properties: { $apend: {} } } } } }],
    ['a: { $apend: [x] }', { merger: rootMerge }],
  ])('%j gets none, with the options %j', (text, options = {}) => {
    expect(load(text, options).warnings).toEqual([]);
  });

  test.each(['schema', 'layerSchema'])('the error of a %s says what was meant', (option) => {
    const schema = { properties: { list: { type: 'array' } }, additionalProperties: false };
    const { message } = failure(() =>
      load('list: { $apend: [x] }\npreset: web', { [option]: schema }),
    );
    expect(message).toContain('Did you mean "$append"?');
    expect(message).toContain('Did you mean "presets"?');
  });

  test('a misspelt directive for the plugins is named in the error', () => {
    expect(failure(() => load('plugins: { $apend: [svg] }')).hint).toBe('Did you mean "$append"?');
  });

  test('a preset that is applied twice warns once', () => {
    const files = { 'p.cjs': 'module.exports = () => ({ $test: {} });' };
    expect(load('presets: [[./p, { a: 1 }], [./p, { a: 2 }]]', {}, files).warnings).toHaveLength(1);
  });
});

describe('entries', () => {
  const hint = (id) => `To pass them, put both in one list: ["${id}", { ... }].`;

  test.each([
    '({ tls = false, more = {} } = {}) => ({})',
    'async => ({ a: async.tls })',
    'function (options, context) { return { a: options?.tls }; }',
    '(o = {}) => { const { tls } = o; return {}; }',
    'Object.assign(() => ({}), { optionsSchema: { properties: { tls: {} } } })',
  ])('options beside the preset %s get a warning', (code) => {
    const result = load(
      'presets:\n- ./p\n- { tls: true }',
      {},
      { 'p.cjs': `module.exports = ${code};` },
    );
    expect(brief(result)).toEqual([['SUSPECT_ENTRY', 4, hint('./p')]]);
    expect(result.config.tls).toBe(true);
  });

  test('options beside a plugin get a warning', () => {
    expect(brief(load('plugins: [svg, { minify: true }]'))).toEqual([
      ['SUSPECT_ENTRY', 2, hint('svg')],
    ]);
  });

  test('the error for a missing option says where it is', () => {
    const code = `module.exports = Object.assign(() => ({}), { optionsSchema: { properties: { tls: {} }, required: ['tls'] } });`;
    const error = failure(() => load('presets: [./p, { tls: true }]', {}, { 'p.cjs': code }));
    expect(error.message).toContain(hint('./p'));
  });

  test.each([
    ['presets: [web, { port: 1 }]'],
    ['presets: [web, { tls: true, port: 1 }, {}]'],
    ['presets: [base, { tls: true }]'],
    ['presets: [[web, {}], { tls: true }]'],
    ['presets: [web, { tls: true }]', { schema: { properties: { tls: {} } } }],
    ['plugins: [svg, { name: own }]'],
  ])('%j is an inline entry, with the options %j', (text, options = {}) => {
    expect(load(text, options).warnings).toEqual([]);
  });

  test.each([
    ['plugins: [web]', 't-preset-web is a preset. Did you mean to list it under "presets"?'],
    [
      'plugins: [t-preset-web]',
      't-preset-web is a preset. Did you mean to list it under "presets"?',
    ],
    ['presets: [svg]', 't-plugin-svg is a plugin. Did you mean to list it under "plugins"?'],
  ])('%j is an error that names the other key', (text, expected) => {
    expect(failure(() => load(text))).toMatchObject({ line: 2, hint: expected });
  });

  test.each([
    ['plugins: [module:t-preset-web]', 'presets'],
    ['presets: [module:t-plugin-svg]', 'plugins'],
  ])('%j loads, with a warning', (text, key) => {
    expect(brief(load(text))).toEqual([
      ['SUSPECT_ENTRY', 2, `Did you mean to list it under "${key}"?`],
    ]);
  });
});

describe('a $remove that matches nothing', () => {
  test('gets one warning, which quotes no item', () => {
    const { warnings } = load('presets: [base]\nlist:\n  $remove:\n  - beta\n  - alpah\n  - x');
    expect(warnings.map(({ message }) => message)).toEqual([
      'Pattern 2 of $remove matches nothing in "list", and the same goes for 1 more\n  in   t.yaml:6:5\nDid you mean item 1 of the inherited list?',
    ]);
  });

  test.each([
    ['gone: { $remove: [x] }', {}],
    ['list: { $remove: [x] }', { keys: { list: { process: 'append' } } }],
    ['list: { $remove: [x] }', { merger: createDeepMerge({ rules: { list: { matchBy: 'id' } } }) }],
    ['list: { $remove: [x] }', { merger: createDeepMerge({ customizer: () => undefined }) }],
    ['presetOptions: { web: { a: { $remove: [x] } } }', {}],
    ['entry: { $remove: [x] }', { merger: webpackMerge }],
    ['module: { rules: [{ test: a, use: { $remove: [x] } }] }', { merger: webpackMerge }],
    ['files: { $remove: [x] }', { merger: karmaMerge }],
  ])('warns in %j, and not again when the key is explained', (text, options) => {
    const result = load(`presets: [base, web]\n${text}`, options);
    result.explain([]);
    expect(result.warnings.map(({ code, line }) => [code, line])).toEqual([['UNMATCHED_ITEM', 3]]);
  });

  test('patterns for one item, skipped patterns and a needless $delete get none', () => {
    const text = 'presets: [base]\nlist: { $remove: [beta, beta, false] }\ngone: { $delete: true }';
    expect(load(text).warnings).toEqual([]);
  });
});

test.each([
  [{ out: 'prepend' }, ['UNUSED_RULE']],
  [{ out: { matchBy: 'id' } }, ['UNUSED_RULE']],
  [{ out: 'append' }, []],
  [{ '*': 'prepend' }, []],
  [{ 'out.*': 'prepend' }, []],
])('where two objects meet, the rules %j warn of %j', (rules, codes) => {
  const { warnings } = load('presets: [base]\nout: { a: [2] }', {
    merger: createDeepMerge({ rules }),
  });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
