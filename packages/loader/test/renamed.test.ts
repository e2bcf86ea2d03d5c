import { createEngine } from '@presetkit/core';
import { rootMerge } from '@presetkit/merge-root';
import { codes, load, repo } from './support';

const resolve = (renamed, config, options = {}) =>
  createEngine({ renamed, ...options }).resolveSync(config);
const summaries = ({ warnings }) => warnings.map(({ message }) => message.split('\n')[0]);

describe('a renamed key', () => {
  test.each([
    ['beside itself', { a: 'b' }, { x: 1, a: 2, y: 3 }, { x: 1, b: 2, y: 3 }],
    ['into an object', { a: 'o.a' }, { a: 1, o: { b: 2 } }, { o: { b: 2, a: 1 } }],
    ['out of an object', { 'o.p.a': 'a' }, { o: { p: { a: 1 } } }, { a: 1 }],
    [
      'below its own name',
      { s: 's.host', p: 's.port' },
      { p: 1, s: 'h' },
      { s: { host: 'h', port: 1 } },
    ],
    ['not again below its own name', { s: 's.host' }, { s: { host: 'h' } }, { s: { host: 'h' } }],
    [
      'over its object',
      { 'l.level': 'l', 'l.file': 'f' },
      { l: { level: 1, file: 2 } },
      { l: 1, f: 2 },
    ],
    [
      'over its object, key by key',
      { 'b.c': 'b' },
      { b: { c: { x: 1 }, y: 2 } },
      { b: { y: 2, x: 1 } },
    ],
    ['along a chain', { b: 'c', a: 'b' }, { a: 1 }, { c: 1 }],
    [
      'out of a renamed object',
      { db: 'd', 'db.p': 'd.q' },
      { db: { p: 1, u: 2 } },
      { d: { q: 1, u: 2 } },
    ],
    [
      'in each item',
      { 'l.*.a': 'l.*.b' },
      { l: [{ a: 1 }, { b: 2 }, 3] },
      { l: [{ b: 1 }, { b: 2 }, 3] },
    ],
    [
      'in each value',
      { 'm.*': 'm.*.v' },
      { m: { x: 1, y: { v: 2 } } },
      { m: { x: { v: 1 }, y: { v: 2 } } },
    ],
    [
      'with its directive',
      { a: 'b' },
      { presets: [{ b: [1] }], a: { $prepend: [0] } },
      { b: [0, 1] },
    ],
    [
      'inside $replace',
      { 'o.a': 'o.b' },
      { presets: [{ o: { c: 1 } }], o: { $replace: { a: 2 } } },
      { o: { b: 2 } },
    ],
    [
      'inside $patch',
      { 'l.*.a': 'l.*.b' },
      { presets: [{ l: [{ a: 1 }] }], l: { $patch: { match: { a: 1 }, set: { a: 2 } } } },
      { l: [{ b: 2 }] },
    ],
  ])('moves %s', (_, renamed, config, expected) => {
    const given = JSON.stringify(config);
    expect(JSON.stringify(resolve(renamed, config).config)).toBe(JSON.stringify(expected));
    expect(JSON.stringify(config)).toBe(given);
  });

  test('moves before hooks and any merger, also in an async run', async () => {
    const seen = [];
    const keys = { b: { preprocess: ({ value }) => void seen.push(value) } };
    const engine = createEngine({ renamed: { a: 'b' }, merger: rootMerge, keys });
    const { config } = await engine.resolve({ presets: [async () => ({ b: 1 })], a: 2 });
    expect([config, seen]).toEqual([{ b: 2 }, [2, 1]]);
  });

  test.each([
    [{ a: 'b' }, { a: 1, b: 1 }, '"a" has been renamed to "b", and both are set'],
    [{ a: 'c', b: 'c' }, { a: 1, b: 2 }, '"b" has been renamed to "c", and "a" sets that too'],
    [{ a: 'o.a' }, { a: 1, o: 2 }, '"a" has been renamed to "o.a", but "o" is not an object here'],
    [
      { 'l.a': 'l' },
      { l: { a: 1, b: 2 } },
      '"l.a" has been renamed to "l", which has other keys here',
    ],
  ])('is an error where its new place is taken: %j', (renamed, config, message) => {
    expect(() => resolve(renamed, config)).toThrow(message);
  });

  test.each([
    [{ a: 'b', b: 'c', c: 'a' }, 'leads in a circle: a → b → c → a'],
    [{ a: 'a' }, 'they are the same'],
    [{ 'a.*.x': 'b.*.x' }, 'a * or an index may stand only'],
    [{ use: 'presets' }, 'the engine reads "presets" itself'],
    [{ a: 1 }, 'an object of new key paths'],
  ])('cannot be %j', (renamed, message) => {
    expect(() => createEngine({ renamed })).toThrow(message);
  });

  test('is warned of and explained at its own line, in presets and blocks too', () => {
    const cwd = repo({
      't.config.yaml': 'presets: [web]\n$env:\n  dev:\n    listen: 3\nport: 2\n',
      'node_modules/t-preset-web/package.json': { name: 't-preset-web', version: '2.1.0' },
      'node_modules/t-preset-web/index.js': 'module.exports = {\n  x: 0,\n  port: 1,\n};',
    });
    const result = load({ cwd, env: 'dev', renamed: { listen: 'port', port: 'server.port' } });
    expect(result.config).toEqual({ x: 0, server: { port: 3 } });
    expect(summaries(result)).toEqual([
      '"port" has been renamed to "server.port"',
      '"port" has been renamed to "server.port" (in t-preset-web@2.1.0)',
      '"listen" has been renamed to "server.port"',
    ]);
    expect(result.warnings.map(({ line }) => line)).toEqual([5, 3, 4]);
    const { steps } = result.explain('server.port');
    expect(steps.map(({ line, renamedFrom }) => [line, renamedFrom])).toEqual([
      [3, 'port'],
      [5, 'port'],
      [4, 'listen'],
    ]);
    expect(result.explain('server').steps.map(({ line }) => line)).toEqual([3, 5, 4]);
  });

  test('is found by a reference to its old name', () => {
    const { config } = resolve(
      { dir: 'out' },
      { dir: 'a', maps: '${dir}/m' },
      { references: true },
    );
    expect(config).toEqual({ out: 'a', maps: 'a/m' });
  });

  test('is a path and a secret as its new name is, also in a block that does not apply', () => {
    const cwd = repo({
      't.config.yaml':
        'dir: ./x\npw: hunter2-one\nurl: u:hunter2-two@h\n$env: { p: { pw: hunter2-two } }',
    });
    const renamed = { dir: 'out', pw: 'db.password' };
    const result = load({ cwd, renamed, paths: ['out'], secrets: ['db.password'] });
    expect(result.config.out).toBe(`${cwd}/x`);
    expect(JSON.stringify([result.masked(), result.explain('')])).not.toContain('hunter2');
  });
});

