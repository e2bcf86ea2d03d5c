import { join } from 'node:path';
import {
  createLoader,
  dictionarySource,
  envSource,
  fileSource,
  loadConfig,
  valueSource,
} from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import fc from 'fast-check';
import { z } from 'zod';
import { failure, installed } from '../../../test/support/project';
import { codes, load, repo, sourcesOf } from './support';

describe('a value that every source sets', () => {
  const schema = z.object({ database: z.object({ poolSize: z.number().max(10) }) });
  const SOURCES = [
    'defaults',
    'demo-preset-a',
    'demo.config.yaml',
    '.env DEMO_DATABASE__POOL_SIZE',
    'env DEMO_DATABASE__POOL_SIZE',
    'flag --database.pool-size',
  ];
  const loadWith = ([a, b, c, d, e, f]) =>
    load({
      name: 'demo',
      schema,
      dotenv: true,
      defaults: { database: { poolSize: a } },
      cwd: repo({
        ...installed('demo-preset-a', { database: { poolSize: b } }),
        'demo.config.yaml': `presets: [a]\n${c ? `database: { poolSize: ${c} }` : ''}`,
        '.env': d ? `DEMO_DATABASE__POOL_SIZE=${d}` : '',
      }),
      processEnv: { DEMO_DATABASE__POOL_SIZE: e?.toString() },
      flags: { 'database.pool-size': f?.toString() },
    });

  test('is explained from the defaults to the flag', () => {
    const { steps } = loadWith([1, 2, 3, 4, 5, 6]).explain('database.poolSize');
    expect(steps.map(({ source, value }) => [source, value])).toEqual(
      SOURCES.map((source, index) => [source, index + 1]),
    );
  });

  test.each(SOURCES.map((source, index) => [source, index]))('is blamed on %s', (source, index) => {
    const { issues, message } = failure(() => loadWith([...Array(index).fill(1), 99]));
    expect(issues).toMatchObject([{ path: ['database', 'poolSize'], source }]);
    expect(message).toContain(source);
  });
});

describe('defaults', () => {
  const defaults = { a: { l: ['d'], n: 1 }, other: ['d'] };
  const from = (files, options) => load({ cwd: repo(files), defaults, ...options });

  test.each([
    undefined,
    createDeepMerge({ arrays: 'prepend' }),
    (a, b) => ({ ...a, ...b, a: { ...a.a, ...b.a, l: [...(a.a?.l ?? []), ...(b.a?.l ?? [])] } }),
  ])('a list gives way to the first layer that sets it, and to that one alone (%#)', (merger) => {
    const { config, explain } = from(
      { '.trc': 'extends: ./p.yml\na: { l: [x] }', 'p.yml': 'a: { l: [x] }' },
      { merger },
    );
    expect(JSON.stringify(config)).toBe('{"a":{"l":["x","x"],"n":1},"other":["d"]}');
    expect(explain('a.l').steps.map(({ source, value }) => [source, value])).toEqual([
      ['defaults', ['d']],
      ['p.yml', ['x']],
      ['.trc', ['x', 'x']],
    ]);
  });

  test('a directive works on the default list, which is then a list like any other', () => {
    expect(
      from({ '.trc': 'extends: ./p.yml\na: { l: [y] }', 'p.yml': 'a: { l: { $append: [x] } }' })
        .config.a.l,
    ).toEqual(['d', 'x', 'y']);
  });

  test('a list gives way under keys.process too, and the defaults are not changed', () => {
    expect(
      from({ '.trc': 'other: x' }, { keys: { other: { process: 'append' } } }).config.other,
    ).toEqual(['x']);
    expect(defaults).toEqual({ a: { l: ['d'], n: 1 }, other: ['d'] });
  });

  test('their presets take orders from the config', () => {
    const files = {
      ...installed('t-preset-a', { a: 1 }),
      ...installed('t-preset-b', 'module.exports = ({ n }) => ({ n });'),
      't.config.js':
        'module.exports = () => ({ presets: [["a", false], ["c", false]], presetOptions: { b: { n: 2 } } });',
    };
    const result = from(files, { defaults: { presets: ['a', ['b', { n: 1 }]] } });
    expect([result.config, codes(result)]).toEqual([{ n: 2 }, ['UNMATCHED_PRESET']]);
  });

  test('they may be a function, and a config function sees them', () => {
    const files = { 't.config.js': 'module.exports = (_, { config }) => ({ copy: config.env });' };
    expect(from(files, { env: 'ci', defaults: (_, { env }) => ({ env }) }).config).toEqual({
      env: 'ci',
      copy: 'ci',
    });
  });
});

