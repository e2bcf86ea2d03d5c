import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { inNode, node, projectWithPresetkit } from '../support/node';
import { project, repository } from '../support/project';

const EXAMPLE = ['node_modules/jiti/lib/jiti-cli.mjs', 'examples/cli-tool/main.ts'];
const PLAN = {
  target: 'staging',
  steps: [
    'migrate postgres://localhost/demo with the password [secret]',
    'start 3 on port 8080, rolling',
  ],
};
const cleanups = [];
afterEach(() => Promise.all(cleanups.splice(0).map((clean) => clean())));

async function connected(cwd, args) {
  const client = new Client({ name: 'test', version: '1' });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  cleanups.push(() => client.close());
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, cwd, stderr: 'ignore' }),
  );
  const call = async (name, input = {}) => {
    const { content, isError = false } = await client.callTool({ name, arguments: input });
    return [isError, JSON.parse(content[0].text)];
  };
  return { tools: (await client.listTools()).tools, call, faults };
}

describe("the example's operation", () => {
  test('is a command', () => {
    const plan = (args) =>
      node([...EXAMPLE, 'plan', ...args.split(' ')], { env: { DATABASE_URL: undefined } });
    expect(plan('staging --replicas 3').stdout).toBe(`staging:\n  ${PLAN.steps.join('\n  ')}\n`);
    expect(plan('moon').status).toBe(2);
    expect(plan('staging --replicas 0')).toMatchObject({
      status: 1,
      stderr:
        'error: The input of plan is not valid\n  --replicas: Too small: expected number to be >=1\nSee "demo plan --help".\n',
    });
  }, 120_000);

  test('is an MCP tool, beside ours', async () => {
    const { tools, call } = await connected(repository, [...EXAMPLE, 'mcp']);
    const { inputSchema, annotations } = tools.find(({ name }) => name === 'plan');
    expect([
      annotations,
      inputSchema.required,
      Object.keys(inputSchema.properties).join(' '),
    ]).toEqual([
      { readOnlyHint: true },
      ['target'],
      'target replicas strategy runMigrations cwd config env file set prop code',
    ]);
    expect(await call('plan', { target: 'staging', replicas: 3 })).toEqual([false, PLAN]);
    expect(await call('print', { path: 'port' })).toEqual([false, 8080]);
    for (const [name, input, code] of [
      ['plan', { target: 'moon' }, 'UNKNOWN_TARGET'],
      ['plan', { target: 1 }, 'INVALID_OPTIONS'],
      ['plan', { target: 'staging', config: '../package.json' }, 'OUTSIDE_ROOT'],
      ['print', { name: 'other' }, 'INVALID_OPTIONS'],
    ])
      expect(await call(name, input)).toMatchObject([true, { error: { code } }]);
  }, 120_000);

  test('is a route, beside ours', async () => {
    const socketPath =
      process.platform === 'win32'
        ? `\\\\.\\pipe\\demo-${process.pid}`
        : join(project({}), 'run/s');
    const server = spawn(process.execPath, [...EXAMPLE, 'serve', socketPath], {
      cwd: repository,
      env: { ...process.env, DATABASE_URL: undefined },
    });
    cleanups.push(() => server.kill() && once(server, 'exit'));
    await once(server.stdout, 'data');
    const post = async (name, body) => {
      const sent = request({ socketPath, method: 'POST', path: `/v1/${name}` });
      const [response] = await once(sent.end(JSON.stringify(body)), 'response');
      return [response.statusCode, JSON.parse((await response.toArray()).join(''))];
    };
    expect(await post('plan', { target: 'staging', replicas: 3 })).toEqual([200, PLAN]);
    expect(await post('print', { path: 'port' })).toEqual([200, 8080]);
    for (const [name, body, status, code] of [
      ['plan', { target: 'moon' }, 404, 'UNKNOWN_TARGET'],
      ['plan', { target: 'staging', replica: 1 }, 400, 'INVALID_OPTIONS'],
      ['plan', [], 400, 'BAD_REQUEST'],
      ['plan', { target: 'staging', cwd: '..' }, 403, 'OUTSIDE_ROOT'],
      ['plna', {}, 404, 'UNKNOWN_OPERATION'],
    ])
      expect(await post(name, body)).toMatchObject([status, { error: { code } }]);
  }, 120_000);
});

test("with the tool as a module, ours run in a child process, and the tool's own in the server's", async () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    'tool.json': { name: 't' },
    't.config.cjs': `console.log('loading'); module.exports = { pid: process.pid };`,
    'server.cjs': `const run = async (_, { loadConfig }) => {
        console.log('running');
        return [process.pid, (await loadConfig()).config.pid];
      };
      const go = require('presetkit/operations').defineOperation({ name: 'go', description: 'goes', run });
      require('presetkit/mcp').serveMcp({ tool: './tool.json', operations: [go] });`,
  });
  const { tools, call, faults } = await connected(cwd, ['server.cjs']);
  const [, [server, own]] = await call('go');
  const [, ours] = await call('print', { path: 'pid' });
  expect([own === server, typeof ours, ours === server, faults]).toEqual([
    true,
    'number',
    false,
    [],
  ]);
  expect(tools.at(-1).annotations).toEqual({ readOnlyHint: false });
}, 120_000);

test('a handler is told of a time-out and of a client that leaves, and other requests go to handle', () => {
  const seen = inNode(
    projectWithPresetkit({ '.git': '' }),
    `const { serveJson, requestJson } = require('presetkit/daemon');
    let onStart, onAbort;
    const run = (_, { signal }) => new Promise(() => ((signal.onabort = onAbort), onStart?.()));
    const operations = [require('presetkit/operations').defineOperation({ name: 'wait', description: 'waits', run })];
    const seen = [];
    for (const timeout of [200, 100000]) {
      const socket = 'run/' + timeout;
      const server = await serveJson({ socket, operations, timeout, handle: ({ path }) => path });
      const client = new AbortController();
      if (timeout > 200) onStart = () => client.abort();
      const told = new Promise((done) => (onAbort = done));
      const asked = { socket, path: '/v1/wait', method: 'POST', signal: client.signal };
      seen.push(await requestJson(asked).catch(({ code }) => code), await requestJson({ socket, path: '/up' }));
      await told;
      await server.close();
    }
    return seen;`,
  );
  expect(seen).toEqual(['TIMEOUT', '/up', 'CANCELLED', '/up']);
}, 120_000);
