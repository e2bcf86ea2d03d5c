import { createEngine, presets } from '@presetkit/core';
import { createStore } from '@presetkit/live';
import { loadConfig } from '@presetkit/loader';
import { rootMerge } from '@presetkit/merge-root';
import { webpackMerge } from '@presetkit/merge-webpack';
import * as v from 'valibot';
import { z } from 'zod';
import { failure, installed } from '../../../test/support/project';
import { codes, load, repo } from './support';

const CACHE = {
  type: 'object',
  default: {},
  additionalProperties: false,
  properties: {
    size: { $ref: '#/definitions/size' },
    tags: { type: 'array', items: { type: 'string' }, default: ['base'] },
    token: { type: 'string', writeOnly: true },
  },
  definitions: { size: { type: 'integer', default: 10 } },
};
const STRICT = {
  additionalProperties: false,
  properties: { port: { type: 'integer' }, plugins: true },
};
const owner = (configSchema, value = {}) => Object.assign(() => value, { configSchema });
const moduleOf = (configSchema) =>
  `module.exports = (options, { api, config }) => { api?.push(config.cache); return {}; };
  module.exports.configSchema = ${JSON.stringify(configSchema)};`;
const withPackages = (files) =>
  repo({
    ...installed('t-plugin-cache', moduleOf({ cache: CACHE })),
    ...installed('t-preset-cache', moduleOf({ cache: CACHE })),
    ...files,
  });
const loadYaml = (text, options = {}, files = {}) =>
  load({ schema: STRICT, cwd: withPackages({ 't.config.yaml': text, ...files }), ...options });

describe.each(['plugins', 'presets'])('a key that one of the %s owns', (list) => {
  const listed = `${list}: [cache]\n`;

  test("has its defaults, and is kept from the tool's schemas", () => {
    const { config } = loadYaml(`${listed}cache: { size: 1 }`, { layerSchema: STRICT });
    expect(config.cache).toEqual({ size: 1, tags: ['base'] });
    expect(loadYaml(listed).config.cache).toEqual({ size: 10, tags: ['base'] });
  });

  test("is refused with its line and a hint, in one error with the tool's keys", () => {
    const { issues } = failure(() => loadYaml(`${listed}cahce: 1\ncache:\n  sise: 1`));
    expect(issues.map(({ path, line, hint }) => [path, line, hint])).toEqual([
      [['cahce'], 2, 'Did you mean "cache"?'],
      [['cache', 'sise'], 4, 'Did you mean "size"?'],
    ]);
  });

  test('has variables, flags and secrets', () => {
    const result = loadYaml(listed, {
      processEnv: { T_CACHE__SIZE: '5', T_CACHE__TOKEN: '12345678' },
      flags: { 'cache.tags': 'a,b' },
    });
    expect(result.config.cache).toEqual({ size: 5, token: '12345678', tags: ['a', 'b'] });
    expect(JSON.stringify([result.masked(), result.explain('cache')])).not.toContain('12345678');
  });

  test('gives a directive its default', () => {
    const result = loadYaml(`${listed}cache: { tags: { $append: [mine] } }`);
    expect([result.config.cache.tags, codes(result)]).toEqual([['base', 'mine'], []]);
  });

  test('warns of a directive that comes before its owner', () => {
    const files = { 'early.yaml': 'cache:\n  tags: { $append: [mine] }', 'late.yaml': listed };
    const { warnings } = loadYaml('presets: [./early.yaml, ./late.yaml]', {}, files);
    expect(warnings.map(({ code, line }) => [code, line])).toEqual([['MISSED_DEFAULT', 2]]);
  });

  test('types an INI file, also one that comes before its owner', () => {
    const files = {
      'own.ini': `${list}[]=cache\n[cache]\nsize=5`,
      'early.ini': '[cache]\nsize=6\ntoken=007',
      'late.yaml': listed,
    };
    expect(loadYaml('presets: [./own.ini]', {}, files).config.cache.size).toBe(5);
    expect(loadYaml('presets: [./early.ini, ./late.yaml]', {}, files).config.cache).toEqual({
      size: 6,
      token: '007',
      tags: ['base'],
    });
  });

  test('has no owner once that is switched off', () => {
    const [off, files] = [
      `extends: [./base.yaml]\n${list}: [[cache, false]]\n`,
      { 'base.yaml': `${listed}port: { $replace: 1 }` },
    ];
    expect(loadYaml(off, {}, files).config.cache).toBeUndefined();
    for (const options of [{}, { schema: undefined, layerSchema: STRICT }])
      expect(failure(() => loadYaml(`${off}cache: {}`, options, files)).issues).toMatchObject([
        { path: ['cache'], line: 3, message: 'is not a known key' },
      ]);
  });

  test('has one owner if that is listed twice', () => {
    const { config } = loadYaml(`${list}: [[cache, { a: 1 }, one], [cache, { a: 2 }, two]]`);
    expect(config.cache.size).toBe(10);
  });

  test('is known to an async load and to a store', async () => {
    const cwd = withPackages({ 't.config.yaml': listed });
    const options = { name: 't', cwd, user: false, schema: STRICT };
    const processEnv = { T_CACHE__SIZE: '5' };
    expect((await loadConfig({ ...options, processEnv })).config.cache.size).toBe(5);
    const store = createStore({ ...options, processEnv });
    await store.reload();
    expect(store.get('cache.size')).toBe(5);
    await store.close();
  });
});

