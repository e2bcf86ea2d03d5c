import { join } from 'node:path';
import { failure } from '../../../test/support/project';
import { codes, load, repo } from './support';

describe('an INI key with dots', () => {
  const defaults = { db: { port: 1, host: 'h', tags: ['a'] }, 'a.b': 1, a: { b: 1 } };
  const read = (text, options = { defaults }) =>
    load({ cwd: repo({ '.trc.ini': text }), ...options });

  test('sets the path that the tool knows, with its type and its line', () => {
    const { config, explain } = read('\ndb.port = 5432\ndb.tags.$append[] = b\n[db]\nhost = x');
    expect(config.db).toEqual({ port: 5432, host: 'x', tags: ['a', 'b'] });
    const lines = ['db.port', 'db.tags[1]', 'db.host'].map(
      (path) => explain(path).steps.at(-1).line,
    );
    expect(lines).toEqual([2, 3, 5]);
    expect(failure(() => read('\ndb.port = many'))).toMatchObject({
      line: 2,
      path: ['db', 'port'],
    });
  });

  test('stays one key if the tool knows that key, or no such path', () => {
    expect(read('a.b = 2\ndb.other = 3').config).toEqual({
      ...defaults,
      'a.b': 2,
      'db.other': '3',
    });
  });

  test("leads through a schema's record, whose own keys may have dots", () => {
    const servers = { additionalProperties: { properties: { port: { type: 'number' } } } };
    const options = { schema: { properties: { servers, hosts: { type: 'object' } } } };
    expect(
      read('servers.a.port = 1\n[servers]\nb.port = 2\n[hosts]\na.test = x', options).config,
    ).toEqual({
      servers: { a: { port: 1 }, b: { port: 2 } },
      hosts: { 'a.test': 'x' },
    });
  });

  test('is known from a preset of the same file, and works in a block', () => {
    const cwd = repo({
      '.trc.ini': 'presets = ./p.json\ndb.port = 2\n[$env.test]\ndb.port = 3',
      'p.json': { db: { port: 1 } },
    });
    const { steps } = load({ cwd, env: 'test' }).explain('db.port');
    expect(steps.slice(1).map(({ value, line }) => [value, line])).toEqual([
      [2, 2],
      [3, 4],
    ]);
  });

  test('gives way, with a warning, to a section that sets the same path', () => {
    const result = read('db.port = 2\n[db]\nport = 3');
    expect([result.config.db.port, codes(result)]).toEqual([3, ['UNKNOWN_KEY']]);
  });
});

describe('a variable', () => {
  const number = { properties: { n: { type: 'number' } } };

  test.each([
    [{ dependencies: { a: number } }, 8],
    [{ properties: { n: {} }, patternProperties: { '^\\p{L}$': { type: 'number' } } }, 8],
    [{ propertyNames: { enum: ['n'] }, additionalProperties: { type: 'number' } }, 8],
    [{ allOf: [{ properties: { n: {} } }], unevaluatedProperties: { type: 'number' } }, '8'],
    [{ properties: { n: {} }, not: number }, '8'],
    [{ $ref: 'other.json' }, 8],
  ])('under %j is %j', (schema, n) => {
    const schemas = { 'other.json': number };
    expect(load({ schema, schemas, processEnv: { T_N: '8' } }).config).toEqual({ n });
  });

  test("finds the paths of a schema's default in the project, as `defaults` has them", () => {
    const root = repo({ '.trc': '', 'sub/x': '' });
    const schema = {
      properties: { out: { default: { dir: './dist', n: 1 } }, l: { default: ['a'] } },
    };
    const processEnv = { T_OUT__N: '2', T_L: '{"$append":["b"]}' };
    expect(load({ cwd: join(root, 'sub'), schema, paths: ['out.dir'], processEnv }).config).toEqual(
      {
        out: { dir: join(root, 'dist'), n: 2 },
        l: ['a', 'b'],
      },
    );
  });

  test('gets a hint under a schema that has millions of paths', () => {
    const names = Array.from({ length: 12 }, (_, at) => `d${at}`);
    const properties = Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }]));
    const $defs = Object.fromEntries(names.map((name) => [name, { properties }]));
    const schema = { properties: { port: {}, tree: { $ref: '#/$defs/d0' } }, $defs };
    expect(load({ schema, processEnv: { T_PROT: '1' } }).warnings[0].message).toContain(
      'Did you mean "T_PORT"?',
    );
  });
});
