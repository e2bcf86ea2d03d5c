import { codes, load } from './support';

const record = (additionalProperties) => ({ type: 'object', additionalProperties });
const server = { type: 'object', properties: { port: { type: 'integer' } } };
const schema = {
  type: 'object',
  properties: { limits: record({ type: 'integer' }), servers: record(server) },
};

test.each([
  ['T_LIMITS__MAX_SIZE', { limits: { maxSize: 1 } }],
  ['T_LIMITS__x-Rate', { limits: { 'x-Rate': 1 } }],
  ['T_SERVERS__EU_WEST__PORT', { servers: { euWest: { port: 1 } } }],
])('%s adds a key to a record', (name, config) => {
  const result = load({ schema, processEnv: { [name]: '1' } });
  expect([result.config, result.warnings]).toEqual([config, []]);
});

test('a key that a lower layer has keeps its spelling', () => {
  const defaults = { servers: { 'eu-west': {} }, limits: { MAX: 0 } };
  const processEnv = { T_SERVERS__EU_WEST__PORT: '1', T_LIMITS__MAX: '2' };
  expect(load({ schema, defaults, processEnv }).config).toEqual({
    servers: { 'eu-west': { port: 1 } },
    limits: { MAX: 2 },
  });
});

test.each([
  'T_SERVERS__EU__PROT',
  'T_LIMITS__A__B',
  'T_LIMITS__',
  'T_LIMITS____proto__',
  'T_LIMITS__$replace',
])('%s adds none', (name) => {
  const result = load({ schema, processEnv: { [name]: '1' } });
  expect([result.config, codes(result)]).toEqual([{}, ['UNKNOWN_VARIABLE']]);
});

test('a config that is a record takes no presets, and no variables of other programs', () => {
  const options = {
    schema: record({ type: 'string' }),
    processEnv: { T_A: '1', T_PRESETS: './x', T_PLUGINS: './x', PATH: '/bin' },
  };
  expect(load(options).config).toEqual({ a: '1' });
  expect(load({ ...options, variables: { prefix: '' } }).config).toEqual({});
  expect(load({ ...options, schema: { type: 'object' } }).config).toEqual({});
});
