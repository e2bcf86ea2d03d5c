import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLoader } from '@presetkit/loader';
import { rootMerge } from '@presetkit/merge-root';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { failure, installed } from '../../../test/support/project';
import { codes, load, repo, sourcesOf } from './support';

const cwd = repo();
const withVariables = (processEnv, options) => load({ cwd, processEnv, ...options });

describe('a value', () => {
  test.each([
    [true, 'FALSE', false],
    [false, ' yes ', true],
    [true, '0', false],
    [false, 'On', true],
    [1, '-1.5e3', -1500],
    [1, '007', 7],
    [1n, '9007199254740993', 9007199254740993n],
    ['s', '007', '007'],
    ['s', ' true ', ' true '],
    ['s', '[1]', '[1]'],
    ['s', '', ''],
    [null, '1', '1'],
    [['a'], 'b, c,', ['b', 'c']],
    [['a'], '1', ['1']],
    [[1], '2,3', [2, 3]],
    [[], '{a,b}/*.{js,ts},[xy].js', ['{a,b}/*.{js,ts}', '[xy].js']],
    [['a'], '', []],
    [[], '["a,b", 1]', ['a,b', 1]],
    [['a'], '{"$append": ["b"]}', ['a', 'b']],
    [{ a: 1, b: [1] }, '{"b": [2], "c": null}', { a: 1, b: [2], c: null }],
    [{ a: 1 }, '{"$replace": {}}', {}],
    [new Date(0), '2030-01-31', new Date('2030-01-31')],
  ])('over the default %p, %j is %p', (x, T_X, expected) => {
    expect(withVariables({ T_X }, { defaults: { x } }).config).toEqual({ x: expected });
  });

  test.each([
    [true, 'maybe', 'must be true or false, but is "maybe"'],
    [1, '', 'must be a number, but is empty'],
    ...['80px', '0x10', '1,5', 'Infinity', '1e999', '9007199254740993'].map((text) => [
      1,
      text,
      `must be a number, but is "${text}"`,
    ]),
    [new Date(0), '2030-02-31', 'must be a date such as 2030-01-31, but is "2030-02-31"'],
    [[], '[9007199254740993]', 'must be a list (a,b or a JSON array), but is "[9007199254740993]"'],
    [[1], '1,b', 'must be a number, but is "b"'],
    [[], '[a', 'must be a list (a,b or a JSON array), but is "[a"'],
    [{}, '[]', 'must be a JSON object, but is "[]"'],
  ])('case 27: over the default %j, %j is an error that names the variable', (x, T_X, text) => {
    expect(failure(() => withVariables({ T_X }, { defaults: { x } }))).toMatchObject({
      code: 'INVALID_CONFIG',
      summary: `The variable T_X ${text}`,
      via: ['env T_X'],
    });
  });

  test.each([
    [{ type: 'integer' }, '8', 8],
    [{ type: 'string' }, '8', '8'],
    [{ default: 1 }, '8', 8],
    [{}, '8', '8'],
    [{ type: ['string', 'number'] }, '8', 8],
    [{ type: ['string', 'number'] }, '08', '08'],
    [{ type: ['string', 'boolean'] }, 'False', false],
    [{ type: ['string', 'boolean'] }, 'no', 'no'],
    [{ type: ['number', 'null'] }, 'null', null],
    [{ enum: ['true', true] }, 'true', 'true'],
    [{ enum: ['off', 2] }, '2', 2],
    [{ anyOf: [{ const: 'all' }, { type: 'array' }] }, 'a,b', ['a', 'b']],
    [{ $ref: '#/definitions/numbers' }, '1,2', [1, 2]],
    [{ type: 'array', items: [{ type: 'string' }, { type: 'number' }] }, '1,2', ['1', 2]],
  ])('under the schema %j, %j is %j', (x, T_X, expected) => {
    const schema = {
      properties: { x },
      definitions: { numbers: { type: 'array', items: { type: 'number' } } },
    };
    expect(withVariables({ T_X }, { schema }).config).toEqual({ x: expected });
  });

  test.each([null, 'dir'])('keeps the type of a default that the file changed to %j', (x) => {
    expect(
      withVariables({ T_X: 'true' }, { defaults: { x: false }, cwd: repo({ '.trc.json': { x } }) })
        .config,
    ).toEqual({ x: true });
  });

  test('a secret is not shown in the error', () => {
    const options = { defaults: { pin: 1, db: { key: '' } }, secrets: ['pin', 'db.key'] };
    const messages = [{ T_PIN: 'hunter2' }, { T_DB: '{key: hunter2}' }].map(
      (set) => failure(() => withVariables(set, options)).summary,
    );
    expect(messages).toEqual([
      'The variable T_PIN must be a number',
      'The variable T_DB must be a JSON object',
    ]);
  });

  test('whatever the text, there is a value of the right type or our own error', () => {
    const defaults = { n: 1, b: true, l: [1], o: {} };
    const loader = createLoader({ name: 't', defaults, user: false });
    fc.assert(
      fc.property(
        fc.constantFrom('n', 'b', 'l', 'o'),
        fc.oneof(fc.string(), fc.json()),
        (key, text) => {
          let outcome;
          try {
            outcome = typeof loader.loadSync({
              cwd,
              processEnv: { [`T_${key.toUpperCase()}`]: text },
            }).config[key];
          } catch (error) {
            outcome = error.code;
          }
          expect([typeof defaults[key], 'INVALID_CONFIG']).toContain(outcome);
        },
      ),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe('a name', () => {
  test.each([
    ['poolSize', 'POOL_SIZE'],
    ['max-len', 'MAX_LEN'],
    ['snake_case', 'SNAKE_CASE'],
    ['apiURL', 'API_URL'],
    ['URLPath', 'URL_PATH'],
    ['userIDs', 'USER_IDS'],
    ['s3Bucket', 'S3_BUCKET'],
    ['@a/b.c', 'A_B_C'],
    ['größe', 'GRÖSSE'],
  ])('of the key %s is %s', (key, name) => {
    expect(
      withVariables({ [`T_DB__${name}`]: '2' }, { defaults: { db: { [key]: 1 } } }).config,
    ).toEqual({ db: { [key]: 2 } });
  });

  test("comes from Zod's structure, from jsonSchema, or from a preset", () => {
    const expected = { db: { poolSize: 5 } };
    const jsonSchema = { properties: { db: { properties: { poolSize: { type: 'number' } } } } };
    const all = [
      { schema: z.object({ db: z.object({ poolSize: z.number() }).optional() }) },
      { schema: v.object({ db: v.object({ poolSize: v.number() }) }), jsonSchema },
      {
        cwd: repo({ '.trc': 'presets: [a]', ...installed('t-preset-a', { db: { poolSize: 1 } }) }),
      },
    ];
    expect(all.map((options) => withVariables({ T_DB__POOL_SIZE: '5' }, options).config)).toEqual([
      expected,
      expected,
      expected,
    ]);
  });

  test('that is unknown is a warning with a suggestion, under a recursive schema too', () => {
    const schema = { properties: { poolSize: {}, child: { $ref: '#' } } };
    const result = withVariables(
      { T_POOLSIZE: '1', T_PRESETS: 'x', TOTHER: '1', T_CHILD__CHILD__POOL_SIZE: 'x' },
      { schema },
    );
    expect(result.config).toEqual({ child: { child: { poolSize: 'x' } } });
    expect(result.warnings.map(({ code, message }) => [code, message])).toEqual([
      [
        'UNKNOWN_VARIABLE',
        'T_POOLSIZE names no known key, and is ignored\nDid you mean "T_POOL_SIZE"?',
      ],
      ['UNKNOWN_VARIABLE', expect.stringContaining('T_PRESETS')],
    ]);
  });

  test('that fits two keys is an error', () => {
    const options = {
      defaults: { db: { poolSize: 1 }, dbPool: { size: 1 } },
      variables: { separator: '_' },
    };
    expect(failure(() => withVariables({ T_DB_POOL_SIZE: '2' }, options)).summary).toBe(
      'T_DB_POOL_SIZE could mean db.poolSize or dbPool.size',
    );
  });

  test.each([
    [{ prefix: 'APP' }, 2],
    [{ prefix: 'APP_', separator: '_' }, 3],
    [{ prefix: '' }, 4],
    [{ prefix: false, names: { PORT: 'server.port' } }, 5],
    [{ names: { PORT: 'server.port' } }, 1],
    [{ names: { T_SERVER__PORT: false } }, 0],
    [false, 0],
  ])('with the options %j', (variables, port) => {
    const set = {
      T_SERVER__PORT: '1',
      APP_SERVER__PORT: '2',
      APP_SERVER_PORT: '3',
      SERVER__PORT: '4',
      PORT: '5',
    };
    expect(
      withVariables(set, { variables, defaults: { server: { port: 0 } } }).config.server.port,
    ).toBe(port);
  });

  test('has the prefix of a tool with a scope and dashes', () => {
    expect(
      withVariables({ MY_TOOL_A: '2' }, { name: '@acme/my-tool', defaults: { a: 1 } }).config,
    ).toEqual({ a: 2 });
  });
});

describe('a write', () => {
  test.each([rootMerge, Object.assign, undefined])(
    'replaces a list and keeps its siblings, under the merger %p',
    (merger) => {
      const own = repo({ '.trc': 'db: { hosts: [a], user: u }' });
      const keys = { db: { process: 'deep' } };
      expect(withVariables({ T_DB__HOSTS: 'b' }, { cwd: own, merger, keys }).config).toEqual({
        db: { hosts: ['b'], user: 'u' },
      });
    },
  );

  test('of an object comes before one inside it, in whichever order they are set', () => {
    const entries = [
      ['T_DB__EXTRA', '2'],
      ['T_DB', '{"extra": 1}'],
    ];
    const configs = [entries, entries.toReversed()].map(
      (set) => withVariables(Object.fromEntries(set), { defaults: { db: {} } }).config,
    );
    expect(configs).toEqual([{ db: { extra: 2 } }, { db: { extra: 2 } }]);
  });

  test('to an item changes that item alone, and may add the next', () => {
    const own = repo({ '.trc': 's:\n- { host: a, port: 1 }\n- { host: a, port: 1 }' });
    const result = withVariables({ T_S__1__PORT: '2', T_S__2__PORT: '3' }, { cwd: own });
    expect(result.config.s).toEqual([{ host: 'a', port: 1 }, { host: 'a', port: 2 }, { port: 3 }]);
    expect(
      ['s[0].port', 's[1].host', 's[1].port'].map((path) => sourcesOf(result.explain(path))),
    ).toEqual([['.trc'], ['.trc'], ['.trc', 'env T_S__1__PORT']]);
    expect(failure(() => withVariables({ T_S__5__PORT: '2' }, { cwd: own })).summary).toBe(
      'The variable T_S__5__PORT sets item 5, but the next item of s would be 2',
    );
  });

  test("inside a schema's default keeps the rest of it", () => {
    const schema = z.object({
      tags: z.array(z.string()).default(['a', 'b', 'c']),
      db: z.object({ host: z.string(), port: z.number() }).default({ host: 'h', port: 1 }),
    });
    const { config, explain } = withVariables({ T_TAGS__1: 'x', T_DB__PORT: '9' }, { schema });
    expect([config, sourcesOf(explain('db.host'))]).toEqual([
      { tags: ['a', 'x', 'c'], db: { host: 'h', port: 9 } },
      ['schema'],
    ]);
  });

  test.each([
    ['a', 1],
    ['b', '1'],
  ])("takes its type from the union's branch %s", (type, v) => {
    const branches = [
      ['a', z.number()],
      ['b', z.string()],
    ].map(([tag, own]) => z.object({ type: z.literal(tag), v: own }));
    const schema = z.object({ s: z.discriminatedUnion('type', branches) });
    expect(withVariables({ T_S__V: '1' }, { schema, defaults: { s: { type } } }).config.s.v).toBe(
      v,
    );
  });

  test('of a secret is masked, though only `secrets` knows its path', () => {
    const result = withVariables(
      { T_S__1__PW: 'hunter2', T_DB: '{"pw": "hunter3"}' },
      {
        secrets: ['s[1].pw', 'db.pw', 'apiKey'],
        defaults: { s: [{ pw: 'a' }], db: null, 'dry-run': false },
        flags: { 'api-key': 'hunter4' },
      },
    );
    expect(result.config).toMatchObject({
      s: [{}, { pw: 'hunter2' }],
      db: { pw: 'hunter3' },
      apiKey: 'hunter4',
    });
    expect(JSON.stringify([result.masked(), result.explain('s')])).not.toContain('hunter');
  });

  test('reaches no prototype', () => {
    const result = withVariables(
      { T_O: '{"__proto__": {"x": 1}}', T_O__CONSTRUCTOR__PROTOTYPE__X: '1' },
      { defaults: { o: {} } },
    );
    expect([result.config, {}.x, codes(result)]).toEqual([
      { o: {} },
      undefined,
      ['UNSAFE_KEY', 'UNKNOWN_VARIABLE'],
    ]);
  });
});

describe('.env', () => {
  const defaults = { a: 0, s: '' };
  const read = (content, options) =>
    load({ cwd: repo({ '.env': content }), dotenv: true, defaults, ...options });

  test('is read only when asked for', () => {
    expect(read('T_A=1', { dotenv: undefined }).config.a).toBe(0);
  });

  test('lies under .env.ENV and the environment, and explain has its line', () => {
    const root = repo({
      '.trc': '',
      '.env': '# c\nT_A=1',
      '.env.test': 'T_A=2',
      '.env.other': 'T_A=9',
      'sub/.env': 'T_A=3',
    });
    const { explain, files } = load({
      cwd: join(root, 'sub'),
      dotenv: true,
      defaults,
      processEnv: { NODE_ENV: 'test', T_A: '4' },
    });
    expect(explain('a').steps.map(({ source, line, value }) => [source, line, value])).toEqual([
      ['defaults', undefined, 0],
      ['.env T_A', 2, 1],
      ['.env.test T_A', 1, 2],
      ['sub/.env T_A', 1, 3],
      ['env T_A', undefined, 4],
    ]);
    expect(files).toContain(join(root, '.env.test'));
  });

  test('may have other names, and a folder or a missing file is passed by', () => {
    const own = repo({ '.env/bin/python': '', 'a.env': 'T_A=1', 'b.env': 'T_A=2' });
    expect(load({ cwd: own, defaults, dotenv: ['.env', 'a.env', 'gone', 'b.env'] }).config.a).toBe(
      2,
    );
  });

  test('a key that is removed is gone, and process.env is never touched', () => {
    const own = repo({ '.env': 'T_A=1' });
    const loader = createLoader({ name: 't', defaults, dotenv: true, user: false });
    expect([loader.loadSync({ cwd: own }).config.a, process.env.T_A]).toEqual([1, undefined]);
    writeFileSync(join(own, '.env'), '');
    expect(loader.loadSync({ cwd: own }).config.a).toBe(0);
  });

  const clean = 'T_A=1\nT_S="é #\nx"\n';
  test.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    ['export, blanks and comments', '  export T_A = 1 # one\n\n#T_A=2\nT_S= "é #\\nx" # two'],
    ["other programs' lines", `set -a\nBARE\nKEY="x\nT_A=5\n"\nB=a#b\nB=c\nC='open\n${clean}T_A=1`],
  ])('with %s reads as a clean one', (_, content) => {
    expect(read(content).config).toEqual({ a: 1, s: 'é #\nx' });
  });

  test.each([
    ['T_A 1', 'expected T_A=value'],
    ['set T_A=1', 'expected T_A=value'],
    ['$env:T_A = 1', 'expected T_A=value'],
    ['T_S="open', 'not closed'],
    ['T_S=“x”', 'curly quotes'],
    ['T_S=pass#word', 'has a "#"'],
    ['T_S="C:\\new"', 'single quotes'],
    ['T_S=#fff', 'has a "#"'],
    ['T_A=2', 'Duplicate key "T_A"', 'T_A=1'],
    ['<<<<<<< HEAD', 'merge-conflict marker'],
    ['T_A=x', 'T_A must be a number'],
  ])('the line %j is an error with its number', (line, text, ...[first = '']) => {
    expect(failure(() => read(`${first}\n${line}`))).toMatchObject({
      line: 2,
      file: expect.stringMatching(/\.env$/),
      message: expect.stringContaining(text),
    });
  });

  test('a schema error names the variable and its line', () => {
    expect(
      failure(() => read('T_A=9', { schema: { properties: { a: { maximum: 5 } } } })).message,
    ).toContain('in   .env:1:1\n    from .env T_A');
  });
});
