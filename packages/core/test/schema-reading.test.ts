import { join } from 'node:path';
import { createEngine, definePreset } from '@presetkit/core';
import { opaque } from '@presetkit/merge-deep';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { failure, project, repository } from '../../../test/support/project';

const resolve = (options, config = {}, request = {}) =>
  createEngine(options).resolveSync(config, request);
const configOf = (schema, config = {}) => resolve({ schema }, config).config;
const keyed = (k, more = {}) => ({ properties: { k }, ...more });
const secret = { writeOnly: true };
const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';

describe('an object that would check nothing is refused', () => {
  test.each([
    [{ port: z.number() }, 'its key "port" holds a library\'s schema'],
    [{ type: v.string() }, 'its key "type" holds a library\'s schema'],
    [{ validate() {}, toSchema() {} }, 'it has a method "validate", but no "~standard"'],
    [{ port: { type: 'number' } }, 'If "port" is a key of the config, put it under "properties"'],
    [{ '~standard': {} }, 'has no "validate"'],
    [Promise.resolve({}), 'it is a promise'],
    [{ properties: { port: v.number() } }, '"port" holds a library\'s schema'],
  ])('case %#', (schema, reason) => {
    for (const name of ['schema', 'layerSchema']) {
      const { code, message } = failure(() => resolve({ [name]: schema }));
      expect([code, message]).toEqual(['INVALID_OPTIONS', expect.stringContaining(reason)]);
    }
  });

  test("as a preset's optionsSchema too", () => {
    const preset = Object.assign(() => ({}), { optionsSchema: { port: z.number() } });
    expect(failure(() => resolve({}, { presets: [preset] })).message).toContain('its key "port"');
  });

  test.each([{}, { title: 'Later' }, keyed(z.toJSONSchema(z.number()))])('but not %j', (schema) => {
    expect(configOf(schema, { k: 1 })).toEqual({ k: 1 });
  });
});

const db = { hosts: ['h'], port: 1 };
const strings = z.array(z.string());
describe.each([
  [
    'JSON Schema',
    {
      properties: {
        include: { $ref: '#/$defs/list' },
        out: { default: './dist' },
        db: { default: db },
      },
      $defs: { list: { default: ['src', './lib'] } },
    },
  ],
  [
    'Zod',
    z.object({
      include: strings.default(['src', './lib']),
      out: z.string().default('./dist'),
      db: z.object({ hosts: strings, port: z.number().optional() }).default(db),
    }),
  ],
  [
    'Valibot',
    v.object({
      include: v.optional(v.array(v.string()), () => ['src', './lib']),
      out: v.optional(v.string(), './dist'),
      db: v.optional(v.looseObject({}), db),
    }),
  ],
])('the defaults of %s', (_, schema) => {
  const cwd = project();
  const lib = join(cwd, 'lib');
  const run = (...presets) => resolve({ schema, paths: ['out', 'include'] }, { presets }, { cwd });

  test('get absolute paths', () => {
    const { config, explain } = run();
    expect(config).toEqual({ include: ['src', lib], out: join(cwd, 'dist'), db });
    expect(explain('out').steps.map(({ source }) => source)).toEqual(['schema', 'paths']);
  });

  test.each([
    [[{ $append: ['a'] }], ['src', lib, 'a']],
    [
      [{ $remove: ['./lib'] }, { $prepend: ['a'] }],
      ['a', 'src'],
    ],
    [[{ $patch: { match: 'src', set: 'a' } }], ['a', lib]],
    [
      [['a'], { $append: ['b'] }],
      ['a', 'b'],
    ],
    [[{ $replace: ['a'] }], ['a']],
    [[{ $delete: true }, { $append: ['a'] }], ['a']],
  ])('under %j give %j', (writes, expected) => {
    expect(run(...writes.map((include) => ({ include }))).config.include).toEqual(expected);
  });

  test('come whole when a directive works inside one, and are explained', () => {
    const { config, explain } = run({ db: { hosts: { $append: ['i'] } } });
    expect([config.db, db.hosts]).toEqual([{ hosts: ['h', 'i'], port: 1 }, ['h']]);
    expect(explain('db.hosts[0]').steps.map(({ source }) => source)).toEqual(['schema']);
    expect(run({ db: { port: { $delete: true } } }).config.db).toEqual({ hosts: ['h'] });
  });
});

test.each([
  ['a', ['then', 'x']],
  ['b', ['else', 'x']],
])('a directive gets the default of the branch for the mode %s', (mode, k) => {
  const schema = {
    if: { properties: { mode: { const: 'a' } } },
    then: keyed({ default: ['then'] }),
    else: keyed({ default: ['else'] }),
  };
  expect(configOf(schema, { mode, k: { $append: ['x'] } }).k).toEqual(k);
});

