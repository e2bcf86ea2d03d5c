import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parse } from 'presetkit/formats';
import { inNode } from '../support/node';
import { installed, project } from '../support/project';
import { BIN, cli, demo, json, TOOL } from './support';

const cwd = demo();
const CONFIG = { port: 8080, log: 'info', hosts: ['base', 'own'], db: { user: 'u' } };

describe('print', () => {
  test.each(['json', 'yaml', 'toml'])('writes the config as %s', (format) => {
    const { status, stdout, stderr } = cli(cwd, `print --format ${format}`);
    expect([status, parse(stdout, `a.${format}`), stderr]).toEqual([0, CONFIG, '']);
  });

  test.each([
    ['print hosts[1]', 'own'],
    ['print log --env dev', 'debug'],
    ['--set port=1 print port', 1],
    ['print db --set db.user=a=b --set db.password=x', { user: 'a=b', password: '[secret]' }],
  ])('%s gives %j', (args, value) => expect(json(cwd, args)).toEqual(value));

  test('takes --cwd, --config and --file, and a key with dots', () => {
    const own = project({ 'sub/x.json': { 'a.b': 1, $overrides: [{ files: '*.ts', 'a.b': 2 }] } });
    expect(json(own, 'print a.b --name t --cwd sub --config x.json --file y.ts')).toBe(2);
  });

  test('shows what JSON lacks for what it is', () => {
    const own = demo({
      'x.js': `class Plugin { options = { n: 1n }; self = this; get() {} }
        const kept = require('presetkit').opaque({ get bad() { throw new Error('no'); } });
        module.exports = { f() {}, c: Plugin, r: /a/i, p: new Plugin(), m: new Map([['k', NaN]]), d: new Date(0), l: [undefined, null], kept, b: Buffer.alloc(2) };`,
    });
    const shown = {
      f: '[Function: f]',
      c: '[Class: Plugin]',
      r: '[RegExp: /a/i]',
      p: { $instance: 'Plugin', options: { n: '[BigInt: 1]' }, self: '[Circular]' },
      m: { $instance: 'Map', items: [['k', '[NaN]']] },
      d: '1970-01-01T00:00:00.000Z',
      l: ['[undefined]', null],
      kept: { bad: '[Throws: no]' },
      b: '[Buffer: 2 bytes]',
    };
    expect(json(own, 'print --name t --config x.js')).toEqual(shown);
    expect(parse(cli(own, 'print --name t --config x.js --format toml').stdout, 'a.toml')).toEqual({
      ...shown,
      l: ['[undefined]', '[null]'],
    });
  });
});

describe('explain', () => {
  test('has a line for each step', () => {
    expect(cli(cwd, 'explain port', { T_PORT: '9' }).stdout.split('\n')).toEqual([
      'port = 9',
      '  1. t-preset-base/index.js:2   80     via t.config.yaml → t-preset-web',
      '  2. t-preset-web/index.js:3    443    via t.config.yaml',
      '  3. t.config.yaml:2            8080',
      '  4. env T_PORT                 9      wins',
      '',
    ]);
  });

  test('says who added each item of a list', () => {
    expect(cli(cwd, 'explain hosts').stdout).toContain(
      'merged\nitems, and who added each\n  [0] "base"   t-preset-base/index.js:5\n  [1] "own"    t.config.yaml:3\n',
    );
  });

  test('with --json gives what the library gives', () => {
    expect(json(cwd, 'explain hosts')).toEqual(
      inNode(cwd, "return (await kit.loadConfig(require('./tool.json'))).explain('hosts');"),
    );
  });

  test.each([
    ['explain prot', 'Did you mean "port"?'],
    ['print bd.user', 'Did you mean "db.user"?'],
    ['explain user', 'Did you mean "db.user"?'],
    ['explain hosts.7', 'a list of 2'],
  ])('%s is not found: %s', (args, hint) =>
    expect(cli(cwd, args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(hint),
    }),
  );
});

test.each([
  [
    'tree',
    [
      't.config.yaml',
      '├─ t-preset-web@1.0.0 { "port": 443 }',
      '│  ├─ t-preset-base@1.0.0',
      '│  └─ t-preset-gone (switched off by t.config.yaml)',
      '└─ t-preset-db@1.0.0',
      '   └─ t-preset-base@1.0.0 (already applied)',
    ],
  ],
  [
    'mermaid',
    [
      'flowchart LR',
      '  n1["t-preset-web@1.0.0<br>#123; #34;port#34;#58; 443 #125;"]',
      '  n1 --> n2',
      '  n1 -.-> n3',
      '  n4 -.-> n2',
    ],
  ],
  [
    'dot',
    [
      'digraph presets {',
      '  n1 [label="t-preset-web@1.0.0\\n{ \\"port\\": 443 }"];',
      '  n4 -> n2 [style=dashed];',
      '}',
    ],
  ],
])('graph as %s has versions, options, and what was repeated or switched off', (format, lines) => {
  expect(
    cli(cwd, `graph --format ${format}`)
      .stdout.split('\n')
      .filter((line) => lines.includes(line)),
  ).toEqual(lines);
});

