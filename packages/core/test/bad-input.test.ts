import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import { failure, installed, project } from '../../../test/support/project';

const refusal = (files, input, options = {}) =>
  failure(() =>
    createEngine({ name: 't', ...options }).resolveSync(input, { cwd: project(files) }),
  );

test.each([
  ['presets: [7]', 'A preset entry cannot be a number'],
  ['presets: [true]', 'A preset entry cannot be true'],
  ['presets: [""]', 'The id of a preset is empty'],
  ['presets: [[]]', 'must start with an id or a function'],
  ['presets: [[a, b]]', 'take away the inner brackets'],
  ['presets: [[a, {}, 1]]', 'The instance name of preset "a" must be a string'],
  ['presets: [[a, {}, b, c]]', 'has 4 items'],
  ['presets: { a: {} }', '"presets" must be a list of presets or one id, not an object'],
  ['presets: { $append: [a] }', "Directives don't apply here"],
  ['presets: [[./data, { x: 1 }]]', 'takes no options, because it is not a function'],
  ['presetOptions: { a: false }', 'list ["a", false]'],
  ['presetOptions: [a]', 'Expected an object of options by preset id'],
  ['plugins: 1', '"plugins" must be a list of plugins'],
  ['$env: production', '$env must be an object'],
  ['$env: { production: 1 }', 'A block of $env must be an object'],
  ['$overrides: { files: a }', '$overrides must be a list'],
  ['$overrides: [{ file: a }]', 'Did you mean "files"?'],
  ['$overrides: [{ files: [1] }]', '"files" must be a glob'],
  ['$replace: {}', '$replace must stand under the key'],
])('%s is refused with its file, line and chain', (text, message) => {
  const error = refusal({ 'a.yaml': `x: 1\n${text}\n`, 'data.json': {} }, { presets: ['./a'] });
  expect(error).toBeInstanceOf(PresetkitError);
  expect(error).toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringContaining(message),
    line: 2,
    via: ['inline config', 'a.yaml'],
  });
});

test.each([
  [
    '\nthrow new Error("boom");',
    'LOAD_FAILED',
    'Cannot load node_modules/t-preset-a/index.js: boom',
    2,
  ],
  ['throw "text";', 'LOAD_FAILED', 'index.js: text', undefined],
  [
    'module.exports = () => {\n\n  null.x;\n};',
    'LOAD_FAILED',
    'Preset "t-preset-a" failed: Cannot read',
    3,
  ],
  ['require("gone");', 'LOAD_FAILED', "Cannot find module 'gone'", 1],
  [
    'module.exports = { get x() { throw new Error("boom"); } };',
    'LOAD_FAILED',
    'Reading t-preset-a failed: boom',
    1,
  ],
  ['module.exports = {\n  a: ,\n};', 'PARSE_FAILED', 'Syntax error: Unexpected token', 2],
  ['module.exports = {\n<<<<<<< HEAD\n};', 'PARSE_FAILED', 'merge-conflict marker', 2],
  ['const config = { a: 1 };', 'LOAD_FAILED', 'Preset "t-preset-a" exports nothing', undefined],
  [
    'export const config = { a: 1 };',
    'LOAD_FAILED',
    'has no default export, only config',
    undefined,
  ],
  ['module.exports = () => {};', 'INVALID_CONFIG', 'gave undefined and no value', undefined],
  ['module.exports = null;', 'INVALID_CONFIG', 'gave null and no value', undefined],
  ['module.exports = "text";', 'INVALID_CONFIG', 'but this one is a string', undefined],
  ['module.exports = new Map();', 'INVALID_CONFIG', 'an instance of Map', undefined],
  ['const o = {};\no.self = o;\nmodule.exports = { o };', 'INVALID_CONFIG', 'at   o.self', 2],
])('a preset that is %j fails with its file and chain', (content, code, message, line) => {
  const error = refusal(
    { ...installed('t-preset-a', content), 'app.json': { presets: ['a'] } },
    './app.json',
  );
  expect(error).toMatchObject({
    code,
    message: expect.stringContaining(message),
    file: expect.stringMatching(/t-preset-a.index.js$/),
    via: ['app.json', 't-preset-a'],
  });
  expect(error.line).toBe(line);
});

test.each([
  [{ preset: {} }, 'createEngine has no option "preset"\nDid you mean "presets"?'],
  [{ presets: { prefx: 'a' } }, 'Did you mean "prefix"?'],
  [{ limits: { layer: 1 } }, 'Did you mean "layers"?'],
  [{ merger: 'deep' }, '"merger" of createEngine must be a function, not a string'],
  [{ keys: { a: { process: 'apend' } } }, 'Did you mean "append"?'],
  [{ keys: { plugins: { process: 'append' } } }, 'would never run'],
  [{ use: [() => {}] }, 'a list of { name, apply }'],
  [null, 'takes an object of options'],
])('the engine options %j are refused', (options, message) => {
  expect(failure(() => createEngine(options))).toMatchObject({
    code: 'INVALID_OPTIONS',
    message: expect.stringContaining(message),
  });
});

