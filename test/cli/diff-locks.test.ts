import { write } from '../support/project';
import { cli, demo, json } from './support';

const CONFIG = 'port: 1\ndb: { password: hunter2 }\n$env: { production: { log: debug } }';
const changesOf = (cwd, args, env) =>
  json(cwd, args, env).map(({ path, before, after }) => [path, before?.value, after?.value]);

function locked() {
  const cwd = demo({ 't.config.yaml': CONFIG });
  for (const args of ['lock', 'lock --env production']) cli(cwd, args);
  return cwd;
}

test('a lock equals the config that it was made of, in its environment and whatever the variables', () => {
  const cwd = locked();
  expect([
    changesOf(cwd, 'diff t.lock.json', { T_PORT: '9' }),
    changesOf(cwd, 'diff t.production.lock.json'),
  ]).toEqual([[], []]);
});

test('a lock may be on either side of a config', () => {
  const cwd = write(locked(), { 't.config.yaml': CONFIG.replace('1', '2') });
  expect([
    changesOf(cwd, 'diff t.lock.json'),
    changesOf(cwd, 'diff t.lock.json t.config.yaml --to-env production'),
  ]).toEqual([
    [['port', 2, 1]],
    [
      ['log', undefined, 'debug'],
      ['port', 1, 2],
    ],
  ]);
});

test('two locks of any name are compared without a tool or a config', () => {
  const cwd = locked();
  cli(cwd, 'lock --lock old');
  write(cwd, { 'presetkit.config.json': '{', 't.config.yaml': '[' });
  expect(json(cwd, 'diff old t.production.lock.json')).toEqual([
    {
      path: 'log',
      after: { value: 'debug', source: 't.config.yaml ($env.production)' },
      causes: ['t.config.yaml ($env.production)'],
    },
  ]);
});

test.each([
  [
    'diff t.lock.json --name other',
    'is a lock of t, and cannot be compared with a config of other',
  ],
  [
    'diff t.lock.json --to-env production',
    'is a lock, and has no values for the environment "production"',
  ],
  ['diff part.json', 'This is not a whole lock file'],
  ['diff newer.json', 'The lock file has format 99'],
])('%s is refused', (args, message) => {
  const cwd = write(locked(), {
    'part.json': { lockfileVersion: 1, tool: 't' },
    'newer.json': { lockfileVersion: 99, tool: 't' },
  });
  expect(cli(cwd, args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