test('a factory is called once, after the variables', () => {
  const api = [];
  loadYaml('plugins: [cache]', { api, processEnv: { T_CACHE__SIZE: '5' } });
  expect(api).toEqual([{ size: 5 }]);
});

test('a plugin that cannot be loaded does no harm if a flag takes it away', () => {
  const files = installed('t-plugin-broken', 'throw new Error("broken");');
  const flags = { plugins: [] };
  expect(loadYaml('plugins: [broken]', { flags }, files).plugins).toEqual([]);
  expect(failure(() => loadYaml('plugins: [broken]', {}, files)).code).toBe('LOAD_FAILED');
});

test.each([
  ['presets: [cache]\nplugins: [cache]', {}, 'preset "t-preset-cache" and plugin "t-plugin-cache"'],
  [
    '\nplugins: [cache]',
    { schema: z.object({ cache: z.any() }) },
    'the tool\'s schema and plugin "t-plugin-cache"',
  ],
])('two owners of a key are an error that names both', (text, options, both) => {
  expect(failure(() => loadYaml(text, options))).toMatchObject({
    summary: `The key "cache" has two owners: ${both}`,
    line: 2,
  });
});

test('a plugin may take the key of one that it replaces', () => {
  const files = installed('t-plugin-other', moduleOf({ cache: { default: 'other' } }));
  const defaults = { plugins: ['cache'], port: { $replace: 1 } };
  const { config } = loadYaml('plugins: [other, [cache, false]]', { defaults }, files);
  expect(config.cache).toBe('other');
});

test("one run's owners are not the next run's", () => {
  const engine = createEngine({ schema: STRICT });
  const config = { level: 1 };
  expect(engine.resolveSync({ ...config, presets: [owner({ level: {} })] }).config).toEqual(config);
  expect(failure(() => engine.resolveSync(config)).issues[0].path).toEqual(['level']);
});

test.each([
  ['Zod', z.number().default(1), z.string().transform(Number)],
  ['Valibot', v.optional(v.number(), 1), v.pipe(v.string(), v.transform(Number))],
])('a key may have a schema of %s', (_, level, size) => {
  const defaults = { presets: [owner({ level, size })] };
  const options = { defaults, schema: v.strictObject({}) };
  expect(load({ ...options, processEnv: { T_SIZE: '2' } }).config).toEqual({ level: 1, size: 2 });
  expect(load({ ...options, flags: { size: '2', level: '3' } }).config.level).toBe(3);
  expect(failure(() => load(options)).issues.map(({ path }) => path)).toEqual([['size']]);
});

test("a reference sees an owned key's default", () => {
  const config = { presets: [owner({ cache: CACHE })], port: '${cache.size}' };
  expect(createEngine({ references: true }).resolveSync(config).config.port).toBe(10);
});

test('a deprecated key gets one warning in each layer, before its owner or after it', () => {
  const schema = { properties: { old: { deprecated: true } } };
  const config = { presets: [owner({ level: { deprecated: true } }, { level: 1 })], level: 2 };
  const result = createEngine({ schema }).resolveSync(config);
  expect(codes(result)).toEqual(['DEPRECATED_KEY', 'DEPRECATED_KEY']);
});

test('an async schema is waited for', async () => {
  const level = z.number().refine(async (value) => value > 1, 'is too low');
  const resolving = createEngine().resolve({ presets: [owner({ level })], level: 1 });
  await expect(resolving).rejects.toMatchObject({ issues: [{ message: 'is too low' }] });
});

test.each([rootMerge, webpackMerge, (a, b) => ({ ...a, ...b })])(
  'keys are owned under any merger of objects',
  (merger) => {
    const preset = owner({ level: { default: 1 }, size: { type: 'integer' } }, { size: 2 });
    expect(presets()(preset)(merger)).toEqual({ level: 1, size: 2 });
    expect(failure(() => presets()(preset, { size: 'x' })(merger)).path).toEqual(['size']);
  },
);

test.each([
  [z.object({ a: z.number() }), 'must be an object of schemas by key'],
  [{ type: 'object' }, 'The key "type" in the configSchema of "inline preset #1" must be a JSON'],
  [{ a: { size: { type: 'integer' } } }, 'it checks nothing'],
  [{ presets: {} }, 'two owners: presetkit itself and preset "inline preset #1"'],
])('a wrong configSchema is refused', (configSchema, words) => {
  const resolve = () => createEngine().resolveSync({ presets: [owner(configSchema)] });
  expect(failure(resolve).message).toContain(words);
});