describe('diff', () => {
  test('of two environments names the block', () => {
    expect(cli(cwd, 'diff --to-env dev').stdout).toBe(
      'log   by t.config.yaml ($env.dev)\n  - "info"    t-preset-base/index.js:3\n  + "debug"   t.config.yaml:5 ($env.dev)\n',
    );
  });

  test('of two configs has each kind of change, and a secret that changed', () => {
    const own = demo({
      'a.json': { presets: ['base'], port: 1, token: 'hunter2' },
      'b.json': { presets: ['db'], log: { $delete: true }, hosts: ['b'], token: 'hunter3' },
    });
    expect(
      json(own, 'diff a.json b.json').map(({ path, before, after, causes }) => [
        path,
        before?.value,
        after?.value,
        causes,
      ]),
    ).toEqual([
      ['db.user', undefined, 'u', ['t-preset-db']],
      ['hosts', ['base'], ['base', 'b'], ['b.json']],
      ['log', 'info', undefined, ['b.json']],
      ['port', 1, 80, ['a.json']],
      ['token', '[secret]', '[secret]', ['b.json']],
    ]);
    expect(cli(own, 'diff a.json a.json').stdout).toBe('No differences\n');
  });
});

test('locations marks the config', () => {
  const lines = cli(cwd, 'locations').stdout.split('\n');
  expect([lines[0], lines.filter((line) => line.includes('found'))]).toEqual([
    'project package.json',
    ['project t.config.yaml   (found)'],
  ]);
});

test("schema suits a config file, and --final is the tool's own", () => {
  const validate = new (require('ajv'))({ strict: false }).compile(json(cwd, 'schema'));
  const files = [
    { presets: ['a'], hosts: { $append: ['x'] }, db: { $delete: true }, $env: { a: { port: 1 } } },
    { prot: 1 },
    { $env: { a: { port: 'x' } } },
    { hosts: { a: 1 } },
  ];
  expect(files.map((file) => validate(file))).toEqual([true, false, false, false]);
  expect([json(cwd, 'schema --final'), json(cwd, 'schema --name t').error.code]).toEqual([
    TOOL.schema,
    'SCHEMA_NOT_FOUND',
  ]);
});

describe('the tool', () => {
  test('is a TypeScript module, or the settings, over which flags win', () => {
    const own = demo({
      'my.ts':
        "import { defineTool } from 'presetkit';\nexport default defineTool({ name: 'x', defaults: { a: 1 as number } });",
      'presetkit.config.json': { name: 't', env: 'dev' },
      'sub/x': '',
    });
    expect([
      json(own, 'print --tool ./my.ts'),
      json(join(own, 'sub'), 'print log'),
      json(own, 'print log --env other'),
    ]).toEqual([{ a: 1 }, 'debug', 'info']);
  });

  test('is the one dialect that has a config here, or else the choices are listed', () => {
    const files = { '.git': '', '.eslintrc.json': { rules: { semi: 2 } } };
    expect(json(project(files), 'print rules')).toEqual({ semi: [2] });
    const both = project({ ...files, 'tsconfig.json': { compilerOptions: { strict: true } } });
    expect(cli(both, 'print')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--dialect eslintrc +for .eslintrc.json\n +--dialect tsconfig/),
    });
    expect(json(both, 'print compilerOptions --config tsconfig.json')).toEqual({ strict: true });
    expect(cli(project({ '.git': '' }), 'print')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('one of eslint, eslintrc, babel'),
    });
  });

  test.each([
    { 'presetkit.config.json': { name: 'x' }, 'x.config.js': 'console.log("ran")' },
    { 'presetkit.config.json': { tool: './t.js', code: true }, 't.js': 'console.log("ran")' },
    { 'presetkit.config.js': 'console.log("ran")' },
  ])('with --no-code, nothing of %j is run', (files) => {
    expect(cli(project({ '.git': '', ...files }), 'print --no-code')).toEqual({
      status: 4,
      stdout: '',
      stderr: expect.not.stringContaining('ran\n'),
    });
  });
});

