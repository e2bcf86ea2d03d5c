import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { promisify } from 'node:util';
import { requestJson } from 'presetkit/daemon';
import { installed, link, project, write } from '../support/project';
import { BIN, cli, demo, json } from './support';

const roots = [];
afterEach(() => roots.splice(0).forEach((root) => cli(root, 'daemon stop')));

function started(files, args = '') {
  const cwd = demo(files);
  roots.push(cwd);
  const { socket, pid } = json(cwd, `daemon start ${args}`.trim(), { T_PORT: '1', WHO: 'daemon' });
  const ask = (operation, body = {}) =>
    requestJson({ socket, path: `/v1/${operation}`, body }).catch((error) => error.toJSON());
  return { cwd, socket, pid, ask };
}

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 1000) throw new Error(`Still not: ${condition}`);
    await wait(20);
  }
}

function isAlive(pid) {
  const state = execFileSync('sh', ['-c', `ps -o stat= -p ${pid} || true`], {
    encoding: 'utf8',
  }).trim();
  return state !== '' && !state.startsWith('Z');
}

test('20 starts at once give one daemon, and after SIGKILL the next start works', async () => {
  const cwd = demo();
  roots.push(cwd);
  const start = async () =>
    JSON.parse(
      (await promisify(execFile)(process.execPath, [BIN, 'daemon', 'start', '--json'], { cwd }))
        .stdout,
    );
  const all = await Promise.all(Array.from({ length: 20 }, start));
  const [{ pid, socket }] = all;
  expect([
    new Set(all.map((one) => one.pid)).size,
    all.filter((one) => one.started).length,
  ]).toEqual([1, 1]);
  expect([socket, dirname(socket)].map((path) => statSync(path).mode & 0o777)).toEqual([
    0o600, 0o700,
  ]);
  process.kill(pid, 'SIGKILL');
  await until(() => !isAlive(pid));
  expect([
    cli(cwd, 'daemon status').status,
    (await start()).started,
    json(cwd, 'print port --daemon'),
  ]).toEqual([7, true, 8080]);
  expect([json(cwd, 'daemon stop').stopped, json(cwd, 'daemon stop').stopped]).toEqual([
    true,
    false,
  ]);
});

test('without a daemon, --daemon says so and answers', () => {
  expect(cli(demo(), 'print port --daemon')).toEqual({
    status: 0,
    stdout: '8080\n',
    stderr: expect.stringMatching(/^warning: No daemon serves .*, so this process answers\n$/),
  });
  expect(json(demo(), 'lock --daemon').error.code).toBe('INVALID_OPTIONS');
});

test('it chooses a tool as the command does, and says the same of that', () => {
  const { cwd } = started({
    'presetkit.config.json': {},
    'tsconfig.json': { compilerOptions: { strict: true } },
    'karma.conf.js': 'module.exports = (config) => config.set({ browsers: ["a"] });',
    'webpack.config.js': `module.exports = (env) => ['a', 'b'].map((name) => ({ name, loader: env }));`,
  });
  for (const [args, status] of [
    ['print', 0],
    ['explain browsers --json', 0],
    ['print name', 1],
    ['print --config-name a --prop x.y=1 --prop z=', 0],
    ['print --config-name b --prop x --env none', 0],
  ]) {
    const direct = cli(cwd, args);
    expect(direct).toMatchObject({ status, stderr: expect.stringMatching(/^Using --dialect/) });
    expect(cli(cwd, `${args} --daemon`)).toEqual(direct);
  }
});

test('a command prints the same through it: warnings, errors and exit codes', () => {
  const { cwd } = started({ 'bad.yml': 'port: x', 'sub/x': '' });
  for (const args of [
    'explain hosts',
    'graph',
    'print prot',
    'check --config ../bad.yml',
    'diff --to-env dev',
    'print --set port=2',
  ]) {
    const run = (more) => cli(join(cwd, 'sub'), args + more, { T_LGO: '1' });
    expect(run(' --daemon')).toEqual(run(''));
  }
});

