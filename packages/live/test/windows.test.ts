import * as fs from 'node:fs';
import { join } from 'node:path';
import { createStore } from '@presetkit/live';
import { project } from '../../../test/support/project';

// The real functions, unless a test has them fail as Windows does for a file that is open elsewhere.
jest.mock('node:fs', () => {
  const real = jest.requireActual('node:fs');
  return { ...real, renameSync: jest.fn(), rmSync: jest.fn(), openSync: jest.fn() };
});

const real = jest.requireActual('node:fs');
const { platform } = process;
const runOn = (value) => Object.defineProperty(process, 'platform', { value });

beforeEach(() => {
  for (const name of ['renameSync', 'rmSync', 'openSync']) fs[name].mockImplementation(real[name]);
});
afterEach(() => runOn(platform));

function refuse(name, isMeant, code, times) {
  fs[name].mockImplementation((...args) => {
    if (isMeant(...args) && times-- > 0)
      throw Object.assign(new Error(`${code}: in use`), { code });
    return real[name](...args);
  });
}

async function saveOn(system) {
  const cwd = project({ '.git': '', '.trc.yml': 'a: 1\n' });
  const store = createStore({ name: 't', cwd, user: false, processEnv: {} });
  await store.reload();
  await store.set('a', 2);
  runOn(system);
  const outcome = await store.save().then(
    () => 'saved',
    ({ code }) => code,
  );
  return [outcome, real.readFileSync(join(cwd, '.trc.yml'), 'utf8'), real.readdirSync(cwd).sort()];
}

const ontoConfig = (_, to) => to.endsWith('.trc.yml');

test.each([
  ['the rename', 'EPERM', 'renameSync', ontoConfig],
  ['the rename', 'EBUSY', 'renameSync', ontoConfig],
  ['the rename', 'EACCES', 'renameSync', ontoConfig],
  ['opening the file', 'EBUSY', 'openSync', (_, flags) => flags === 'r+'],
  ['releasing the lock', 'EBUSY', 'rmSync', (path) => path.includes('@')],
])('on Windows, a save outlasts it if %s fails with %s', async (_, code, name, isMeant) => {
  refuse(name, isMeant, code, 3);
  expect(await saveOn('win32')).toEqual(['saved', 'a: 2\n', ['.git', '.trc.yml']]);
});

test.each([
  ['win32', 'EPERM', Infinity],
  ['win32', 'ENOSPC', 1],
  ['linux', 'EPERM', 1],
])(
  'on %s, a rename that fails with %s %d times leaves the old file alone',
  async (system, code, times) => {
    refuse('renameSync', ontoConfig, code, times);
    expect(await saveOn(system)).toEqual(['WRITE_FAILED', 'a: 1\n', ['.git', '.trc.yml']]);
  },
);