describe('a failure', () => {
  test.each([
    ['print --config no.yml', 2, 'CONFIG_NOT_FOUND', 'no.yml'],
    ['print --set port=x', 1, 'INVALID_CONFIG', 'The flag --port must be a number'],
    ['print --set hunter2', 1, 'INVALID_OPTIONS', '--set takes key=value'],
    ['print --tool ./no', 2, 'TOOL_NOT_FOUND', './no'],
    ['print --tool ./t.config.yaml', 1, 'INVALID_OPTIONS', 't.config.yaml'],
    ['print --name a --dialect babel', 1, 'INVALID_OPTIONS', 'not name and dialect'],
    ['print --dialect x', 1, 'INVALID_OPTIONS', 'one of eslint, eslintrc'],
    ['print --cwd no', 1, 'INVALID_OPTIONS', 'There is no folder'],
    ['prnit', 1, 'INVALID_OPTIONS', 'Did you mean print?'],
    ['explain', 1, 'INVALID_OPTIONS', "Missing required argument 'path'"],
    ['diff', 1, 'INVALID_OPTIONS', 'something to compare with'],
  ])('of "%s" exits with %d, as text and as JSON', (args, status, code, text) => {
    const plain = cli(cwd, args);
    expect([plain, /\n +at .*:\d/.test(plain.stderr)]).toEqual([
      { status, stdout: '', stderr: expect.stringContaining(text) },
      false,
    ]);
    const asJson = cli(cwd, `${args} --json`);
    expect([asJson.status, JSON.parse(asJson.stdout).error]).toMatchObject([
      status,
      { code, category: expect.any(String), message: expect.stringContaining(text) },
    ]);
  });

  test('has a stack trace with --debug', () => {
    expect(cli(cwd, 'explain x --debug').stderr).toMatch(/"level":"debug"[^]*\n +at .*:\d/);
  });
});

describe('the output', () => {
  test('is the answer alone, though a config prints and leaves a timer', () => {
    const own = demo({
      'x.js': 'console.log("noise"); setInterval(() => {}, 1000); exports.port = 1;',
    });
    expect(cli(own, 'print --config x.js --json', { T_PROT: '1' })).toEqual({
      status: 0,
      stdout: '{\n  "port": 1\n}\n',
      stderr: expect.stringMatching(/^noise\nwarning: T_PROT/),
    });
  });

  test('has colour when that is forced, and never under NO_COLOR', () => {
    const has = (env) => cli(cwd, 'explain port', env).stdout.includes('\u001b[');
    expect([has({}), has({ FORCE_COLOR: '1' }), has({ FORCE_COLOR: '1', NO_COLOR: '1' })]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('is whole through a pipe, and quiet if that closes', () => {
    const own = project({ '.git': '', '.trc.json': { l: Array(100_000).fill('item') } });
    expect(json(own, 'print --name t').l.length).toBe(100_000);
    const piped = spawnSync(
      'bash',
      ['-c', 'set -o pipefail; "$0" "$1" print --name t | head -c 1', process.execPath, BIN],
      { cwd: own, encoding: 'utf8' },
    );
    expect(piped).toMatchObject({ status: 0, stdout: '{', stderr: '' });
  });

  test("has none of a config's control characters, and its text cannot leave a label", () => {
    const text = 'a\u001b[2J\u009b\u202e\r\n"];x\\';
    const own = project({
      '.git': '',
      ...installed('t-preset-a', 'module.exports = (options) => options;'),
      [`${text}.json`]: { k: 1 },
      '.trc.json': { presets: [['a', { [text]: text }], `./${text}.json`], [text]: text },
      'e.json': {},
    });
    const commands = [
      'print',
      'print --format yaml',
      'print --format toml',
      'graph',
      'graph --format dot',
      'graph --format mermaid',
      'check',
      'diff e.json',
      'explain k',
      'explain x',
    ];
    const outputs = commands.map((command) => cli(own, `${command} --name t`));
    expect(outputs.map(({ status }) => status)).toEqual([...Array(9).fill(0), 2]);
    expect(outputs.map(({ stdout, stderr }) => stdout + stderr).join()).not.toMatch(
      /[^\P{Cc}\n]|\u202e/u,
    );
    expect(
      ['json', 'yaml', 'toml'].map(
        (format, index) => parse(outputs[index].stdout, `a.${format}`)[text],
      ),
    ).toEqual([text, text, text]);
    expect(
      outputs[4].stdout
        .split('\n')
        .slice(3, -2)
        .filter((line) => !/^ {2}n\d+ (-> n\d+|\[label="([^"\\]|\\.)*"\]);$/.test(line)),
    ).toEqual([]);
    expect(
      outputs[5].stdout
        .split('\n')
        .slice(1, -1)
        .filter((line) => !/^ {2}n\d+( --> n\d+|\["[^"\]]*"\])$/.test(line)),
    ).toEqual([]);
  });

  test.each([
    ['--help', '.NAMErc'],
    ['explain --name t --help', '.trc'],
  ])('of %s has examples and the places searched', (args, place) => {
    expect(cli(cwd, args)).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(new RegExp(`--no-code[^]*Examples:[^]*${place}`)),
    });
  });
});

test('asking for a key by its old name gives the new one', () => {
  const cwd = demo({ 'tool.json': { name: 't', renamed: { listen: 'port' } } });
  expect(json(cwd, 'explain listen').error.hint).toBe('That key is now called "port".');
});