test("50 clients each get their own folder's and variables' answer, from a bounded pool", async () => {
  const config =
    "module.exports = { presets: ['who'], cwd: require('path').basename(process.cwd()), port: 0 }";
  const { ask, socket } = started(
    {
      'a/t.config.js': config,
      'b/t.config.js': config,
      ...installed('t-preset-who', 'exports.who = process.env.WHO'),
    },
    '--workers 3',
  );
  const callers = Array.from({ length: 50 }, (_, n) => ({
    cwd: 'ab'[n % 2],
    who: `w${n % 5}`,
    port: n % 5,
  }));
  const answers = await Promise.all(
    callers.map(({ cwd, who, port }) =>
      ask('print', { name: 't', cwd, processEnv: { WHO: who, T_PORT: String(port) } }),
    ),
  );
  expect([answers, await ask('print', { name: 't', cwd: 'a' })]).toEqual([
    callers,
    { cwd: 'a', port: 0 },
  ]);
  expect(await requestJson({ socket, path: '/health' })).toMatchObject({
    healthy: true,
    workers: 3,
    waiting: 0,
  });
});

test('a config stays warm, and an edit shows in the very next answer', async () => {
  const { cwd, ask } = started({
    'app/t.config.js':
      "require('fs').appendFileSync('../runs', 'x'); module.exports = { presets: ['v'], port: require('./port') }",
    'app/port.js': 'module.exports = 1',
    'store/1/index.js': "exports.log = 'info'",
    'store/2/index.js': "exports.log = 'debug'",
    'node_modules/t-preset-v': link('store/1'),
  });
  const print = () => ask('print', { cwd: 'app' });
  expect([await print(), await print(), readFileSync(join(cwd, 'runs'), 'utf8')]).toEqual([
    { port: 1, log: 'info' },
    { port: 1, log: 'info' },
    'x',
  ]);
  for (const port of [2, 3, 4]) {
    write(cwd, { 'app/port.js': `module.exports = ${port}` });
    expect((await print()).port).toBe(port);
  }
  // A file that was written a moment ago is read again anyway, which would hide a miss.
  await wait(30);
  await print();
  rmSync(join(cwd, 'node_modules/t-preset-v'));
  write(cwd, { 'node_modules/t-preset-v': link('store/2') });
  expect((await print()).log).toBe('debug');
  write(cwd, { 'app/.trc': 'port: 5' });
  expect(await print()).toEqual({ port: 5 });
  write(cwd, { 'tool.json': { name: 't', defaults: { more: 1 } } });
  expect(await print()).toEqual({ port: 5, more: 1 });
});

test.each([
  ['cjs', "module.exports = require('./second.cjs')", 'exports.n = '],
  ['mjs', "export * from './second.mjs'", 'export const n = '],
])(
  'an edit of the second .%s file of a library shows in the next answer',
  async (extension, index, second) => {
    const file = `node_modules/a/second.${extension}`;
    const { cwd, ask } = started({
      'c.mjs': "import { n } from 'a'; export default { n }",
      'node_modules/a/package.json': { main: `index.${extension}` },
      [`node_modules/a/index.${extension}`]: index,
    });
    const answers = [];
    for (const n of [1, 2]) {
      write(cwd, { [file]: second + n });
      answers.push(await ask('print', { name: 't', config: 'c.mjs' }));
    }
    expect(answers).toEqual([{ n: 1 }, { n: 2 }]);
  },
);

test('an upgrade of a library that a config imports shows in the next answer', async () => {
  const { cwd, ask } = started({
    'c.mjs': "import a from 'a'; import { b } from 'b'; export default { a, b }",
    ...installed('a', 'module.exports = 1'),
    'node_modules/b/package.json': { main: 'b.mjs' },
    'node_modules/b/b.mjs': 'export const b = 1',
  });
  const answers = [];
  for (const files of [
    {},
    installed('a', 'module.exports = 2'),
    { 'node_modules/b/b.mjs': 'export const b = 2', 'node_modules/.package-lock.json': '{}' },
  ]) {
    write(cwd, files);
    answers.push(await ask('print', { name: 't', config: 'c.mjs' }));
  }
  expect(answers).toEqual([
    { a: 1, b: 1 },
    { a: 2, b: 1 },
    { a: 2, b: 2 },
  ]);
});

test('a request finds the process as a command would', async () => {
  const { cwd, ask } = started({
    'sub/t.config.js': "process.env.LEAK = '1'; exports.cwd = process.cwd()",
    'sub/tool.js': "module.exports = { name: 'o', defaults: { leak: process.env.LEAK ?? null } }",
  });
  expect([
    json(cwd, 'print --name t --cwd sub'),
    await ask('print', { name: 't', cwd: 'sub' }),
    await ask('print', { tool: './tool.js', cwd: 'sub' }),
  ]).toEqual([{ cwd: join(cwd, 'sub') }, { cwd: join(cwd, 'sub') }, { leak: null }]);
  expect((await ask('print', { processEnv: { A: 'x'.repeat(200_000) } })).code).toBe('BAD_REQUEST');
});

