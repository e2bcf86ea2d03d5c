import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { requestJson } from 'presetkit/daemon';
import { inNode, node } from '../support/node';
import { project } from '../support/project';
import { BIN, cli, demo, json, TOOL } from './support';

const clients = [];
afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

async function connected(cwd, args = [], env = {}) {
  const client = new Client({ name: 'test', version: '1' });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  clients.push(client);
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [BIN, 'mcp', ...args],
      cwd,
      env,
      stderr: 'ignore',
    }),
  );
  const call = async (name, input = {}) =>
    JSON.parse((await client.callTool({ name, arguments: input })).content[0].text);
  return { client, call, faults };
}

test("it offers the read-only operations, with the operations' own schemas", async () => {
  const cwd = demo();
  const { client } = await connected(cwd);
  const { tools } = await client.listTools();
  const schemas = inNode(
    cwd,
    "return Object.entries(require('presetkit/operations')).flatMap(([name, one]) => (one.isReadOnly ? [[name, one.inputSchema]] : []))",
  );
  expect(Object.fromEntries(tools.map(({ name, inputSchema }) => [name, inputSchema]))).toEqual(
    Object.fromEntries(schemas),
  );
  await expect(client.callTool({ name: 'lock', arguments: {} })).rejects.toThrow('no tool "lock"');
});

test('it chooses a tool by the key, and says so in a note', async () => {
  const cwd = project({
    '.git': '',
    'tsconfig.json': {},
    'webpack.config.js': `module.exports = (env) => ['a', 'b'].map((name) => ({ name, loader: env }));`,
  });
  const { client } = await connected(cwd);
  const input = { path: 'loader.x', configName: 'b', prop: { 'x.y': 1 } };
  const { content } = await client.callTool({ name: 'print', arguments: input });
  expect(content.map(({ text }) => text)).toEqual([
    '{"y":1}',
    `note: ${cli(cwd, 'print loader --config-name b').stderr.trimEnd()}`,
  ]);
});

test('a config that prints or exits does not harm the stream', async () => {
  const files = {
    'loud.js': "console.log('{'); require('fs').writeSync(1, 'x\\n'); exports.port = 1",
    'exits.js': 'process.exit(1)',
  };
  const { client, call, faults } = await connected(demo(files), [], { T_PROT: '1' });
  expect(await client.callTool({ name: 'print', arguments: { config: 'exits.js' } })).toMatchObject(
    { isError: true },
  );
  expect(
    (await client.callTool({ name: 'print', arguments: { config: 'loud.js' } })).content.map(
      ({ text }) => text,
    ),
  ).toEqual(['{"port":1}', expect.stringMatching(/^warning: T_PROT/)]);
  expect([(await call('explain')).error.code, faults]).toEqual(['INVALID_OPTIONS', []]);
});

test("it is confined to its folder, and gives no other program's settings away", async () => {
  const home = project({
    'other/config.yml': 'token: theirs',
    't/config.yml': 'log: debug\nhosts: [mine]',
  });
  const cwd = demo();
  const { call } = await connected(cwd, [], { XDG_CONFIG_HOME: home });
  for (const input of [
    { cwd: '..' },
    { config: join(home, 'other/config.yml') },
    { name: 'other' },
  ])
    expect((await call('print', input)).error.code).toBe('OUTSIDE_ROOT');
  const fixed = await connected(cwd, ['--name', 't'], { XDG_CONFIG_HOME: home });
  expect([
    await fixed.call('print', { path: 'hosts[0]' }),
    (await fixed.call('print', { name: 'other' })).error.code,
  ]).toEqual(['mine', 'INVALID_OPTIONS']);
});

test('it answers what was asked, and ends with its input', () => {
  const input = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'print', arguments: { path: 'port' } } })}\n`;
  const { status, stdout } = node([BIN, 'mcp'], { cwd: demo(), input });
  expect([status, JSON.parse(stdout).result.content[0].text]).toEqual([0, '8080']);
});

test('the library, the command, the daemon and MCP give the same answers, with secrets masked', async () => {
  const cwd = demo({ '.env': 'T_DB__PASSWORD=hunter2hunter2\nT_TOKEN=swordfish' });
  const questions = [
    ['print', {}, 'print'],
    ['explain', { path: 'db.password' }, 'explain db.password'],
    ['explain', { path: 'hosts' }, 'explain hosts'],
    ['print', { path: 'prot' }, 'print prot'],
    ['check', { set: { port: 'x' } }, 'check --set port=x'],
    ['diff', { toEnv: 'dev' }, 'diff --to-env dev'],
    ['search', { query: 'hosts' }, 'search hosts'],
    ...['graph', 'check', 'locations', 'schema'].map((name) => [name, {}, name]),
  ];
  const processEnv = {
    HOME: cwd,
    XDG_CONFIG_HOME: join(cwd, 'config'),
    XDG_CONFIG_DIRS: join(cwd, 'system'),
    XDG_CACHE_HOME: join(cwd, 'cache'),
  };
  const [library, own] = inNode(
    cwd,
    `const operations = require('presetkit/operations');
    const processEnv = ${JSON.stringify(processEnv)};
    const answers = [];
    for (const [name, input] of ${JSON.stringify(questions)}) {
      const outcome = await operations[name](input, operations.createContext({ processEnv }));
      answers.push(outcome.isOk() ? outcome.value : { error: outcome.error });
    }
    const result = await kit.loadConfig({ ...${JSON.stringify(TOOL)}, processEnv });
    return [answers, [result.masked(), result.explain('db.password'), result.explain('hosts')]];`,
  );
  const { call } = await connected(cwd, [], processEnv);
  const { socket } = json(cwd, 'daemon start');
  try {
    for (const [index, [name, input, args]] of questions.entries()) {
      const daemon = await requestJson({
        socket,
        path: `/v1/${name}`,
        body: { ...input, processEnv },
      }).catch((error) => JSON.parse(JSON.stringify({ error })));
      expect([json(cwd, args, processEnv), daemon, await call(name, input)]).toEqual(
        Array(3).fill(library[index]),
      );
    }
  } finally {
    cli(cwd, 'daemon stop');
  }
  expect([
    library.slice(0, 3),
    library[0].db.password,
    /hunter2|swordfish/.test(JSON.stringify(library)),
  ]).toEqual([own, '[secret]', false]);
});
