import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { acquireLock, daemonPaths, isDaemonAlive, serveJson } from '@presetkit/daemon';
import { repository } from '../../../test/support/project';

// Not a project, whose path may be too long for a socket.
let folder, processEnv;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'paths-'));
  processEnv = { XDG_RUNTIME_DIR: folder };
});
afterEach(() => rmSync(folder, { recursive: true }));

test("a tool's paths are in its runtime folder, one pair for each real root", () => {
  symlinkSync(folder, join(folder, 'link'));
  const of = (root) => daemonPaths('demo', { root, processEnv });
  expect(Object.values(of()).map(dirname)).toEqual([join(folder, 'demo'), join(folder, 'demo')]);
  expect(of(join(folder, 'link'))).toEqual(of(folder));
  expect([of().lock === of(folder).lock, existsSync(join(folder, 'demo'))]).toEqual([false, false]);
});

test('tools whose folders are too long for a socket get short paths of their own', () => {
  const options = { processEnv: { XDG_RUNTIME_DIR: join(folder, 'x'.repeat(100)) } };
  const [a, b] = ['a', 'b'].map((name) => daemonPaths(name, options).socket);
  expect([dirname(a), a === b]).toEqual([`/tmp/presetkit-${process.getuid()}`, false]);
});

test('a daemon is alive while it has the lock and listens', async () => {
  const paths = daemonPaths('demo', { processEnv });
  const { socket, lock } = paths;
  const states = [];
  const note = async () => states.push([await isDaemonAlive(paths), await isDaemonAlive({ lock })]);
  await note();
  const { release } = acquireLock({ path: lock, socket });
  await note();
  const server = await serveJson({ socket, handle: () => ({}) });
  await note();
  await server.close();
  release();
  await note();
  expect(states).toEqual([
    [false, false],
    [false, true],
    [true, true],
    [false, false],
  ]);
});

test('a daemon that was killed is not alive, and its files are left', async () => {
  const script = `const kit = require('presetkit/daemon'), { socket, lock } = kit.daemonPaths('demo');
    kit.acquireLock({ path: lock, socket });
    kit.serveJson({ socket, handle() {} }).then(() => process.kill(process.pid, 'SIGKILL'));`;
  spawnSync(process.execPath, ['-e', script], { cwd: repository, env: processEnv });
  const paths = daemonPaths('demo', { processEnv });
  expect([await isDaemonAlive(paths), ...Object.values(paths).map(existsSync)]).toEqual([
    false,
    true,
    true,
  ]);
});

test('wrong arguments are refused', async () => {
  expect(() => daemonPaths('')).toThrow("daemonPaths takes a tool's name");
  await expect(isDaemonAlive({})).rejects.toThrow('needs "lock"');
});