test('a tool that is not there fails the start', () => {
  const cwd = demo();
  roots.push(cwd);
  expect([
    json(cwd, 'daemon start --tool ./nope.js').error.code,
    cli(cwd, 'daemon status').status,
  ]).toEqual(['TOOL_NOT_FOUND', 7]);
});

test('it outlives bad requests, and configs that throw, exit or never end', async () => {
  const configs = {
    'throws.js': "throw new Error('no')",
    'exits.js': 'process.exit(0)',
    'waits.js': 'module.exports = new Promise(() => {})',
    'loops.js': 'for (;;);',
  };
  const { cwd, ask, socket, pid } = started(
    { ...configs, big: `"${'x'.repeat(1 << 20)}"` },
    '--timeout 5',
  );
  const codes = await Promise.all(
    Object.keys(configs).map(async (config) => (await ask('print', { config })).code),
  );
  expect(codes).toEqual(['LOAD_FAILED', 'LOAD_FAILED', 'LOAD_FAILED', 'TIMEOUT']);
  const curl = (path, data) => {
    const [body, status] = execFileSync(
      'curl',
      [
        '-s',
        '--unix-socket',
        socket,
        '-w',
        '%{http_code}',
        '--data-binary',
        data,
        `http://localhost${path}`,
      ],
      { cwd, encoding: 'utf8' },
    ).split('\n');
    return [Number(status), JSON.parse(body).error?.code ?? JSON.parse(body)];
  };
  expect([
    ...['{', '[]', '{"processEnv":{"A":1}}', '{"pth":1}', '@big', '{"path":"nope"}'].map((data) =>
      curl('/v1/print', data),
    ),
    curl('/v1/lock', '{}'),
    curl('/v1/print', '{"path":"port"}'),
  ]).toEqual([
    ...Array(3).fill([400, 'BAD_REQUEST']),
    [400, 'INVALID_OPTIONS'],
    [400, 'LIMIT_EXCEEDED'],
    [404, 'KEY_NOT_FOUND'],
    [404, 'UNKNOWN_OPERATION'],
    [200, 8080],
  ]);
  expect(json(cwd, 'daemon status').pid).toBe(pid);
});

test('neither a config that loops nor what it starts outlives a killed daemon', async () => {
  const { cwd, ask, pid } = started({
    'loops.js':
      "require('fs').writeFileSync('pid', `${process.pid},${require('child_process').spawn('/bin/sleep', ['99']).pid}`); for (;;);",
    pid: '',
  });
  const answer = ask('print', { config: 'loops.js' });
  const worker = () => readFileSync(join(cwd, 'pid'), 'utf8');
  await until(worker);
  process.kill(pid, 'SIGKILL');
  expect((await answer).code).toBe('PROTOCOL_ERROR');
  await until(() => !worker().split(',').some(isAlive));
});

test('it serves nothing outside its root', async () => {
  const outside = project({ 'c.json': { port: 1 }, 'tool.js': { name: 't' } });
  const { ask } = started({ out: link(outside), 'linked.js': link(join(outside, 'tool.js')) });
  const file = join(outside, 'c.json');
  const asked = [
    ...[
      { cwd: '..' },
      { cwd: 'out' },
      { config: file },
      { config: 'out/none.json' },
      { config: '~/x' },
      { file },
    ].map((body) => ['print', body]),
    ...['./out/tool.js', './linked', `file://${outside}/tool.js`].map((tool) => [
      'print',
      { tool },
    ]),
    ['diff', { to: file }],
    ...[[file], file, JSON.stringify([file])].flatMap((value) =>
      ['presets', 'extends', 'plugins', '$env.a.presets'].map((key) => [
        'print',
        { name: 't', env: 'a', set: { [key]: value } },
      ]),
    ),
  ];
  const codes = [];
  for (const [operation, body] of asked) codes.push((await ask(operation, body)).code);
  expect(codes).toEqual(asked.map(() => 'OUTSIDE_ROOT'));
});

test('started with --no-code, it runs none, whatever a request says', async () => {
  const { ask } = started({ 'c.js': { port: 1 }, 'tool.js': { name: 't' } }, '--no-code');
  expect([
    await ask('print', { config: 'c.js', code: true }),
    await ask('print', { tool: './tool.js' }),
  ]).toMatchObject(Array(2).fill({ code: 'CODE_NOT_ALLOWED' }));
});
