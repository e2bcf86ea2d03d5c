import { join } from 'node:path';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { inNode } from '../support/node';
import { installed, link, project, repository } from '../support/project';

const closed = (properties, more = {}) => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});
const list = (items, more = {}) => ({ type: 'array', items, ...more });
const STRING = { type: 'string' };

/** One shape of a config, with its references under `defs`. */
const jsonSchema = (defs) => ({
  properties: {
    port: { type: 'integer', minimum: 1 },
    backup: { $ref: '#/properties/port' },
    log: { enum: ['info', 'debug'] },
    hosts: list(STRING),
    size: { anyOf: [{ type: 'integer' }, { const: 'auto' }] },
    limits: { type: 'object', additionalProperties: { type: 'number' } },
    db: { $ref: `#/${defs}/db` },
    routes: list({ $ref: `#/${defs}/route` }),
  },
  [defs]: {
    db: {
      oneOf: [
        closed({ file: STRING }, { required: ['file'] }),
        closed({ url: STRING, pool: { type: 'integer' } }, { required: ['url'] }),
      ],
    },
    route: closed({ path: STRING, children: list({ $ref: `#/${defs}/route` }) }),
  },
});
const { properties, $defs } = jsonSchema('$defs');
const TOOLS = {
  'draft-07': JSON.stringify({
    ...jsonSchema('definitions'),
    type: 'object',
    additionalProperties: false,
  }),
  '2020-12, with its keys behind a reference': JSON.stringify({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $id: 'https://example.test/t.json',
    $ref: '#config',
    unevaluatedProperties: false,
    $defs: {
      ...$defs,
      config: {
        $anchor: 'config',
        properties: { ...properties, backup: { $ref: 't.json#/$defs/config/properties/port' } },
      },
    },
  }),
  Zod: `(() => {
    const port = z.int().min(1);
    const route = z.strictObject({ path: z.string().optional(), get children() { return z.array(route).optional(); } });
    return z.strictObject({
      port, backup: port, log: z.enum(['info', 'debug']), hosts: z.array(z.string()),
      size: z.union([z.int(), z.literal('auto')]), limits: z.record(z.string(), z.number()),
      db: z.union([z.strictObject({ file: z.string() }), z.strictObject({ url: z.string(), pool: z.int().optional() })]),
      routes: z.array(route),
    }).partial();
  })()`,
};

const DELETE = { $delete: true };
const route = { path: '/a', children: [{ path: '/b' }] };
const patch = (item, change) => ({ $replace: [item], $patch: { match: item, ...change } });
const RIGHT = {
  port: [80, DELETE, { $replace: 81 }],
  backup: [1, DELETE],
  log: ['info', { $replace: 'debug' }],
  hosts: [
    [],
    ['a'],
    { $append: ['b'] },
    { $prepend: ['c'], $remove: [1] },
    DELETE,
    patch('a', { set: 'b', after: ['c'] }),
  ],
  size: [1, 'auto', DELETE],
  limits: [{ a: 1 }, { a: DELETE, b: 0.5 }, { $replace: { c: 2 } }],
  db: [{ url: 'u' }, { url: 'u', pool: { $replace: 2 } }, { url: 'u', pool: DELETE }, DELETE],
  routes: [
    [route],
    { $append: [{ children: { $append: [route] } }] },
    patch(route, { set: { path: '/c' } }),
  ],
  obsolete: [DELETE],
  cache: [{ size: 1 }, { tags: { $append: ['a'] } }, { size: DELETE }, DELETE],
  level: ['low', { $replace: 'high' }],
};
const WRONG = [
  ...[{ cache: 1 }, { cache: { size: 'x' } }, { cache: { sise: 1 } }, { level: 'lo' }],
  ...[{ cache: { tags: { $append: [1] } } }, { cahce: {} }],
  ...[{ presets: [['web', { tls: 'yes' }]] }, { presets: [['t-preset-web', { tsl: true }]] }],
  { presets: ['web'], presetOptions: { 't-preset-web': { tls: 1 } } },
  ...[
    { prot: 1 },
    { port: 'x' },
    { port: 0 },
    { port: null },
    { backup: 0 },
    { log: 'inf' },
    { size: 'big' },
  ],
  ...[
    { port: { $replace: 'x' } },
    { port: { $append: [1] } },
    { port: { $delete: false } },
    { $append: [] },
  ],
  ...[
    { hosts: 'a' },
    { hosts: [1] },
    { hosts: [DELETE] },
    { hosts: { $apend: ['a'] } },
    { hosts: { $append: 'a' } },
  ],
  ...[
    { hosts: { $append: [1] } },
    { hosts: { $append: [], a: 1 } },
    { hosts: { ...DELETE, $append: [] } },
  ],
  ...[
    { hosts: patch('a', { set: 1 }) },
    { hosts: patch('a', { before: [1] }) },
    { hosts: patch('a', { st: 'b' }) },
  ],
  ...[
    { limits: { a: 'x' } },
    { limits: [] },
    { db: { url: 'u', pol: 1 } },
    { db: { url: 'u', file: 'f' } },
  ],
  ...[
    { routes: { $append: [{ pth: '/' }] } },
    { routes: [{ children: [{ path: 1 }] }] },
    { routes: [{ presets: [] }] },
  ],
  ...[
    { routes: patch(route, { set: { pth: '/' } }) },
    { presetOptions: { a: 1 } },
    { plugins: [] },
  ],
  ...[
    { presets: [1] },
    { presets: {} },
    { presets: [''] },
    { presets: [['./p.js', 'b']] },
    { presets: { $append: [] } },
  ],
  ...[
    { $env: [] },
    { $env: { a: 1 } },
    { $env: { a: [] } },
    { $overrides: {} },
    { $overrides: [true] },
  ],
  ...[
    { $overrides: [{ file: '*' }] },
    { $overrides: [{ files: '' }] },
    { $overrides: [{ files: '*', excludedFiles: 1 }] },
  ],
];

