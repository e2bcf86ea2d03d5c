import { functionalMerge } from '@presetkit/merge-functional';
import { z } from 'zod';
import { failure, installed } from '../../../test/support/project';
import { codes, load, repo, sourcesOf } from './support';

const defaults = {
  database: { poolSize: 1, user: 'u' },
  targets: ['a', 'b'],
  ports: [1],
  rules: { 'no-var': 1 },
};
const withFlags = (flags, options) => load({ defaults, flags, ...options });

test.each([
  { database: { poolSize: 5 } },
  { database: { 'pool-size': '5' } },
  { 'database.poolSize': '5' },
  { 'database.pool-size': '5' },
  { 'database.pool-size': 5, database: { poolSize: 5 }, _: ['x'], $0: 't' },
])('%j sets one key', (flags) => {
  const { config, explain } = withFlags(flags);
  expect(config).toEqual({ ...defaults, database: { poolSize: 5, user: 'u' } });
  expect(sourcesOf(explain('database.poolSize'))).toEqual([
    'defaults',
    'flag --database.pool-size',
  ]);
});

test.each([
  [{ 'database-pool-size': '5' }, { database: { poolSize: 5, user: 'u' } }],
  [{ databasePoolSize: '5' }, { database: { poolSize: 5, user: 'u' } }],
  [{ targets: 'b' }, { targets: ['b'] }],
  [
    { targets: ['c,d'], ports: ['2', 3] },
    { targets: ['c,d'], ports: [2, 3] },
  ],
  [
    { 'targets[1]': 'x', 'ports.1': '2' },
    { targets: ['a', 'x'], ports: [1, 2] },
  ],
  [{ targets: { $prepend: ['z'] } }, { targets: ['z', 'a', 'b'] }],
  [
    { 'dry-run': true, database: null },
    { dryRun: true, database: null },
  ],
  [
    { 'rules.no-eval': 'x', rules: { noVar: '2', 'a.b': 1 } },
    { rules: { 'no-var': 2, 'no-eval': 'x', 'a.b': 1 } },
  ],
])('case 28: %j gives %j', (flags, changed) => {
  expect(withFlags(flags).config).toEqual({ ...defaults, ...changed });
});

test('a known key with dots is one key, and two spellings of a new key are one', () => {
  const flags = { 'hosts.a.com.n': '2', 'out-dir': 'x', outDir: 'x' };
  expect(
    load({ defaults: { hosts: { 'a.com': { n: 1 } }, 'dry-run': true }, flags }).config,
  ).toEqual({ hosts: { 'a.com': { n: 2 } }, 'dry-run': true, 'out-dir': 'x' });
});

test('the keys of a record stay as they are typed', () => {
  const schema = z.object({ limits: z.record(z.string(), z.number()) });
  expect(load({ schema, flags: { 'limits.max-len': '8' } }).config).toEqual({
    limits: { 'max-len': 8 },
  });
});

test('case 29: a flag that nobody typed leaves the file its say', () => {
  const cwd = repo({ '.trc': 'port: 90' });
  expect(
    load({ cwd, defaults: { port: 80 }, flags: { port: undefined, db: { x: undefined } } }).config,
  ).toEqual({ port: 90 });
});

test('a flag may list presets, and replaces the plugins', () => {
  const cwd = repo({
    '.trc': 'plugins: [p]',
    ...installed('t-preset-a', { a: 1 }),
    ...installed('t-plugin-p', { id: 'p' }),
    ...installed('t-plugin-q', { id: 'q' }),
  });
  expect(load({ cwd, flags: { presets: 'a', plugins: ['q'] } }).config).toEqual({
    a: 1,
    plugins: [{ id: 'q' }],
  });
});

test.each([
  [{ 'database.pool-size': 'x' }, 'The flag --database.pool-size must be a number, but is "x"'],
  [{ 'targets.x': '1' }, 'The flag --targets.x sets the key "x", but targets is a list'],
  [
    { ['a.'.repeat(5000) + 'a']: 1 },
    'A value is nested more than 256 levels deep (limits.valueDepth)',
  ],
])('a bad flag is named (%#)', (flags, summary) => {
  expect(failure(() => withFlags(flags)).summary).toBe(summary);
});

test('flags that contain themselves, or a config that is a function, are errors', () => {
  const flags = {};
  flags.self = flags;
  expect(failure(() => withFlags(flags)).summary).toContain('contains itself');
  const options = { merger: functionalMerge, defaults: () => () => 1, flags: { a: 1 } };
  expect(failure(() => load(options)).summary).toBe(
    'flag --a sets a key, but the config is a function',
  );
});

test('no flag reaches a prototype', () => {
  const result = load({ flags: { '__proto__.x': 1, 'constructor.prototype.x': 1 } });
  expect([{}.x, Object.keys(result.config), codes(result)]).toEqual([
    undefined,
    ['constructor'],
    ['UNSAFE_KEY'],
  ]);
});

describe('INI values', () => {
  test('take the types of the schema, the defaults and the presets of the file', () => {
    const cwd = repo({
      '.trc':
        'extends = ./base.json\nport = 80\non = YES\nname = true\nzip = 007\nlist[] = 1\nfree = 1\n[db]\nsize = 2\n[$env.ci]\nport = 81',
      'base.json': { db: { size: 1 } },
    });
    const schema = {
      properties: { port: { type: 'number' }, list: { items: { type: 'number' } } },
    };
    const { config, explain } = load({
      cwd,
      env: 'ci',
      schema,
      defaults: { on: false, name: '', zip: '' },
    });
    expect(config).toEqual({
      on: true,
      name: 'true',
      zip: '007',
      db: { size: 2 },
      port: 81,
      list: [1],
      free: '1',
    });
    expect(explain('db.size').steps[1]).toMatchObject({ source: '.trc', line: 9, wrote: 2 });
  });

  test('are typed before layerSchema sees them, in a preset too', () => {
    const cwd = repo({ '.trc': 'extends: ./a.ini', 'a.ini': 'port = 80' });
    expect(
      load({ cwd, defaults: { port: 1 }, layerSchema: z.object({ port: z.number().optional() }) })
        .config,
    ).toEqual({ port: 80 });
  });

  test('one that does not fit is an error with its line', () => {
    const cwd = repo({ '.trc': '; c\n[db]\nsize = big' });
    expect(failure(() => load({ cwd, defaults: { db: { size: 1 } } }))).toMatchObject({
      summary: '"db.size" must be a number, but is "big"',
      line: 3,
    });
  });

  test('a key in another case gets one warning', () => {
    const { warnings } = load({
      cwd: repo({ '.trc': 'sort = 1\nPOOL_SIZE = 2' }),
      defaults: { port: 1, poolSize: 1 },
    });
    expect(warnings).toMatchObject([
      {
        code: 'UNKNOWN_KEY',
        line: 2,
        message: expect.stringContaining('"POOL_SIZE" is not the key "poolSize"'),
      },
    ]);
  });

  test('the strings of other formats stay strings', () => {
    expect(load({ cwd: repo({ '.trc': 'port: "80"' }), defaults: { port: 1 } }).config).toEqual({
      port: '80',
    });
  });
});
