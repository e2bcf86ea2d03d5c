import { join } from 'node:path';
import { inspect } from 'node:util';
import { createEngine, definePreset } from '@presetkit/core';
import { opaque } from '@presetkit/merge-deep';
import * as v from 'valibot';
import { z } from 'zod';
import { failure, project } from '../../../test/support/project';

const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});
const jsonSchema = object({
  port: { type: 'number', default: 80 },
  hosts: { type: 'array', items: { type: 'string' } },
  db: object({ poolSize: { type: 'number' } }),
});
const SCHEMAS = {
  'JSON Schema': jsonSchema,
  Zod: z.strictObject({
    port: z.number().default(80),
    hosts: z.array(z.string()).optional(),
    db: z.strictObject({ poolSize: z.number() }).optional(),
  }),
  Valibot: v.strictObject({
    port: v.optional(v.number(), 80),
    hosts: v.optional(v.array(v.string())),
    db: v.optional(v.strictObject({ poolSize: v.number() })),
  }),
};

describe.each(Object.entries(SCHEMAS))('%s', (_, schema) => {
  const engine = createEngine({ schema });

  test('defaults are applied, and explained', () => {
    const { config, explain } = engine.resolveSync({});
    expect([config, explain('port').steps]).toEqual([
      { port: 80 },
      [{ source: 'schema', via: [], wrote: 80, value: 80 }],
    ]);
  });

  test('each bad value is blamed on the layer and line that set it', () => {
    const cwd = project({
      'a.yaml': 'hosts:\n  - ok\n  - 7\nport: 1\n',
      'app.yaml': 'presets: ./a\nhosts:\n  $prepend: [first]\nport: many\n',
    });
    const error = failure(() => engine.resolveSync('./app.yaml', { cwd }));
    expect(error.code).toBe('INVALID_CONFIG');
    expect(error.issues).toMatchObject([
      { path: ['port'], source: 'app.yaml', file: join(cwd, 'app.yaml'), line: 4 },
      {
        path: ['hosts', 2],
        source: 'a.yaml',
        file: join(cwd, 'a.yaml'),
        line: 3,
        via: ['app.yaml'],
      },
    ]);
  });

  test('an unknown key gets did-you-mean', () => {
    const cwd = project({ 'a.json': { db: { poolsize: 1 } } });
    expect(failure(() => engine.resolveSync('./a.json', { cwd })).message).toContain(
      'db.poolsize: is not a known key\n    in   a.json:3:5\n    Did you mean "poolSize"?',
    );
  });
});

test('jsonSchema gives a structure to a schema that has none', () => {
  expect(() =>
    createEngine({ schema: SCHEMAS.Valibot, jsonSchema }).resolveSync({ hots: [] }),
  ).toThrow('Did you mean "hosts"?');
});

test('a misspelt key that the schema would drop in silence is a warning', () => {
  const { config, warnings } = createEngine({
    schema: z.object({ port: z.number().optional() }),
  }).resolveSync({ prot: 1, unrelated: 2 });
  expect([config, warnings]).toMatchObject([
    {},
    [{ code: 'UNKNOWN_KEY', message: expect.stringContaining('Did you mean "port"?') }],
  ]);
});

test.each([
  [
    { $schema: 'http://json-schema.org/draft-07/schema#', items: [{ type: 'string' }] },
    [1],
    'must be a string, but is 1',
  ],
  [
    { $schema: 'https://json-schema.org/draft/2020-12/schema', prefixItems: [{ type: 'string' }] },
    [1],
    'must be a string, but is 1',
  ],
  [{ prefixItems: [{ type: 'string' }] }, [1], 'must be a string, but is 1'],
  [{ type: 'string', format: 'email' }, 'nobody', 'must match format "email", but is "nobody"'],
  [
    { type: 'string', enum: ['debug', 'info'] },
    'inof',
    'must be "debug" or "info", but is "inof"\n    from inline config\n    Did you mean "info"?',
  ],
  [{ anyOf: [{ type: 'string' }, { const: false }] }, 1, 'must be false or a string, but is 1'],
  [
    { anyOf: [{ type: 'string' }, object({ n: { type: 'number' } })] },
    { n: 'x' },
    'valid\n  k.n: must be a number',
  ],
  [{ required: ['n'] }, {}, 'k.n: is required\n    from inline config'],
])('JSON Schema %j refuses %j', ({ $schema, ...k }, value, message) => {
  const error = failure(() =>
    createEngine({ schema: { $schema, properties: { k } } }).resolveSync({ k: value }),
  );
  expect([error.message, error.issues.length]).toEqual([expect.stringContaining(message), 1]);
});