describe('an old name in text', () => {
  const tool = {
    renamed: {
      port: 'http.port',
      db: 'database',
      'db.n': 'size',
      log_level: 'logLevel',
      max: 'max.jobs',
    },
    defaults: {
      http: { port: 1 },
      database: { pool: 1, tags: ['a'] },
      size: 1,
      logLevel: 1,
      max: { jobs: 1 },
    },
  };

  test('has the type of the new key in a variable', () => {
    const processEnv = {
      T_PORT: '2',
      T_DB__POOL: '3',
      T_DB__N: '4',
      T_MAX: '5',
      T_DB__TAGS__0: 'b',
    };
    const result = load({ ...tool, processEnv: { ...processEnv, T_LOG_LEVEL: '6' } });
    expect(result.config).toEqual({
      http: { port: 2 },
      database: { pool: 3, tags: ['b'] },
      size: 4,
      logLevel: 6,
      max: { jobs: 5 },
    });
    expect(codes(result)).toEqual(Array(5).fill('RENAMED_KEY'));
    expect(result.explain('http.port').steps.at(-1).source).toBe('env T_PORT');
  });

  test('has it in a flag and in INI', () => {
    const cwd = repo({ '.trc': 'max = 5\ndb.n = 4\nport = 2\n' });
    const result = load({ ...tool, cwd, flags: { 'db-pool': '3' } });
    expect(result.config).toMatchObject({
      http: { port: 2 },
      database: { pool: 3 },
      size: 4,
      max: { jobs: 5 },
    });
    expect(result.explain('size').steps.at(-1).line).toBe(2);
  });

  test('gives way to the new name, whichever sorts first', () => {
    const processEnv = { T_PORT: '2', T_HTTP__PORT: '3', T_DB__N: '4', T_SIZE: '5' };
    const result = load({ ...tool, processEnv });
    expect(result.config).toMatchObject({ http: { port: 3 }, size: 5 });
    expect(codes(result)).toEqual(['RENAMED_KEY', 'RENAMED_KEY']);
  });
});
