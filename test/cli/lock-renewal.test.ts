import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed, project, write } from '../support/project';
import { BIN, cli, json } from './support';

const config = (port) => ({ 'app/t.config.json': { port } });
const repo = () => join(project({ '.git': '', ...config(1) }), 'app');
const lockIn = (cwd, name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));

test.each([
  [[], [], 'lock --name t', 't.lock.json'],
  [['--file', 'src/a.test.js'], [], 'lock --name t --file src/a.test.js', 't.lock.json'],
  [['--file', "it's a.js"], [], String.raw`lock --name t --file 'it'\''s a.js'`, 't.lock.json'],
  [['--env', 'ci'], ['--env', 'ci'], 'lock --name t --env ci', 't.ci.lock.json'],
  [
    ['--env', 'ci', '--lock', 't.lock.json'],
    [],
    'lock --name t --env ci --lock t.lock.json',
    't.lock.json',
  ],
  [
    ['--env', 'ci', '--file', 'a.js', '--lock', 'own.json'],
    ['--lock', 'own.json'],
    'lock --name t --env ci --file a.js --lock own.json',
    'own.json',
  ],
])(
  'after lock %j, a failed check gives the command that renews that lock',
  (made, checked, command, name) => {
    const cwd = repo();
    cli(cwd, ['lock', '--name', 't', ...made]);
    const before = lockIn(cwd, name);
    write(join(cwd, '..'), config(2));
    const { error } = json(join(cwd, '..'), [
      'lock',
      '--check',
      '--name',
      't',
      '--cwd',
      'app',
      ...checked,
    ]);
    expect(error.hint).toBe(`If that is intended, run "${command}" in app, and commit the file.`);
    execFileSync('sh', ['-c', `"$0" "$1" ${command}`, process.execPath, BIN], { cwd });
    expect(lockIn(cwd, name)).toEqual({
      ...before,
      values: { port: { value: 2, source: 't.config.json' } },
    });
  },
);

test('that command does not repeat the values of --set and --prop', () => {
  const cwd = repo();
  cli(cwd, 'lock --name t');
  expect(json(cwd, 'lock --check --name t --set port=2 --prop key=abc').error.hint).toBe(
    'If that is intended, run "lock --name t" in app with the same --set and --prop, and commit the file.',
  );
});

test('a lock that is renewed without its --env and --file says so, once', () => {
  const cwd = repo();
  cli(cwd, 'lock --name t --lock own.json --env ci --file a.js');
  expect([1, 2].map(() => cli(cwd, 'lock --name t --lock own.json').stderr)).toEqual([
    'warning: The old lock was made with --env ci --file a.js, and the new one is not. If that is a slip, run lock again with those flags.\n',
    '',
  ]);
});

describe('a package that the config imports', () => {
  const LOCK = 'eslint-flat.lock.json';
  function locked() {
    const cwd = project({
      '.git': '',
      'package.json': {},
      'eslint.config.mjs': "import team from 'eslint-config-team';\nexport default [...team];",
      ...installed('eslint-config-team', [{ rules: { eqeqeq: 'warn' } }]),
    });
    cli(cwd, 'lock --dialect eslint');
    return cwd;
  }

  test('is locked with its version, and the check names its upgrade', () => {
    const cwd = locked();
    expect(lockIn(cwd, LOCK).packages).toEqual({ 'eslint-config-team': '1.0.0' });
    write(cwd, {
      'node_modules/eslint-config-team/package.json': {
        name: 'eslint-config-team',
        version: '2.0.0',
      },
    });
    expect(cli(cwd, 'lock --check --dialect eslint')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^eslint-config-team 1.0.0 → 2.0.0\n/),
    });
  });

  test('is no news to a lock that has no imports, and no reason to rewrite it', () => {
    const cwd = locked();
    const old = readFileSync(join(cwd, LOCK), 'utf8').replace(
      /"packages": \{[^}]*/,
      '"packages": {',
    );
    write(cwd, { [LOCK]: old });
    expect(json(cwd, 'lock --check --dialect eslint')).toMatchObject({ changes: [], upgrades: [] });
    expect(json(cwd, 'lock --dialect eslint').written).toBe(false);
  });
});