test("a JSON Schema that is itself wrong is the tool's fault", () => {
  expect(failure(() => createEngine({ schema: { type: 'objekt' } }).resolveSync({})).code).toBe(
    'INVALID_OPTIONS',
  );
});

test('an async schema needs an async run', async () => {
  const engine = createEngine({
    schema: z.object({ n: z.number().transform(async (n) => n + 1) }),
  });
  expect((await engine.resolve({ n: 1 })).config).toEqual({ n: 2 });
  expect(failure(() => engine.resolveSync({ n: 1 })).code).toBe('ASYNC_IN_SYNC');
});

test.each([
  ['JSON Schema', { properties: { k: { properties: { b: { default: 2 } } } } }],
  ['Zod', z.object({ k: z.object({ a: z.number() }) })],
])('%s neither copies nor changes what is kept by reference', (_, schema) => {
  const k = opaque({ a: 1, extra: true });
  expect(createEngine({ schema }).resolveSync({ k }).config.k).toBe(k);
  expect(k).toEqual({ a: 1, extra: true });
});

describe('layerSchema', () => {
  const engine = createEngine({ layerSchema: jsonSchema });

  test("sees neither the engine's keys nor directives, and adds no defaults", () => {
    const config = {
      presets: [{ hosts: ['a'], db: { poolSize: 1 } }],
      plugins: [],
      $env: {},
      hosts: { $append: ['b'] },
      db: { $delete: true },
    };
    expect(engine.resolveSync(config).config).toEqual({ hosts: ['a', 'b'], plugins: [] });
  });

  test('refuses a bad value that a later layer would hide, at its line inside a directive', () => {
    const cwd = project({ 'a.yaml': 'hosts:\n  $append:\n    - ok\n    - 7\n' });
    expect(
      failure(() => engine.resolveSync({ presets: ['./a'], hosts: { $replace: [] } }, { cwd }))
        .issues,
    ).toMatchObject([{ path: ['hosts', 1], source: 'a.yaml', line: 4 }]);
  });
});

describe('optionsSchema', () => {
  const optionsSchema = z.strictObject({
    mode: z.string().default('dev'),
    level: z.number().default(1),
  });
  const echo = definePreset((options) => options, optionsSchema);

  test('fills in defaults and never sees props, which win over defaults alone', () => {
    const engine = createEngine({ props: { mode: 'prod', other: true } });
    expect(engine.resolveSync({ presets: [echo] }).config).toEqual({
      mode: 'prod',
      level: 1,
      other: true,
    });
    expect(engine.resolveSync({ presets: [[echo, { mode: 'own' }]] }).config.mode).toBe('own');
  });

  test('a bad option names the preset, the option and the file that gave it', () => {
    const cwd = project({
      'p.js': `module.exports = () => ({}); module.exports.optionsSchema = ${JSON.stringify(object({ level: { type: 'number' }, mode: {} }))};`,
      'team.yaml': 'presets:\n  - - ./p\n    - level: 1\n      mdoe: x\n',
      'app.yaml': 'presets: ./team\npresetOptions:\n  ./p:\n    level: high\n',
    });
    const error = failure(() => createEngine().resolveSync('./app.yaml', { cwd }));
    expect(error.summary).toBe('The options of "p.js" are not valid');
    expect(error.issues).toMatchObject([
      { path: ['mdoe'], source: 'team.yaml', line: 4, hint: 'Did you mean "mode"?' },
      { path: ['level'], source: 'app.yaml', line: 4 },
    ]);
  });
});

