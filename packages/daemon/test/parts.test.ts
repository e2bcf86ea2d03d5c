import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  acquireLock,
  checkHealth,
  createLifecycle,
  requestJson,
  serveJson,
} from '@presetkit/daemon';
import { PresetkitError } from '@presetkit/errors';
import { failure, repository, write } from '../../../test/support/project';

// Not a project, whose path may be too long for a socket.
let folder, socket;
beforeEach(() => (socket = join((folder = mkdtempSync(join(tmpdir(), 'parts-'))), 's')));
afterEach(() => rmSync(folder, { recursive: true }));

const never = () => new Promise(() => {});
const run = (body) =>
  spawnSync(
    process.execPath,
    ['-e', `const kit = require('presetkit/daemon'); (async () => { ${body} })()`],
    { cwd: repository, encoding: 'utf8', timeout: 60_000 },
  );

describe('the lifecycle', () => {
  test('goes through its states, and runs every handler, the newest first, whatever the others do', async () => {
    const seen = [];
    const note = (what) => () => void seen.push(`${what} ${life.state}`);
    const life = createLifecycle({
      signals: false,
      shutdownTimeout: 20,
      start({ onShutdown }) {
        note('start')();
        [note('older'), never, note('newer')].forEach(onShutdown);
      },
    });
    life.onShutdown(note('kept'));
    for (let round = 0; round < 2; round++) {
      await life.start();
      await expect(life.start()).rejects.toMatchObject({
        code: 'ALREADY_RUNNING',
        message: 'The service is already running',
      });
      await expect(Promise.all([life.stop(), life.stop()])).rejects.toMatchObject({
        code: 'TIMEOUT',
      });
      expect([seen.splice(0), life.state]).toEqual([
        ['start starting', 'newer stopping', 'older stopping', 'kept stopping'],
        'stopped',
      ]);
    }
  });

  test('undoes a start that fails, and a stop waits for a start', async () => {
    const undo = jest.fn();
    const failing = createLifecycle({
      start: async (life) => (life.onShutdown(undo), Promise.reject(new Error('no'))),
    });
    await expect(failing.start()).rejects.toThrow('no');
    const slow = createLifecycle({
      start: (life) => new Promise(setImmediate).then(() => life.onShutdown(undo)),
    });
    await Promise.all([slow.start(), slow.stop()]);
    expect([failing.state, slow.state, undo.mock.calls.length]).toEqual(['stopped', 'stopped', 2]);
  });

  test.each(['SIGINT', 'SIGTERM'])('stops on %s', (signal) => {
    expect(
      run(`const life = kit.createLifecycle(); life.onShutdown(() => console.log('bye')); await life.start();
        setInterval(() => {}, 1000); process.kill(process.pid, '${signal}');`),
    ).toMatchObject({ status: 0, stdout: 'bye\n' });
  });
});

test('a lock has one holder, and is taken over from a dead one together with its socket', async () => {
  const options = { path: join(folder, 'lock'), socket };
  run(`const options = ${JSON.stringify(options)}; kit.acquireLock(options);
    await kit.serveJson({ socket: options.socket, handle() {} }); process.kill(process.pid, 'SIGKILL');`);
  await expect(requestJson({ socket, path: '/' })).rejects.toMatchObject({ code: 'STALE_SOCKET' });
  const lock = acquireLock(options);
  expect([existsSync(socket), failure(() => acquireLock(options)).toJSON()]).toMatchObject([
    false,
    { code: 'ALREADY_RUNNING', pid: process.pid },
  ]);
  lock.release();
  expect([lock.isHeld, acquireLock(options).isHeld]).toEqual([false, true]);
});

test("a lock is taken over from a dead holder whose id is used again, but someone's folder is not", () => {
  write(folder, { [`lock/${process.pid}@1@host@x`]: '', 'own/notes': '' });
  expect(acquireLock({ path: join(folder, 'lock') }).isHeld).toBe(process.platform === 'linux');
  expect([
    failure(() => acquireLock({ path: join(folder, 'own') })).code,
    existsSync(join(folder, 'own/notes')),
  ]).toEqual(['ALREADY_EXISTS', true]);
});

test('a folder that others can enter is refused by the lock, the server and the client', async () => {
  chmodSync(folder, 0o755);
  const refusal = { code: 'UNSAFE_FOLDER' };
  expect(failure(() => acquireLock({ path: join(folder, 'lock') }))).toMatchObject(refusal);
  await expect(serveJson({ socket, handle() {} })).rejects.toMatchObject(refusal);
  await expect(requestJson({ socket, path: '/' })).rejects.toMatchObject(refusal);
});

test('the server and the client carry JSON and errors', async () => {
  const sent = new PresetkitError('KEY_NOT_FOUND', 'Nothing', {
    file: '/a',
    line: 2,
    hint: 'Look',
    data: { n: 1 },
  });
  const handle = ({ signal, ...request }) =>
    request.path === '/never' ? never() : request.path === '/fail' ? Promise.reject(sent) : request;
  const server = await serveJson({ socket, handle, maxBytes: 100 });
  const errorOf = (options) => requestJson({ socket, ...options }).catch((error) => error);
  expect([
    statSync(socket).mode & 0o777,
    await requestJson({ socket, path: '/a?b=1', body: ['é'] }),
  ]).toEqual([0o600, { method: 'POST', path: '/a', query: { b: '1' }, body: ['é'] }]);
  expect((await errorOf({ path: '/fail' })).toJSON()).toEqual(sent.toJSON());
  expect([
    await errorOf({ path: '/never', timeout: 20 }),
    await errorOf({ path: '/never', signal: AbortSignal.timeout(20) }),
    await errorOf({ path: '/', body: 'x'.repeat(100) }),
  ]).toMatchObject([{ code: 'TIMEOUT' }, { code: 'CANCELLED' }, { code: 'LIMIT_EXCEEDED' }]);
  const [answer] = await once(connect(socket).end('nonsense\r\n\r\n'), 'data');
  expect(String(answer)).toMatch(/^HTTP\/1.1 400 [^]*"BAD_REQUEST"/);
  await server.close();
  expect(await errorOf({ path: '/' })).toMatchObject({
    code: 'CONNECTION_REFUSED',
    category: 'network',
  });
});

test.each([
  'hello',
  '',
  'HTTP/1.1 200 OK\r\n\r\n<html>',
  'HTTP/1.1 500 No\r\n\r\n{}',
  'HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n1',
])('the answer %j is a protocol error', async (text) => {
  const server = createServer((client) => client.once('data', () => client.end(text))).listen(
    socket,
  );
  await expect(requestJson({ socket, path: '/' })).rejects.toMatchObject({
    code: 'PROTOCOL_ERROR',
  });
  server.close();
});

test('health checks run side by side, each with its time-out', async () => {
  let release;
  const checks = {
    waits: () => new Promise((done) => (release = done)),
    releases: () => release(),
    never,
    no: () => false,
    throws: () => JSON.parse(''),
  };
  const health = await checkHealth(checks, { timeout: 20 });
  expect([health.healthy, Object.values(health.checks).map(({ message }) => message)]).toEqual([
    false,
    [
      undefined,
      undefined,
      expect.stringContaining('within 20 ms'),
      'The check gave false',
      expect.stringContaining('JSON'),
    ],
  ]);
});
