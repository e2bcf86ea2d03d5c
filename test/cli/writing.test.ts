import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../support/node';
import { installed, link, project, repository, write } from '../support/project';
import { cli, demo, json, TOOL } from './support';

const lockOf = (cwd, name = 't.lock.json') => readFileSync(join(cwd, name), 'utf8');

// Users have committed files in this format, so it must always be read.
const FORMAT_1 = `{
  "lockfileVersion": 1,
  "tool": "t",
  "packages": {
    "t-preset-base": "1.0.0",
    "t-preset-db": "1.0.0",
    "t-preset-web": "1.0.0"
  },
  "options": {
    "t-preset-web": "29647dd2"
  },
  "values": {
    "db.user": { "value": "u", "source": "t-preset-db" },
    "hosts": { "value": ["base","own"], "source": "t.config.yaml", "items": ["t-preset-base","t.config.yaml"], "over": ["t-preset-base"] },
    "log": { "value": "info", "source": "t-preset-base" },
    "port": { "value": 8080, "source": "t.config.yaml", "over": ["t-preset-base","t-preset-web"] }
  }
}
`;

const WITH_OVERRIDDEN = FORMAT_1.replace(
  '  "values"',
  '  "overridden": {\n    "port": { "value": 443, "source": "t-preset-web" }\n  },\n  "values"',
);