describe('secrets', () => {
  const SECRET = 'hunter2"x';
  const config = {
    presets: [{ db: { password: 'older-secret' } }],
    db: { password: SECRET, host: 'h' },
  };
  const leak = ({ value }) => {
    if (value.db.host) throw new Error(`bad: ${JSON.stringify(value)}`);
  };

  test.each([
    [
      'ajv',
      {
        secrets: ['db.password'],
        schema: { properties: { db: { properties: { password: { type: 'number' } } } } },
      },
    ],
    [
      'writeOnly behind a $ref',
      {
        schema: {
          properties: { db: { $ref: '#/$defs/db' } },
          $defs: { db: { properties: { password: { type: 'number', writeOnly: true } } } },
        },
      },
    ],
    [
      'Valibot, which quotes the value',
      { secrets: ['*.password'], schema: v.object({ db: v.object({ password: v.number() }) }) },
    ],
    [
      'a hook that quotes the layer',
      {
        secrets: ['db.password'],
        use: [{ name: 'leak', apply: (engine) => engine.hooks.validate.tap('leak', leak) }],
      },
    ],
  ])('are in no part of an error from %s', (_, options) => {
    const error = failure(() => createEngine(options).resolveSync(config));
    expect(error.code).toBe('INVALID_CONFIG');
    expect(inspect(error, { depth: 9, showHidden: true }) + JSON.stringify(error)).not.toContain(
      'hunter2',
    );
  });

  test("are masked in explain and masked(), but not in config; Zod's writeOnly counts", () => {
    const schema = z.object({
      db: z.object({ password: z.string().meta({ writeOnly: true }), host: z.string() }),
    });
    const result = createEngine({ schema }).resolveSync({ ...config, db: { $replace: config.db } });
    expect(result.config.db.password).toBe(SECRET);
    expect(result.masked()).toEqual({ db: { password: '[secret]', host: 'h' } });
    expect(JSON.stringify(['', 'db', 'db.password'].map(result.explain))).not.toMatch(
      /hunter2|older-secret/,
    );
    expect(result.explain('db').steps[1].wrote).toEqual({
      $replace: { password: '[secret]', host: 'h' },
    });
  });
});

test("a schema's defaults are not written into what is kept by reference", () => {
  class Db {
    inner = {};
  }
  const [db, kept] = [new Db(), opaque({ inner: {} })];
  const filled = { properties: { pool: { default: 5 } } };
  const holder = { properties: { ...filled.properties, inner: filled } };
  const schema = { properties: { db: holder, kept: holder } };
  const { config } = createEngine({ schema }).resolveSync({ db, kept });
  expect([config.db === db, config.kept === kept]).toEqual([true, true]);
  expect([{ ...db }, kept]).toEqual([{ inner: {} }, { inner: {} }]);
});

test.each([
  { $env: { other: { token: 'hunter22' } } },
  { $overrides: [{ files: '*', token: 'hunter22' }] },
  { presets: [{ presets: [{ token: 'hunter22' }] }] },
])('a secret in a layer that is not yet applied is masked too: %j', (config) => {
  const engine = createEngine({ secrets: ['token'] });
  engine.hooks.validate.tap('quoting', ({ value }) => {
    throw new Error(JSON.stringify(value));
  });
  expect(failure(() => engine.resolveSync(config)).message).toContain('"token":"[secret]"');
});

test("a secret in a plugin's options is masked in explain", () => {
  const plugins = [[({ token }) => ({ token }), { token: 'hunter22' }]];
  const { explain } = createEngine({ secrets: ['plugins.*.token'] }).resolveSync({ plugins });
  expect(explain('plugins').steps[0].wrote[0][1]).toEqual({ token: '[secret]' });
});

test.each([
  [{ $id: 'https://example.test/*/a', properties: { l: { maxItems: 1 } } }],
  [{ properties: { l: { contains: { type: 'number' }, maxContains: 1 } } }],
])('the schema %j is used as it is meant', (schema) => {
  const engine = createEngine({ schema });
  expect([
    engine.resolveSync({ l: [1] }).config,
    failure(() => engine.resolveSync({ l: [1, 2] })).code,
  ]).toEqual([{ l: [1] }, 'INVALID_CONFIG']);
});
