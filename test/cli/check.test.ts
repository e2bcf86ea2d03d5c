import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inNode } from '../support/node';
import { installed } from '../support/project';
import { cli, demo, json, TOOL } from './support';

test('a good config has no problems', () => {
  expect(cli(demo(), 'check')).toEqual({
    status: 0,
    stdout: 't.config.yaml: no problems\n',
    stderr: '',
  });
});

test('every error has a frame', () => {
  const cwd = demo({
    'tool.json': {
      name: 't',
      schema: { properties: { port: { type: 'integer' }, log: {} }, additionalProperties: false },
    },
    't.config.yaml': 'log: 1\nport: high\nlgo: 1\n',
  });
  expect(cli(cwd, 'check')).toEqual({
    status: 1,
    stderr: '',
    stdout: [
      'error: lgo: is not a known key',
      '  in   t.config.yaml:3:1',
      '    2 | port: high',
      '  > 3 | lgo: 1',
      '      | ^',
      '  Did you mean "log"?',
      '',
      'error: port: must be an integer, but is "high"',
      '  in   t.config.yaml:2:1',
      '    1 | log: 1',
      '  > 2 | port: high',
      '      | ^',
      '    3 | lgo: 1',
      '',
      'The config: 2 errors',
      '',
    ].join('\n'),
  });
  expect(json(cwd, 'check').error).toMatchObject({
    code: 'INVALID_CONFIG',
    problems: [{ line: 3 }, { line: 2 }],
  });
});

test('a missing preset keeps its exit code, and warnings and hints fail nothing', () => {
  expect(cli(demo({ 't.config.yaml': 'presets: [wbe]' }), 'check')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('> 1 | presets: [wbe]'),
  });
  const cwd = demo({
    't.config.yaml':
      'presets: [db, [x, false]]\nport: 80\nlog: debug\nhosts: [base]\ndb:\n  user: u',
  });
  expect(
    json(cwd, 'check').problems.map(({ severity, line, message }) => [severity, line, message]),
  ).toEqual([
    ['warning', 1, '["x", false] matches no preset below this config'],
    ['hint', 2, 'port only repeats what t-preset-base/index.js:2 gives'],
    ['hint', 6, 'db.user only repeats what t-preset-db/index.js:6 gives'],
  ]);
});

describe('secrets', () => {
  test.each([
    ['on the next line', { 't.config.yaml': 'port: x\ntoken: hunter2' }],
    ['on the same line', { 't.config.yaml': '{ token: hunter2, port: x }' }],
    ['with an escape', { 't.config.yaml': '{ port: x, db: { "password": "hun\\x74er2" } }' }],
    ['of the wrong type', { 't.config.yaml': 'port: 1\ntoken: [hunter2]' }],
    ['in a comment', { 't.config.yaml': 'port: x # token: hunter2' }],
    ['in a broken file', { 't.config.yaml': 'token: "hunter2\nport: 1' }],
    ['in the rest of a broken value', { 't.config.yaml': 'token: |\n   hunter1\n  hunter2' }],
    [
      'in code that throws',
      {
        't.config.yaml': 'presets: [./x.js]',
        'x.js': 'const token = "hunter2"; throw new Error("no");',
      },
    ],
    [
      "in .env, or another program's there",
      { '.env': 'OTHER=hunter2\nT_PORT=x\nT_DB__PASSWORD=hunter2' },
    ],
  ])('%s is in no frame', (_, files) => {
    const { status, stdout, stderr } = cli(demo(files), 'check --debug');
    expect([status, stdout]).toEqual([1, expect.stringContaining(' | ')]);
    expect(stdout + stderr).not.toMatch(/hun(t|\\x74)er/);
  });

  test('are in the output of no command', () => {
    const cwd = demo({
      ...installed('t-preset-s', 'module.exports = ({ key }) => ({ token: key });'),
      't.config.yaml':
        'presets: [base, [s, { key: hunter2 }]]\ndb: { password: hunter3 }\n$env: { dev: { token: hunter4 } }',
    });
    const commands = [
      'print',
      'print db',
      'explain token',
      'explain db',
      'graph',
      'graph --format dot',
      'check',
      'diff --to-env dev',
      'lock',
      'lock --check',
      'inspect --out x.html',
    ];
    const outputs = commands.flatMap((command) => [
      cli(cwd, `${command} --debug`),
      cli(cwd, `${command} --json --set db.password=hunter5`),
    ]);
    expect(outputs.map(({ status }) => status)).toEqual(outputs.map(() => 0));
    expect(
      JSON.stringify([
        outputs,
        ...['t.lock.json', 'x.html'].map((name) => readFileSync(join(cwd, name), 'utf8')),
      ]),
    ).not.toContain('hunter');
  });
});