describe('lock', () => {
  test("writes the same text whatever the machine's variables and files, and only when it changes", () => {
    const cwd = demo({
      '.env': 'T_TOKEN=x\nT_PORT=1',
      'xdg/t/config.yml': 'hosts: [mine]',
      'sub/x': '',
    });
    const env = { NODE_ENV: 'dev', T_LOG: 'debug', XDG_CONFIG_HOME: join(cwd, 'xdg') };
    expect([cli(join(cwd, 'sub'), 'lock', env).stdout, lockOf(cwd)]).toEqual([
      'Wrote ../t.lock.json (4 keys)\n',
      WITH_OVERRIDDEN,
    ]);
    expect(cli(cwd, 'lock').stdout).toBe('t.lock.json is up to date (4 keys)\n');
  });

  test.each([
    FORMAT_1,
    `\uFEFF${FORMAT_1.replaceAll('\n', '\r\n')}`,
    JSON.stringify(JSON.parse(FORMAT_1)),
  ])('a lock of format 1 passes the check (%#)', (text) => {
    expect(cli(demo({ 't.lock.json': text }), 'lock --check')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('the check shows what an upgrade changed and which preset did it, and writes nothing', () => {
    const cwd = demo({
      't.lock.json': FORMAT_1,
      ...installed('t-preset-base', { port: 81, hosts: ['base', 'new'], db: { user: 'b' } }),
      'node_modules/t-preset-base/package.json': { name: 't-preset-base', version: '2.0.0' },
    });
    const { status, stdout, stderr } = cli(cwd, 'lock --check');
    expect([status, stderr.split('\n')[0], lockOf(cwd)]).toEqual([
      3,
      'error: The config differs from t.lock.json at 2 keys',
      FORMAT_1,
    ]);
    expect(stdout.split('\n').filter((line) => /^\S/.test(line))).toEqual([
      't-preset-base 1.0.0 → 2.0.0',
      'hosts   by t-preset-base',
      'log   by t-preset-base',
    ]);
    expect(json(cwd, 'lock --check').error).toMatchObject({
      code: 'LOCK_MISMATCH',
      category: 'conflict',
      changes: [{ path: 'hosts' }, { path: 'log' }],
    });
  });

  test('an upgrade that changes no value is no difference', () => {
    const cwd = demo({
      't.lock.json': FORMAT_1,
      'node_modules/t-preset-db/package.json': { name: 't-preset-db', version: '1.1.0' },
    });
    expect(cli(cwd, 'lock --check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('t-preset-db 1.0.0 → 1.1.0'),
    });
  });

  test("holds no path of the checkout, and sees a change in a function's body", () => {
    const files = (body) => ({
      '.git': '',
      'node_modules/.pnpm/a@1/node_modules/a/x.js': '',
      'app/t.config.js': `const { join } = require('path');
        module.exports = { [__dirname]: join(__dirname, 'dist'), up: join(__dirname, '../lib'), a: require.resolve('../node_modules/.pnpm/a@1/node_modules/a/x.js'), url: '/api', f: () => ${body} };`,
    });
    const first = join(project(files(1)), 'app');
    cli(first, 'lock --name t');
    expect(
      Object.entries(JSON.parse(lockOf(first)).values).map(([path, { value }]) => [path, value]),
    ).toEqual([
      ['<root>', '<root>/dist'],
      ['a', '<node_modules>/a/x.js'],
      ['f', expect.stringMatching(/^\[Function: f #\w{8}\]$/)],
      ['up', '<root>/../lib'],
      ['url', '/api'],
    ]);
    const check = (body) =>
      cli(
        join(project({ ...files(body), 'app/t.lock.json': lockOf(first) }), 'app'),
        'lock --check --name t',
      ).status;
    expect([check(1), check(2)]).toEqual([0, 3]);
  });

  test('leaves out a required key that only a variable gives', () => {
    const cwd = demo({ 't.config.yaml': 'log: info' });
    expect(cli(cwd, 'lock', { T_PORT: '1', T_LOG: 'debug' }).status).toBe(0);
    expect(JSON.parse(lockOf(cwd)).values).toEqual({
      log: { value: 'info', source: 't.config.yaml' },
    });
    expect(cli(cwd, 'lock --check', { T_PORT: '2' }).status).toBe(0);
  });

  test("a variable that the schema doesn't need hides no default", () => {
    const schema = {
      properties: { token: {}, port: { type: 'integer', default: 80 } },
      required: ['token'],
    };
    const cwd = demo({
      'tool.json': { name: 't', dotenv: true, schema },
      't.config.yaml': '{}',
      '.env': 'T_TOKEN=a',
    });
    cli(cwd, 'lock', { T_PORT: '90' });
    expect([JSON.parse(lockOf(cwd)).values, cli(cwd, 'lock --check').status]).toEqual([
      { port: { value: 80, source: 'schema' } },
      0,
    ]);
  });

  test('takes no file for a .env file because of its name', () => {
    const cwd = demo({
      't.config.yaml': 'presets: [./a.environments.yaml]',
      'a.environments.yaml': 'port: 1\n$env: { prod: { port: 2 } }',
    });
    cli(cwd, 'lock --env prod');
    expect(JSON.parse(lockOf(cwd, 't.prod.lock.json')).values.port.value).toBe(2);
  });

  test('holds no path of the checkout inside other text', () => {
    const cwd = project({
      '.git': '',
      't.config.js': `const d = __dirname;
        module.exports = { a: [new RegExp('^' + d + '/src'), '-I' + d + '/inc', d + '/node_modules/a:' + d + '/node_modules/b', d + '?x'] };`,
    });
    cli(cwd, 'lock --name t');
    expect(JSON.parse(lockOf(cwd)).values.a.value).toEqual([
      '[RegExp: /^<root>\\/src/]',
      '-I<root>/inc',
      '<node_modules>/a:<node_modules>/b',
      '<root>?x',
    ]);
  });

  test.each([
    [
      'a preset that stops passing a value on',
      'presets: [b]',
      installed('t-preset-b', { port: 99 }),
      't-preset-b',
    ],
    [
      'an override that is gone',
      'presets: [b]\nport: 2',
      { 't.config.yaml': 'presets: [b]' },
      't.config.yaml',
    ],
    [
      'a $delete that is gone',
      'presets: [b]\nport: { $delete: true }',
      { 't.config.yaml': 'presets: [b]' },
      't.config.yaml',
    ],
    [
      'other options',
      'presets: [[f, { port: 1 }]]',
      { 't.config.yaml': 'presets: [[f, { port: 2 }]]' },
      'the options of t-preset-f',
    ],
    [
      "white space in a function's string",
      'presets: [g]',
      installed('t-preset-g', "exports.port = () => 'a b'"),
      't-preset-g',
    ],
  ])('the check names the cause: %s', (_, config, edits, cause) => {
    const cwd = demo({
      'tool.json': { name: 't' },
      't.config.yaml': config,
      ...installed('t-preset-b', { presets: ['base'] }),
      ...installed('t-preset-f', 'module.exports = (options) => options'),
      ...installed('t-preset-g', "exports.port = () => 'a  b'"),
    });
    cli(cwd, 'lock');
    write(cwd, edits);
    expect(
      json(cwd, 'lock --check').error.changes.find(({ path }) => path === 'port').causes,
    ).toEqual([cause]);
  });

  test('has a file for each environment, whose check needs no --env', () => {
    const cwd = demo();
    cli(cwd, 'lock --env dev');
    expect([
      JSON.parse(lockOf(cwd, 't.dev.lock.json')).values.log.value,
      cli(cwd, 'lock --check --lock t.dev.lock.json').status,
    ]).toEqual(['debug', 0]);
  });

  test('replaces a damaged lock through a link, with its mode, and leaves nothing else behind', () => {
    const cwd = demo({
      'real/lock': `<<<<<<< HEAD\n${FORMAT_1}`,
      't.lock.json': link('real/lock'),
    });
    chmodSync(join(cwd, 'real/lock'), 0o640);
    expect(json(cwd, 'lock --check').error).toMatchObject({ code: 'PARSE_FAILED', line: 1 });
    cli(cwd, 'lock');
    expect([
      lockOf(cwd),
      lstatSync(join(cwd, 't.lock.json')).isSymbolicLink(),
      statSync(join(cwd, 'real/lock')).mode & 0o777,
      readdirSync(join(cwd, 'real')),
    ]).toEqual([WITH_OVERRIDDEN, true, 0o640, ['lock']]);
  });

  test.each([
    ['lock', FORMAT_1.replace(': 1,', ': 2,'), 'UNSUPPORTED_VERSION'],
    ['lock --check', FORMAT_1.replace(': 1,', ': 2,'), 'UNSUPPORTED_VERSION'],
    ['lock', '{ "name": "x", "lockfileVersion": 3 }', 'ALREADY_EXISTS'],
    ['lock --check', FORMAT_1.replace('"source"', '"x"'), 'PARSE_FAILED'],
    ['lock --check --lock no.json', '', 'LOCK_NOT_FOUND'],
    ['lock --lock no/such.json', '', 'WRITE_FAILED'],
    ['inspect --out t.config.yaml', '', 'ALREADY_EXISTS'],
    ['inspect --out t.lock.json', FORMAT_1, 'ALREADY_EXISTS'],
  ])('%s fails, and changes nothing (%#)', (args, text, code) => {
    const cwd = demo({ 't.lock.json': text });
    expect([json(cwd, args).error.code, lockOf(cwd)]).toEqual([code, text]);
  });
});

describe('init preset', () => {
  test('makes a package whose test and types pass, which packs, and which works by its short name', () => {
    const cwd = demo({ 'tool.json': { name: TOOL.name } });
    expect(cli(cwd, 'init preset team').stdout).toContain('Made t-preset-team in t-preset-team');
    const folder = join(cwd, 't-preset-team');
    const npm = (...args) =>
      execFileSync('npm', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    expect(npm('test')).toMatch(/pass 2\n.*fail 0/);
    expect(
      JSON.parse(npm('pack', '--dry-run', '--json'))[0]
        .files.map(({ path }) => path)
        .sort(),
    ).toEqual(['README.md', 'index.d.ts', 'index.js', 'package.json']);

    write(cwd, {
      'node_modules/t-preset-team': link('t-preset-team'),
      't.config.yaml': 'presets: [[team, { strict: true }]]',
      'use.mts':
        "import preset from 't-preset-team';\npreset({ strict: true });\n// @ts-expect-error\npreset({ strict: 1 });",
    });
    expect(json(cwd, 'print')).toEqual({ strict: true });
    expect(
      node(
        [
          join(repository, 'node_modules/typescript/bin/tsc'),
          '--noEmit',
          '--strict',
          '--module',
          'node16',
          'use.mts',
        ],
        { cwd },
      ),
    ).toMatchObject({ status: 0, stdout: '' });
  });

  test.each([
    ['a', 'preset-a'],
    ['@s/a', '@s/preset-a'],
    ['a --dialect eslintrc', 'eslint-config-a'],
    ['t-preset-a --name t', 't-preset-a'],
  ])('%s is %s', (args, name) => {
    expect(json(project({ '.git': '' }), `init preset ${args}`).name).toBe(name);
  });

  test.each([
    ['a', 3],
    ['../a', 1],
    ['A', 1],
    ['b --folder t-preset-a/index.js', 3],
  ])('%s is refused with %d, and nothing is overwritten', (args, status) => {
    const cwd = demo({ 't-preset-a/index.js': 'mine' });
    expect([
      cli(cwd, `init preset ${args}`).status,
      readdirSync(join(cwd, 't-preset-a')),
      lockOf(cwd, 't-preset-a/index.js'),
    ]).toEqual([status, ['index.js'], 'mine']);
  });
});