const values = fc.record(
  Object.fromEntries(Object.entries(RIGHT).map(([key, all]) => [key, fc.constantFrom(...all)])),
  { requiredKeys: [] },
);
function layerOf(depth) {
  if (depth === 0) return values;
  const inner = layerOf(depth - 1);
  const some = (item) => fc.array(item, { maxLength: 2 });
  const steering = {
    $schema: fc.constant('./schema.json'),
    presets: some(
      fc.oneof(
        inner,
        fc.constantFrom(
          './p.js',
          ['./p.js', {}, 'again'],
          ['web', { tls: true }],
          ['t-preset-web', {}],
          false,
          null,
        ),
      ),
    ),
    $env: fc.dictionary(fc.constantFrom('dev', 'test', 'prod'), inner, { maxKeys: 2 }),
    $overrides: some(
      fc.tuple(inner, fc.constantFrom('*.ts', ['*.js'])).map(([one, files]) => ({ ...one, files })),
    ),
  };
  return fc
    .tuple(values, fc.record(steering, { requiredKeys: [] }))
    .map((parts) => Object.assign({}, ...parts));
}

function layersIn(layer) {
  const inner = [
    ...(layer.presets ?? []),
    ...Object.values(layer.$env ?? {}),
    ...(layer.$overrides ?? []),
  ];
  return [layer, ...inner.filter((one) => one?.constructor === Object).flatMap(layersIn)];
}

/** Each wrong piece in two configs, in any of their layers, and one config without any. */
function samples(seed) {
  const all = fc.sample(fc.tuple(layerOf(2), fc.nat()), { seed, numRuns: WRONG.length * 3 });
  return all.map(([made, place], index) => {
    const config = JSON.parse(JSON.stringify(made));
    const layers = layersIn(config);
    const wrong = index % 3 === 0 ? undefined : WRONG[Math.floor(index / 3)];
    Object.assign(layers[place % layers.length], wrong);
    return { config: index % 7 === 0 ? [config, null] : config, wrong };
  });
}

const exporting = (fields) =>
  `const { z } = require('zod'); module.exports = Object.assign(() => ({}), ${fields});`;