test('what a transform makes of an instance is the result', () => {
  class Version {
    major = 1;
  }
  const schema = z.object({
    url: z.instanceof(URL).transform(({ host }) => ({ host })),
    set: z.set(z.string()).transform((set) => [...set]),
    version: z.instanceof(Version).transform(({ major }) => ({ major })),
    list: z.array(z.number()).transform((list) => list.slice(0, 1)),
  });
  const given = { url: new URL('https://a.test'), set: new Set(), version: new Version() };
  const config = configOf(schema, { ...given, list: opaque([1, 2]) });
  expect(config).toEqual({ url: { host: 'a.test' }, set: [], version: { major: 1 }, list: [1] });
  expect(config.version).not.toBeInstanceOf(Version);
});

describe('a JSON Schema', () => {
  const $defs = { n: { type: 'number', default: 5 } };
  const n = { $ref: '#/$defs/n' };

  test.each([
    [keyed({ type: 'string', default: null }), {}, {}],
    [keyed({ items: { type: 'string' }, default: [1] }), {}, {}],
    [
      keyed({ default: {}, properties: { a: { enum: [1], default: 2 }, n } }, { $defs }),
      {},
      { k: { n: 5 } },
    ],
    [keyed(n, { $defs, required: ['k'] }), {}, { k: 5 }],
    [keyed({ allOf: [n] }, { $defs }), {}, { k: 5 }],
    [keyed({ ...n, default: 6 }, { $defs }), {}, { k: 6 }],
    [keyed(n, { $defs, maxProperties: 1 }), { a: 1 }, { a: 1 }],
    [keyed({ $ref: '#' }, { default: {} }), {}, {}],
    [
      keyed({ $dynamicRef: '#n' }, { type: 'object', $defs: { n: { $dynamicAnchor: 'n' } } }),
      { k: 1 },
      { k: 1 },
    ],
  ])('%j makes of %j %j', (schema, given, expected) => {
    expect(configOf(schema, given)).toEqual(expected);
  });

  test.each([
    [{ type: 'string', default: null }, 'a', null],
    [{ multipleOf: 0.01 }, 0.07, 0.075],
    [{ multipleOf: 0.01 }, 1234567.89, 1e-12],
    [{ multipleOf: 3 }, 9, 2 ** 53 - 1],
    [{ pattern: '^[a-z\\_]+$' }, 'a_b', 'A'],
    [{ pattern: '^\\p{L}\\_$' }, 'é_', 'p{L}_'],
    [{ pattern: '^[\\w-.]{$' }, '-{', '+{'],
    [{ minimum: 1, exclusiveMinimum: true }, 2, 1],
    [{ maximum: 1, exclusiveMaximum: false }, 1, 2],
  ])('with %j takes %j and refuses %j', (k, good, bad) => {
    expect(configOf(keyed(k), { k: good })).toEqual({ k: good });
    expect(failure(() => configOf(keyed(k), { k: bad })).issues).toMatchObject([{ path: ['k'] }]);
  });

  test('of draft-04 has its ids, though a key may be named id too', () => {
    const schema = {
      $schema: DRAFT_04,
      id: 'https://example.test/a',
      properties: { id: { $ref: '#port' } },
      definitions: { port: { id: '#port', type: 'number', default: 80 } },
    };
    expect(configOf(schema)).toEqual({ id: 80 });
    expect(failure(() => configOf(schema, { id: 'x' })).message).toContain('id: must be a number');
  });

  test('may refer to those that the tool supplies, of any draft', () => {
    const schema = keyed(
      { $ref: 'db.json' },
      { $id: 'https://example.test/a', unevaluatedProperties: false },
    );
    const properties = { pw: secret, port: { default: 1 }, pair: { items: [{ type: 'string' }] } };
    const schemas = {
      'https://example.test/db.json': { $schema: DRAFT_04, properties },
      unused: { type: 'objekt' },
    };
    expect(resolve({ schema, schemas }, { k: { pw: 'x' } }).masked()).toEqual({
      k: { pw: '[secret]', port: 1 },
    });
    expect(failure(() => resolve({ schema, schemas }, { k: { pair: [1] } })).issues).toMatchObject([
      { path: ['k', 'pair', 0] },
    ]);
    expect(failure(() => resolve({ schema }))).toMatchObject({
      code: 'INVALID_OPTIONS',
      summary:
        'The JSON Schema cannot be used: the $ref "https://example.test/db.json" names no known schema',
      hint: expect.stringContaining('schemas: { "https://example.test/db.json": schema }'),
    });
  });

  test("may be webpack's own", () => {
    const paths = [join(repository, 'packages/merge-webpack')];
    const schema = require(require.resolve('webpack/schemas/WebpackOptions.json', { paths }));
    const engine = createEngine({ schema, plugins: false });
    const config = { mode: 'none', module: { rules: [{ use: ['a'] }] } };
    expect(engine.resolveSync(config).config).toEqual(config);
    expect(failure(() => engine.resolveSync({ output: { fileName: 'a' } })).hint).toBe(
      'Did you mean "filename"?',
    );
  });
});

