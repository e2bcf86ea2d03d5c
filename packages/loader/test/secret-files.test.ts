import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { createLoader, treeSource } from '@presetkit/loader';
import { failure, link, write } from '../../../test/support/project';
import { codes, load, repo } from './support';

const schema = {
  type: 'object',
  properties: {
    token: { type: 'string' },
    log: { type: 'string' },
    logFile: { type: 'string' },
    db: { type: 'object', properties: { poolSize: { type: 'integer' } } },
    keys: { type: 'object', additionalProperties: { type: 'string' } },
  },
};

describe('a variable that names a file', () => {
  const variables = { files: true, names: { SECRET: 'token' } };
  const files = { s: 'hunter2\n\n', n: '7\r\n' };
  const loadWith = (processEnv, more = {}) =>
    load({ cwd: repo(files), schema, variables, processEnv, ...more });

  test('sets a typed secret, less the last line end', () => {
    const result = loadWith({ T_TOKEN_FILE: 's', T_DB__POOL_SIZE_FILE: 'n', T_KEYS__CI_FILE: 'n' });
    expect(result.config).toEqual({ token: 'hunter2\n', db: { poolSize: 7 }, keys: { ci: '7' } });
    expect(result.masked()).toEqual({
      token: '[secret]',
      db: { poolSize: '[secret]' },
      keys: { ci: '[secret]' },
    });
    expect(result.explain('token').steps).toMatchObject([
      { source: 'env T_TOKEN_FILE', file: expect.stringMatching(/s$/), value: '[secret]' },
    ]);
  });

  test.each([
    ['a real key wins', { T_LOG_FILE: 's' }, { logFile: 's' }],
    ['an explicit name has one too', { SECRET_FILE: 'n' }, { token: '7' }],
    ['an empty one is unset', { T_TOKEN_FILE: '', T_TOKEN: 'x' }, { token: 'x' }],
    [
      'an empty twin is unset',
      { T_DB__POOL_SIZE_FILE: 'n', T_DB__POOL_SIZE: '' },
      { db: { poolSize: 7 } },
    ],
  ])('%s', (_, processEnv, expected) => {
    expect(loadWith(processEnv).config).toEqual(expected);
  });

  test('is read only on request', () => {
    expect(codes(loadWith({ T_TOKEN_FILE: 's' }, { variables: {} }))).toEqual(['UNKNOWN_VARIABLE']);
  });

  test('in a .env file gives way to the environment', () => {
    const cwd = repo({ ...files, 'in/.env': 'T_TOKEN_FILE=../n' });
    const tokenWith = (processEnv) => loadWith(processEnv, { cwd, dotenv: 'in/.env' }).config.token;
    expect([{}, { T_TOKEN: 'x' }].map(tokenWith)).toEqual(['7', 'x']);
  });

  test('is a secret under the new name of a renamed key', () => {
    const result = loadWith({ T_OLD_FILE: 'n' }, { renamed: { old: 'token' } });
    expect([result.config, result.masked()]).toEqual([{ token: '7' }, { token: '[secret]' }]);
  });

  test('has no references', () => {
    const more = { cwd: repo({ s: 'a${b}' }), references: true };
    expect(loadWith({ T_TOKEN_FILE: 's' }, more).config).toEqual({ token: 'a${b}' });
  });

  test.each([
    [{ T_TOKEN: 'x', T_TOKEN_FILE: 's' }, /^T_TOKEN and T_TOKEN_FILE are both set$/],
    [{ T_TOKEN_FILE: 'none' }, /ENOENT/],
    [{ T_TOKEN_FILE: 'pipe' }, /a pipe or a device$/],
    [{ T_TOKEN_FILE: 'huge' }, /101 bytes, more than 100 /],
    [{ T_DB__POOL_SIZE_FILE: 's' }, /T_DB__POOL_SIZE_FILE must be a number$/],
  ])('%j is an error', (processEnv, summary) => {
    const cwd = repo({ ...files, huge: 'x'.repeat(101) });
    execFileSync('mkfifo', [join(cwd, 'pipe')]);
    const error = failure(() => loadWith(processEnv, { cwd, limits: { fileBytes: 100 } }));
    expect([error.summary, error.via]).toEqual([
      expect.stringMatching(summary),
      [`env ${Object.keys(processEnv).at(-1)}`],
    ]);
  });
});

describe('a tree', () => {
  const tree = (more = {}) => [treeSource({ folder: 'run', priority: 45, ...more })];
  const loadTree = (files) => load({ cwd: repo(files), schema, sources: tree() });

  test.each([
    'db/poolSize',
    'db.poolSize',
    'db/pool-size',
    'DB__POOL_SIZE',
    'T_DB__POOL_SIZE',
    'db_pool_size',
  ])('%s sets db.poolSize', (name) => {
    const { config, explain } = loadTree({ [`run/${name}`]: '7\n' });
    expect([config, explain('db.poolSize').steps]).toMatchObject([
      { db: { poolSize: 7 } },
      [{ source: `run ${name}`, value: '[secret]' }],
    ]);
  });

  test("is read through Kubernetes' links, and anew at each load", () => {
    const cwd = repo({
      'run/..2030_01/token': 'one',
      'run/..2030_01/keys/tls.crt': 'pem',
      'run/..data': link('run/..2030_01'),
      'run/token': link('run/..data/token'),
      'run/keys': link('run/..data/keys'),
      'run/log': link('run/..data/removed'),
      'run/db': link('run'),
    });
    const loader = createLoader({ name: 't', user: false, schema, sources: tree() });
    const { config, warnings } = loader.loadSync({ cwd, processEnv: {} });
    expect([config, warnings]).toEqual([{ token: 'one', keys: { 'tls.crt': 'pem' } }, []]);
    write(cwd, { 'run/..2030_01/token': 'two' });
    expect(loader.loadSync({ cwd, processEnv: {} }).config.token).toBe('two');
  });

  test('a file that names no key is a warning, and two for one key are an error', () => {
    expect(loadTree({ 'run/tokne': 'x' }).warnings).toMatchObject([
      { code: 'UNKNOWN_KEY', message: expect.stringContaining('Did you mean "token"?') },
    ]);
    expect(failure(() => loadTree({ 'run/token': 'x', 'run/T_TOKEN': 'y' })).summary).toBe(
      'The files T_TOKEN and token set the same key',
    );
  });

  test('a missing folder is an error unless it is optional', () => {
    expect(failure(() => loadTree({})).summary).toBe('Cannot find the folder run');
    expect(load({ sources: tree({ optional: true }) }).config).toEqual({});
  });

  test('a default that it overrides is no secret elsewhere', () => {
    const defaults = { token: 'development', log: 'development' };
    const result = load({ cwd: repo({ 'run/token': 'x' }), defaults, sources: tree() });
    expect(result.masked()).toEqual({ token: '[secret]', log: 'development' });
  });
});

test('locations has both kinds', () => {
  const cwd = repo({ 'run/db/poolSize': '1' });
  const sources = ['run', 'none'].map((folder) => treeSource({ folder, priority: 45 }));
  const all = createLoader({ name: 't', user: false, variables: { files: true }, sources })
    .locations({ cwd, processEnv: { T_TOKEN_FILE: 's' } })
    .filter(({ kind }) => kind !== 'project');
  expect(all.map(({ kind, file, found }) => `${kind} ${relative(cwd, file)} ${found}`)).toEqual([
    'secret s false',
    'tree run true',
    'tree run/db true',
    'secret run/db/poolSize true',
    'tree none false',
  ]);
});