const CACHE = closed(
  { size: { type: 'integer' }, tags: list({ $ref: '#/definitions/tag' }) },
  { definitions: { tag: STRING } },
);
const PACKAGES = {
  ...installed(
    't-preset-web',
    exporting(`{
    optionsSchema: z.strictObject({ tls: z.boolean().default(false) }),
    configSchema: { level: z.enum(['low', 'high']).optional(), cache: ${JSON.stringify(CACHE)} },
  }`),
  ),
  ...installed(
    't-plugin-svg',
    exporting(`{
    optionsSchema: ${JSON.stringify(closed({ inline: { type: 'boolean' } }))},
    configSchema: { svg: z.tuple([z.int(), z.string()]).optional() },
  }`),
  ),
};

/** The printed schema, and the codes of what `check` has against each config. */
function ask(tool, configs, files = {}) {
  const cwd = project({
    '.git': '',
    'node_modules/presetkit': link(repository),
    'node_modules/zod': link(join(repository, 'test/node_modules/zod')),
    'p.js': 'module.exports = () => ({ port: 1 });',
    ...PACKAGES,
    ...files,
    ...Object.fromEntries(
      configs.map((config, index) => [`${index}.json`, JSON.stringify(config, null, 1)]),
    ),
  });
  return inNode(
    cwd,
    `const { z } = require('zod');
    const { check, createContext, schema } = require('presetkit/operations');
    const context = createContext({ tool: { name: 't', ...${tool} }, processEnv: {} });
    const verdicts = [];
    for (let index = 0; index < ${configs.length}; index++) {
      const outcome = await check({ config: index + '.json', env: 'dev', file: 'a.ts' }, context);
      const { problems } = outcome.isOk() ? outcome.value : outcome.error.details.data;
      verdicts.push(problems.filter((one) => one.severity === 'error' || one.code === 'HIDDEN_FAULT').map((one) => one.code));
    }
    return [(await schema({}, context)).unwrap(), verdicts];`,
  );
}

const compile = (schema) =>
  new (schema.$schema.includes('2020') ? Ajv2020 : Ajv)({ strict: false }).compile(schema);

test.each(Object.entries(TOOLS))(
  'the schema of a tool with %s accepts just what check accepts',
  (name, schema) => {
    const cases = samples(parseInt(process.env.PRESETKIT_SEEDS ?? '1') + name.length);
    const [printed, verdicts] = ask(
      `{ schema: ${schema}, defaults: { presets: ['web'] } }`,
      cases.map(({ config }) => config),
    );
    const validate = compile(printed);
    const judged = cases.map((one, index) => ({
      ...one,
      byAjv: validate(one.config),
      byCheck: verdicts[index].length === 0,
    }));
    expect(
      judged
        .filter(({ wrong, byAjv, byCheck }) => byAjv !== !wrong || byCheck !== !wrong)
        .map((one) => JSON.stringify(one)),
    ).toEqual([]);
    // Most must fail the check outright, by the tool's own schema.
    expect(verdicts.filter((codes) => codes.includes('INVALID_CONFIG')).length).toBeGreaterThan(
      cases.length / 2,
    );
  },
  120_000,
);

const withSchema = (schema, more = '') => `{ schema: ${JSON.stringify(schema)}, ${more} }`;
const PORT = closed({ port: { type: 'integer' } });