describe('--workspace', () => {
  const packages = Object.fromEntries(
    ['a', 'b', 'c', 'skipped', 'a/node_modules/x'].map((name) => [
      `packages/${name}/package.json`,
      {},
    ]),
  );
  const files = {
    ...packages,
    'packages/b/.trc': 'port: x',
    'packages/skipped/.trc': '{',
    't.config.yaml': 'presets: [base]\nport: 80',
  };
  const globs = ['packages/**', '!packages/skipped'];

  test.each([
    { 'package.json': { workspaces: globs } },
    { 'pnpm-workspace.yaml': { packages: globs } },
  ])('checks each package of %j, and reports a shared problem once', (manifest) => {
    const cwd = join(demo({ ...files, ...manifest }), 'packages/a');
    const { problems, checked } = json(cwd, 'check --workspace').error;
    expect([
      checked.length,
      problems.map(({ severity, packages: where }) => [severity, where]),
    ]).toEqual([
      4,
      [
        ['hint', ['.', 'packages/a', 'packages/c']],
        ['error', ['packages/b']],
      ],
    ]);
    expect(cli(cwd, 'check --workspace')).toEqual({
      status: 1,
      stderr: '',
      stdout: expect.stringMatching(/4 packages: 1 error, 1 hint\n$/),
    });
  });

  test('shows its progress on a terminal, and can be cancelled', () => {
    const [code, written] = inNode(
      demo({ ...files, 'package.json': { workspaces: globs } }),
      `const controller = new AbortController();
      const written = [];
      const stderr = { isTTY: true, write: (text) => written.push(text) === 2 && controller.abort() };
      return [await require('presetkit/cli').runCli(['check', '--workspace'], { stderr, signal: controller.signal, processEnv: { NO_COLOR: '1' } }), written];`,
    );
    expect([code, written]).toEqual([
      130,
      [
        '\r\u001b[K[1/4] .',
        '\r\u001b[K[2/4] packages/a',
        '\r\u001b[K',
        'error: The request was cancelled\n',
      ],
    ]);
  });

  test('outside a workspace says what one is', () => {
    expect(cli(demo(), 'check --workspace')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('pnpm-workspace.yaml'),
    });
  });
});

test('an operation gives a Result, checks its input, and logs without secrets', () => {
  const seen = inNode(
    demo({ 't.config.yaml': 'port: 1\ntoken: hunter2' }),
    `const { print, createContext, createLogger } = require('presetkit/operations');
    const records = [];
    const context = createContext({ requestId: 'r1', tool: ${JSON.stringify(TOOL)}, logger: createLogger((record) => records.push(record)) });
    const [good, bad] = [await print({ path: 'port' }, context), await print({ pth: 'port' })];
    context.logger.info('Saw hunter2', { apiKey: 'x', list: ['hunter2'] });
    return [good.isOk(), good.map((port) => port + 1).unwrap(), bad.error.hint, bad.error instanceof kit.PresetkitError, print.inputSchema.properties.path.type, records];`,
  );
  expect(seen).toEqual([
    true,
    2,
    'Did you mean "path"?',
    true,
    'string',
    [
      {
        time: expect.any(String),
        level: 'info',
        requestId: 'r1',
        message: 'Saw [secret]',
        apiKey: '[secret]',
        list: ['[secret]'],
      },
    ],
  ]);
});

test.each([
  ['t.config.json', '{ "token": [\n  "AAAA"\n  "c2VjcmV0S0VZ=="\n] }'],
  ['t.config.yaml', 'token: |\n   AAAA\n  c2VjcmV0S0VZ==\nport: 1'],
  ['t.config.yaml', 'presets: [[nope, { pw: c2VjcmV0S0VZ }]]'],
])('a frame of %s hides what may be a secret (%#)', (config, text) => {
  const { stdout } = cli(demo({ [config]: text }), `check --config ${config}`);
  expect([/> \d \|.*\[secret\]/.test(stdout), stdout.includes('c2Vj')]).toEqual([true, false]);
});

test('a secret is masked inside other values too', () => {
  const cwd = demo({
    'tool.json': { name: 't', secrets: ['password'] },
    't.config.yaml': 'presets: [[./p.js, { pw: hunter2/xx }]]',
    'p.js': `module.exports = ({ pw }) => ({
      password: pw, url: 'pg://u:' + encodeURIComponent(pw) + '@h', plugin: new (class P { key = pw })() })`,
  });
  expect(json(cwd, 'print')).toEqual({
    password: '[secret]',
    url: 'pg://u:[secret]@h',
    plugin: { $instance: 'P', key: '[secret]' },
  });
  const said = ['explain url', 'explain plugin', 'lock', 'inspect --out p.html'].map(
    (args) => cli(cwd, args).stdout,
  );
  const written = ['t.lock.json', 'p.html'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  expect([...said, ...written].filter((text) => !text || text.includes('hunter2'))).toEqual([]);
});

test.each([
  ['t.config.js', 'module.exports = () => new Promise(() => {})'],
  ['t.config.mjs', 'await new Promise(() => {}); export default {}'],
  ['t.config.ts', 'await new Promise(() => {}); export default {}'],
])('%s that never settles is an error, and no silent exit', (config, text) => {
  const { status, stdout } = cli(demo({ [config]: text }), `check --json --config ${config}`);
  expect([status, JSON.parse(stdout).error]).toMatchObject([
    1,
    {
      code: 'LOAD_FAILED',
      file: expect.stringContaining(config),
      message: expect.stringContaining('never settles'),
    },
  ]);
});