describe('sources', () => {
  test('are ordered by priority and name, however they are listed and whenever they answer', async () => {
    const cwd = repo({ '.trc': 'l: [file]' });
    const all = [
      ['low', -1],
      ['a', 30],
      ['b', 30],
      ['mid', 25],
      ['top', 99],
    ].map(([name, priority], index) => ({
      name,
      priority,
      load: () => new Promise((done) => setTimeout(done, index % 2, { l: [name] })),
    }));
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(all, { minLength: 5 }), async (sources) => {
        const { config } = await loadConfig({ name: 't', cwd, user: false, sources });
        expect(config.l).toEqual(['low', 'mid', 'file', 'a', 'b', 'top']);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('one has its say though the config lists its file, or it has the name of another layer', () => {
    const cwd = repo({ '.trc': 'extends: ./policy.yml\na: 5', 'policy.yml': 'a: 1' });
    const sources = [
      fileSource({ file: 'policy.yml', priority: 70 }),
      valueSource({ name: 'defaults', priority: 1, value: { b: 2 } }),
    ];
    expect(load({ cwd, defaults: { b: 1 }, sources }).config).toEqual({ a: 1, b: 2 });
  });

  test('one gets the lower config, and may give nothing', () => {
    const cwd = repo({ '.trc': 'url: x' });
    const source = { name: 's', priority: 35, load: jest.fn() };
    expect(load({ cwd, env: 'ci', sources: [source] }).config).toEqual({ url: 'x' });
    expect(source.load.mock.calls).toEqual([
      [{ cwd, project: cwd, env: 'ci', processEnv: {}, config: { url: 'x' } }],
    ]);
  });

  test.each([
    [() => JSON.parse('{'), 'LOAD_FAILED'],
    [async () => ({}), 'ASYNC_IN_SYNC'],
    [() => 'text', 'INVALID_CONFIG'],
  ])('a failing one is named (%#)', (given, code) => {
    expect(
      failure(() => load({ sources: [{ name: 'remote', priority: 1, load: given }] })),
    ).toMatchObject({ code, message: expect.stringContaining('remote') });
  });

  test('the ready ones give a value, a file, variables and a dictionary', async () => {
    const cwd = repo({
      'pyproject.toml': '[tool.t]\nextends = "./p.json"\ndb.poolSize = 3',
      'p.json': { db: { poolSize: 2 } },
    });
    const { explain } = await loadConfig({
      name: 't',
      cwd,
      user: false,
      processEnv: { OLD_DB_POOL_SIZE: '4' },
      sources: [
        dictionarySource({
          name: 'vault',
          priority: 4,
          values: async () =>
            new Map([
              ['db/poolSize', '5'],
              ['other', 'x'],
            ]),
          keyOf: (path) => path.join('/'),
        }),
        dictionarySource({ name: 'flat', priority: 5, values: { 'db.poolSize': 6 } }),
        envSource({ prefix: 'OLD', separator: '_', priority: 3 }),
        fileSource({ file: 'pyproject.toml', key: 'tool.t', priority: 2 }),
        fileSource({ file: 'gone.yml', optional: true, priority: 2 }),
        valueSource({ name: 'base', priority: 1, value: { db: { poolSize: 1 } } }),
      ],
    });
    expect(
      explain('db.poolSize').steps.map(({ source, line, value }) => [source, line, value]),
    ).toEqual([
      ['base', undefined, 1],
      ['p.json', 3, 2],
      ['pyproject.toml', 3, 3],
      ['env OLD_DB_POOL_SIZE', undefined, 4],
      ['vault db/poolSize', undefined, 5],
      ['flat db.poolSize', undefined, 6],
    ]);
  });

  test.each([
    [() => fileSource({ file: 'gone.yml', priority: 1 }), 'Cannot find the config file gone.yml'],
    [() => fileSource({ file: 'a.yml', key: 'x.y', priority: 1 }), 'a.yml has no key "x.y"'],
    [
      () => fileSource({ file: 'a.yml' }),
      'fileSource needs "priority" to be a number, not undefined',
    ],
    [
      () => dictionarySource({ name: 'd', priority: 1, values: () => [] }),
      'The source "d" must give an object or a Map, not a list',
    ],
    [
      () => dictionarySource({ name: 'd', priority: 1, values: { n: 'x' } }),
      'd n must be a number, but is "x"',
    ],
  ])('a ready one says what is wrong (%#)', (make, summary) => {
    const cwd = repo({ 'a.yml': 'n: 1' });
    expect(failure(() => load({ cwd, defaults: { n: 1 }, sources: [make()] })).summary).toBe(
      summary,
    );
  });
});

test('hooks run once for the layer of every source', () => {
  const loader = createLoader({ name: 't', user: false, defaults: { old: 1 } });
  loader.hooks.preprocess.tap('rename', ({ value: { old } }) => ({ fresh: old }));
  const { config, explain } = loader.loadSync({
    cwd: repo({ '.trc': 'old: 2' }),
    flags: { old: 3 },
  });
  expect([config, sourcesOf(explain('fresh')).length]).toEqual([{ fresh: 3 }, 3]);
});

test('loads at the same time do not interfere', async () => {
  const numbers = [...Array(20).keys()];
  const root = repo({
    ...installed(
      't-preset-a',
      'module.exports = async ({ n }) => { await new Promise((done) => setTimeout(done, n % 3)); return { l: [n] }; };',
    ),
    ...Object.fromEntries(numbers.map((n) => [`${n}/.trc`, `presets: [[a, { n: ${n} }]]`])),
  });
  const loader = createLoader({ name: 't', user: false, defaults: { l: ['d'], e: 0, f: 0 } });
  const loads = numbers.map((n) => {
    if (n === 10) loader.clearCache();
    return loader.load({
      cwd: join(root, String(n)),
      processEnv: { T_E: String(n) },
      flags: { f: n },
    });
  });
  expect((await Promise.all(loads)).map(({ config }) => config)).toEqual(
    numbers.map((n) => ({ l: [n], e: n, f: n })),
  );
});
