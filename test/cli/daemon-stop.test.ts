import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { cli, demo, json } from './support';

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

function started() {
  const cwd = demo();
  const { socket, pid } = json(cwd, 'daemon start');
  cleanUps.push(() => cli(cwd, 'daemon stop'));
  return { cwd, pid, lock: socket.replace(/sock$/, 'lock') };
}

/** Makes the lock what it is on macOS and Windows, where a process's start time is not at hand. */
function forgetBirth(lock) {
  const [name] = readdirSync(lock);
  renameSync(join(lock, name), join(lock, name.replace(/@\d*@/, '@@')));
}

/** A lock without a birth time, whose id is that of a process which is no daemon. */
function staleLock(ageSeconds) {
  const { cwd, lock } = started();
  cli(cwd, 'daemon stop');
  const other = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  cleanUps.push(() => other.kill());
  mkdirSync(lock, { recursive: true });
  const file = join(lock, `${other.pid}@@${encodeURIComponent(hostname())}@old`);
  writeFileSync(file, '');
  const time = Date.now() / 1000 - ageSeconds;
  utimesSync(file, time, time);
  /** Ends it, and gives the signal that it died of. */
  const end = async () => (other.kill('SIGTERM'), (await once(other, 'exit'))[1]);
  return { cwd, lock, end };
}

test.each([0, 31])(
  'stop leaves alone the process that has the id in a stale lock of %d seconds',
  async (age) => {
    const { cwd, lock, end } = staleLock(age);
    expect([json(cwd, 'daemon stop'), readdirSync(lock), await end()]).toEqual([
      { stopped: false },
      [],
      'SIGTERM',
    ]);
  },
);

test('start takes over from such a lock', async () => {
  const { cwd, end } = staleLock(31);
  expect([json(cwd, 'daemon start').started, await end()]).toEqual([true, 'SIGTERM']);
});

test('a daemon that answers is stopped, though its lock has no birth time', () => {
  const { cwd, pid, lock } = started();
  forgetBirth(lock);
  expect(json(cwd, 'daemon stop')).toMatchObject({ stopped: true, pid });
});

test('one that hangs is not killed unless its lock has its birth time', () => {
  const { cwd, pid, lock } = started();
  const [name] = readdirSync(lock);
  forgetBirth(lock);
  process.kill(pid, 'SIGSTOP');
  cleanUps.unshift(() => {
    try {
      process.kill(pid, 'SIGCONT');
    } catch {
      // It was killed.
    }
  });
  expect(cli(cwd, 'daemon stop').stderr).toContain(`The daemon, process ${pid}, does not end`);
  expect(process.kill(pid, 0)).toBe(true);
  if (process.platform !== 'linux') return;
  renameSync(join(lock, readdirSync(lock)[0]), join(lock, name));
  expect(json(cwd, 'daemon stop')).toMatchObject({ stopped: true, pid });
});
