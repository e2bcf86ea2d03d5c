import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed, write } from '../support/project';
import { cli, demo, json } from './support';

function locked(preset, config) {
  const cwd = demo({
    'tool.json': { name: 't', secrets: ['db.password'] },
    ...installed('t-preset-x', preset),
    't.config.yaml': config,
  });
  cli(cwd, 'lock');
  return cwd;
}

const upgrade = (cwd, preset) =>
  write(cwd, {
    ...installed('t-preset-x', preset),
    'node_modules/t-preset-x/package.json': { name: 't-preset-x', version: '2.0.0' },
  });
const overriddenIn = (cwd) =>
  json(cwd, 'lock --check').overridden?.map(({ path, before, after }) => [
    path,
    before?.value,
    after?.value,
  ]);

test("an upgrade's change that the project overrides is mentioned, and is no difference", () => {
  const cwd = locked({ port: 80 }, 'presets: [x]\nport: 1');
  expect(overriddenIn(cwd)).toBeUndefined();
  upgrade(cwd, { port: 443 });
  expect(cli(cwd, 'lock --check')).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      't-preset-x 1.0.0 → 2.0.0',
      'Changed in presets, but overridden by the project:',
      '  port   by t-preset-x',
      '    - 80    t-preset-x',
      '    + 443   t-preset-x/index.js:2',
      't.lock.json is up to date (1 key)',
      '',
    ].join('\n'),
  });
});

test('so are keys that the preset starts or stops setting, replaced lists and replaced objects', () => {
  const config =
    'presets: [x]\nadded: 1\ngone: 1\nlist: { $replace: [1] }\noff: false\nbox: { $replace: { own: 1 } }';
  const cwd = locked({ gone: 2, list: [2], off: { a: 2 }, box: { a: 2 } }, config);
  upgrade(cwd, { added: 3, list: [3], off: { a: 3 }, box: { a: 3 } });
  expect(overriddenIn(cwd)).toEqual([
    ['added', undefined, 3],
    ['box.a', 2, 3],
    ['gone', 2, undefined],
    ['list', [2], [3]],
    ['off.a', 2, 3],
  ]);
});

test('a lock without the record checks clean', () => {
  const cwd = locked({ port: 80 }, 'presets: [x]\nport: 1');
  const file = join(cwd, 't.lock.json');
  writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), overridden: undefined }),
  );
  expect(cli(cwd, 'lock --check').stdout).toBe('t.lock.json is up to date (1 key)\n');
});

test('no overridden secret gets into the lock', () => {
  const cwd = locked(
    `module.exports = ({ pin }) => ({ pin, url: 'x://u:hunter2hunter2@h', db: { password: 'hunter2hunter2', user: 'u' } });
    module.exports.optionsSchema = { properties: { pin: { writeOnly: true } } };`,
    "presets: [[x, { pin: '471' }]]\npin: none\nurl: none\ndb: false",
  );
  expect(JSON.parse(readFileSync(join(cwd, 't.lock.json'), 'utf8')).overridden).toEqual({
    'db.user': { value: 'u', source: 't-preset-x' },
    url: { value: 'x://u:[secret]@h', source: 't-preset-x' },
  });
});