test.each([
  [
    'a schema that refers to its root',
    withSchema(closed({ child: { $ref: '#' } })),
    [{ child: { child: {} }, presets: [] }],
    [{ child: { presets: [] } }],
  ],
  [
    'a record at the top',
    withSchema({
      additionalProperties: { type: 'integer' },
      patternProperties: { '^p': STRING },
      propertyNames: { maxLength: 2 },
    }),
    [{ a: 1, pa: 'x', presets: [], $env: { a: { b: 2 } } }],
    [{ a: 'x' }, { pa: 1 }, { abc: 1 }],
  ],
  [
    'a condition',
    withSchema({
      if: { properties: { kind: { const: 'a' } } },
      then: { properties: { x: STRING } },
      else: { properties: { x: { type: 'integer' } } },
    }),
    [
      { kind: 'a', x: 'x' },
      { kind: 'b', $env: { dev: { x: 1 } } },
    ],
    [
      { kind: 'a', x: 1 },
      { kind: 'b', x: 'x' },
    ],
  ],
  [
    'keys that exclude each other',
    withSchema({ not: { required: ['a', 'b'] } }),
    [{ a: 1 }, [{ b: 1 }]],
    [{ a: 1, b: 1 }],
  ],
  [
    'a tuple',
    withSchema(closed({ pair: list([STRING, { type: 'integer' }]) })),
    [{ pair: ['a', 1] }, { pair: ['a'], $env: { x: { pair: { $append: [1] } } } }],
    [{ pair: [1, 'a'] }],
  ],
  [
    'an open schema',
    withSchema({}),
    [{ a: { b: { $append: [1] } } }],
    [{ a: { b: { $append: 1 } } }],
  ],
  [
    'a merger without directives',
    withSchema({}, 'merger: kit.rootMerge'),
    [{ a: [1] }],
    [{ a: { $append: [1] } }],
  ],
  [
    'a schema of layers too',
    withSchema(PORT, 'layerSchema: { properties: { port: { maximum: 9 } } }'),
    [{ port: 1 }],
    [{ port: 10 }, { prot: 1 }],
  ],
  [
    'plugins',
    withSchema(closed({ plugins: list({ type: 'object' }) })),
    [{ plugins: ['./p.js', { name: 'a' }] }, { plugins: { $append: [['./p.js', {}]] } }],
    [{ plugins: [1] }, { plugins: { $patch: { match: 1, set: 1 } } }],
  ],
  [
    'blocks of its own',
    withSchema(PORT, "blocks: { hosts: { omit: ['host'], when: () => false } }"),
    [{ hosts: [{ host: 'a', port: 1 }] }],
    [{ hosts: { a: { prot: 1 } } }, { host: 'a' }],
  ],
  [
    'a plugin that owns a key',
    withSchema(closed({ plugins: true, pair: list([STRING]) }), "defaults: { plugins: ['svg'] }"),
    [
      { svg: [1, 'a'], pair: ['a', 1] },
      { plugins: [['svg', { inline: true }]] },
      { plugins: [['svg', false]] },
    ],
    [
      { svg: ['a', 1] },
      { pair: [1] },
      { plugins: [['svg', { inline: 1 }]] },
      { plugins: { $append: [['t-plugin-svg', { inlin: true }]] } },
    ],
  ],
  [
    'no schema of its own',
    "{ defaults: { presets: ['web'] } }",
    [{ level: 'low', other: 1 }],
    [{ level: 1 }],
  ],
  [
    'references',
    withSchema(
      closed({ port: { type: 'integer' }, next: { type: 'integer', default: 1 } }),
      'references: true',
    ),
    [{ port: '${next}' }],
    [{ port: '$${next}' }, { prot: '${next}' }],
  ],
  ['a cascade', withSchema(PORT, 'cascade: true'), [{ root: true }], [{ root: 1 }]],
])('the schema and check agree for a tool with %s', (_, tool, right, wrong) => {
  const configs = [...right, ...wrong];
  const [printed, verdicts] = ask(tool, configs);
  const validate = compile(printed);
  const expected = configs.map((config) => right.includes(config));
  expect([
    configs.map((config) => validate(config)),
    verdicts.map((codes) => codes.length === 0),
  ]).toEqual([expected, expected]);
});

test('no key is required, and descriptions are kept', () => {
  const db = closed(
    { url: { ...STRING, description: 'Where it is.' } },
    { required: ['url'], minProperties: 1 },
  );
  const [printed] = ask(
    withSchema(closed({ db, all: list(db, { minItems: 1 }) }, { required: ['db'] })),
    [],
  );
  const validate = compile(printed);
  expect([{}, { db: {}, all: [] }, { all: [{}] }].map((config) => validate(config))).toEqual([
    true,
    true,
    true,
  ]);
  expect(printed.definitions.url.description).toBe('Where it is.');
});

test('a config that does not load still gets the keys of its plugins, also of those in other blocks', () => {
  const config = { presets: ['web'], level: 'wrong', $env: { prod: { plugins: ['svg'] } } };
  const [printed] = ask(withSchema(PORT), [], { 't.config.json': JSON.stringify(config) });
  const configs = [{ level: 'low', svg: [1, 'a'] }, { level: 'wrong' }, { svg: 1 }];
  expect(configs.map((one) => compile(printed)(one))).toEqual([true, false, false]);
});