describe('writeOnly is found', () => {
  const id = { id: 'shared' };
  test.each([
    ['under dependencies', { dependencies: { user: keyed(secret) } }],
    ['under if', { if: keyed(secret) }],
    ['under a Unicode pattern', { patternProperties: { '^\\p{L}$': secret } }],
    ['as unevaluated', { allOf: [{ properties: { user: {} } }], unevaluatedProperties: secret }],
    [
      'behind $dynamicRef',
      keyed({ $dynamicRef: '#s' }, { $defs: { s: { $dynamicAnchor: 's', ...secret } } }),
    ],
    [
      'under a nested $id',
      keyed(
        { $id: 'https://example.test/k', allOf: [{ $ref: '#/$defs/s' }], $defs: { s: secret } },
        { $defs: { s: {} } },
      ),
    ],
    [
      'in Zod that cannot export',
      z.object({ k: z.string().meta({ ...id, ...secret }), user: z.string().meta(id) }),
    ],
    [
      'after a transform of Zod',
      z.looseObject({ k: z.string().transform(String).pipe(z.string().meta(secret)) }),
    ],
    [
      'in zod/mini',
      mini.looseObject({
        k: mini.optional(mini.lazy(() => mini.string().check(mini.meta(secret)))),
      }),
    ],
    ['in Valibot', v.looseObject({ k: v.optional(v.pipe(v.string(), v.metadata(secret))) })],
  ])('%s', (_, schema) => {
    const result = resolve({ schema }, { user: 'me', k: 'hunter2' });
    expect([result.masked(), result.warnings]).toEqual([{ user: 'me', k: '[secret]' }, []]);
  });

  test('at any depth of a schema that contains itself', () => {
    const tree = v.object({
      k: v.pipe(v.string(), v.metadata(secret)),
      inner: v.array(v.lazy(() => tree)),
    });
    expect(resolve({ schema: tree }, { k: 'a', inner: [{ k: 'b', inner: [] }] }).masked()).toEqual({
      k: '[secret]',
      inner: [{ k: '[secret]', inner: [] }],
    });
  });
});

describe('a schema that cannot be read for its secrets', () => {
  const standard = { version: 1, vendor: 'own', validate: (value) => ({ value }) };
  const marked = { '~standard': standard, fields: new Map([['k', secret]]) };
  const lazy = v.lazy((input) => (input ? v.any() : v.never()));
  const outcome = (options) => {
    const result = resolve(options, { k: 'a', n: 1 });
    return [result.masked(), result.warnings.map(({ code }) => code)];
  };

  test.each([
    [{ schema: { '~standard': standard } }, { k: 'a', n: 1 }, []],
    [{ schema: marked }, { k: '[secret]', n: '[secret]' }, ['UNREADABLE_SCHEMA']],
    [{ schema: marked, jsonSchema: keyed(secret) }, { k: '[secret]', n: 1 }, []],
    [
      { schema: marked, jsonSchema: keyed({ $ref: 'gone' }) },
      { k: 'a', n: 1 },
      ['UNREADABLE_SCHEMA'],
    ],
    [{ layerSchema: lazy }, { k: 'a', n: 1 }, ['UNREADABLE_SCHEMA']],
  ])('is warned of only where it may have one: case %#', (options, masked, codes) => {
    expect(outcome(options)).toEqual([masked, codes]);
  });

  test("is warned of once for a preset's options", () => {
    const preset = definePreset(() => ({}), lazy);
    const { warnings } = resolve(
      {},
      {
        presets: [
          [preset, { a: 1 }, 'one'],
          [preset, { a: 2 }, 'two'],
        ],
      },
    );
    expect(warnings.map(({ code }) => code)).toEqual(['UNREADABLE_SCHEMA']);
  });
});

test('each of many unknown keys gets its hint', () => {
  const numbered = (word) =>
    Object.fromEntries(Array.from({ length: 200 }, (_, at) => [word + at, {}]));
  const schema = { properties: numbered('option'), additionalProperties: false };
  expect(
    failure(() => configOf(schema, numbered('optoin'))).issues.map(({ hint }) => hint),
  ).toEqual(Object.keys(schema.properties).map((key) => `Did you mean "${key}"?`));
});