test('wrong arguments to resolve are refused, and the async form rejects', async () => {
  await expect(createEngine().resolve()).rejects.toThrow(
    'resolve takes a config, a function that returns one, or a preset id, not undefined',
  );
  await expect(createEngine().resolve({}, { fileName: 'a' })).rejects.toThrow(
    'Did you mean "filename"?',
  );
  expect(() => createEngine().resolveSync({}).explain()).toThrow('explain takes a key path');
});

test('__proto__ is left out with a warning, under any merger', () => {
  const naive = (a, b) =>
    Object.keys(b).reduce(
      (to, key) => (
        (to[key] = typeof b[key] === 'object' ? naive(to[key] ?? {}, b[key]) : b[key]),
        to
      ),
      a,
    );
  const cwd = project({ 'a.json': '{ "ok": 1,\n "__proto__": { "bad": 1 } }' });
  const { config, warnings } = createEngine({ merger: naive }).resolveSync('./a.json', { cwd });
  expect([config.ok, config.bad, {}.bad]).toEqual([1, undefined, undefined]);
  expect(warnings).toMatchObject([{ code: 'UNSAFE_KEY', line: 2 }]);
});

describe('allowCode: false', () => {
  const RUNS = 'require("node:fs").writeFileSync(__dirname + "/ran", "");';

  test.each([{ presets: ['./code.js'] }, { presets: ['./code.TS'] }, { plugins: ['./code.js'] }])(
    '%j is refused unrun, anywhere in the graph',
    (inner) => {
      const cwd = project({ 'a.json': inner, 'code.js': RUNS, 'code.TS': RUNS });
      expect(
        failure(() =>
          createEngine({ allowCode: false }).resolveSync({ presets: ['./a'] }, { cwd }),
        ),
      ).toMatchObject({ code: 'CODE_NOT_ALLOWED', category: 'permission' });
      expect(require('node:fs').existsSync(join(cwd, 'ran'))).toBe(false);
    },
  );
});

describe('limits', () => {
  const nest = (depth) => (depth === 0 ? 1 : { a: nest(depth - 1) });
  const endless = ({ n = 0 }) => ({ presets: [[endless, { n: n + 1 }]] });
  const doubling = (depth) =>
    Array.from({ length: depth }).reduce((inner) => ({ a: inner, b: inner }), {});

  test.each(
    [
      ['fileBytes', { 'a.json': '{ "a": "0123456789" }' }, './a.json', { fileBytes: 10 }],
      ['fileBytes', { 'a.js': 'module.exports = {};' }, './a.js', { fileBytes: 10 }],
      ['valueDepth', { 'a.json': nest(257) }, './a.json'],
      ['valueDepth', { 'a.yaml': `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}` }, './a.yaml'],
      ['valueDepth', { 'a.toml': `a = ${'['.repeat(20_000)}${']'.repeat(20_000)}` }, './a.toml'],
      [
        'valueDepth',
        { 'a.json': `//\n{"a": ${'['.repeat(50_000)}${']'.repeat(50_000)}}` },
        './a.json',
      ],
      ['presetDepth', {}, endless],
      ['layers', {}, { presets: Array.from({ length: 10_000 }, () => ({})) }],
      ['objects', {}, doubling(40), { objects: 1000 }],
      [
        'yamlAliases',
        { 'a.yaml': 'a: &a [1]\nb: [*a, *a, *a, *a]' },
        './a.yaml',
        { yamlAliases: 2 },
      ],
    ].map(([limit, files, input, limits = {}]) => [limit, files, input, limits]),
  )('%s is enforced and named (%#)', (limit, files, input, limits) => {
    const error = refusal(files, input, { limits });
    expect([error.code, error.summary]).toEqual([
      'LIMIT_EXCEEDED',
      expect.stringContaining(`(limits.${limit})`),
    ]);
    if (typeof input === 'string') expect(error.file).toContain(input.slice(1));
  });

  test('what is at a limit passes', () => {
    const chain = Array.from({ length: 256 }).reduce((inner) => ({ presets: [inner] }), nest(256));
    expect(createEngine().resolveSync(chain).config).toEqual(nest(256));
  });

  test('a pipe is refused, and not waited for', () => {
    const cwd = project();
    execFileSync('mkfifo', [join(cwd, 'a.json')]);
    expect(() => createEngine().resolveSync('./a.json', { cwd })).toThrow('not a regular file');
  });
});
