import { join } from 'node:path';
import { createLoader, loadConfig } from '@presetkit/loader';
import { failure, installed } from '../../../test/support/project';
import { codes, load, repo } from './support';

describe('.config/NAME.EXT', () => {
  test.each(['t.json', 't.config.yaml'])(
    '%s is found from below, and in a preset that is a folder',
    (name) => {
      const root = repo({
        [`.config/${name}`]: { presets: ['../base'], a: 1 },
        [`base/.config/${name}`]: { b: 2 },
        'sub/x': '',
      });
      expect(load({ cwd: join(root, 'sub') })).toMatchObject({
        config: { a: 1, b: 2 },
        file: join(root, '.config', name),
        warnings: [],
      });
    },
  );

  test.each([false, true])(
    'gives way to another place further up, with a warning (cascade: %s)',
    (cascade) => {
      const root = repo({ '.trc': 'a: 1', 'sub/.config/t.json': { a: 2 } });
      const result = load({ cwd: join(root, 'sub'), cascade });
      expect([result.config, codes(result)]).toEqual([{ a: 1 }, ['MULTIPLE_CONFIGS']]);
    },
  );

  test('cascades', () => {
    const root = repo({ '.config/t.json': { a: 1 }, 'sub/.config/t.json': { b: 2 } });
    expect(load({ cwd: join(root, 'sub'), cascade: true })).toMatchObject({
      config: { a: 1, b: 2 },
      warnings: [],
    });
  });

  test("in the home folder is no project's config", () => {
    const HOME = repo({ '.config/t.json': { a: 1 }, 'sub/x': '' });
    expect(load({ cwd: join(HOME, 'sub'), processEnv: { HOME } }).file).toBe(null);
  });
});

describe('a place with a key', () => {
  const searchPlaces = [{ file: 'pyproject.toml', key: 'tool.t' }, '.trc'];
  const files = {
    'pyproject.toml': '[project]\nname = "x"\n[tool.t]\na = 1\n',
    'sub/pyproject.toml': '[tool.other]\na = 2\n',
  };

  test('gives that part with its lines, and passes over a file without it', () => {
    const root = repo(files);
    const cwd = join(root, 'sub');
    const { config, explain, warnings } = load({ cwd, searchPlaces });
    expect([config, warnings]).toEqual([{ a: 1 }, []]);
    expect(explain('a').steps).toMatchObject([{ file: join(root, 'pyproject.toml'), line: 4 }]);
    expect(createLoader({ name: 't', searchPlaces }).locations({ cwd })[0]).toEqual({
      file: join(cwd, 'pyproject.toml'),
      kind: 'project',
      found: false,
      key: ['tool', 't'],
    });
  });

  test('holds for a file that is asked for', () => {
    const cwd = repo(files);
    expect(load({ cwd, searchPlaces, file: 'pyproject.toml' }).config).toEqual({ a: 1 });
    expect(failure(() => load({ cwd, searchPlaces, file: 'sub/pyproject.toml' })).summary).toBe(
      'sub/pyproject.toml has no key "tool.t"',
    );
  });

  test('needs a key, and a data file', () => {
    const cwd = repo({ 'a.js': { t: {} } });
    const summaryOf = (place) => failure(() => load({ cwd, searchPlaces: [place] })).summary;
    expect(summaryOf({ file: 'a.json' })).toMatch(/needs "key"/);
    expect(summaryOf({ file: 'a.js', key: 't' })).toMatch(/not in a built-in data format/);
  });
});

test('with required: "any", a user\'s file will do', () => {
  const cwd = repo({ 'user/t/config.yaml': 'a: 1' });
  const loadWith = (required, folder) =>
    load({
      cwd,
      required,
      user: true,
      processEnv: { XDG_CONFIG_HOME: join(cwd, folder), XDG_CONFIG_DIRS: cwd },
    });
  expect(loadWith('any', 'user').config).toEqual({ a: 1 });
  expect(failure(() => loadWith(true, 'user')).code).toBe('CONFIG_NOT_FOUND');
  expect(failure(() => loadWith('any', 'none')).message).toContain(join(cwd, 'none/t'));
});

describe('a config that is only an id', () => {
  test.each([
    { 'package.json': { t: '@acme/t-preset' } },
    { '.trc': '"@acme/t-preset"' },
    { 't.config.cjs': 'module.exports = () => "@acme/t-preset";' },
  ])('%j means that preset', (files) => {
    const cwd = repo({ ...files, ...installed('@acme/t-preset', { a: 1 }) });
    expect(load({ cwd }).explain('a').steps).toMatchObject([
      { source: '@acme/t-preset', value: 1 },
    ]);
  });

  test('has its line if it is not found', () => {
    const cwd = repo({ 'package.json': { name: 'x', t: 'none' } });
    expect(failure(() => load({ cwd }))).toMatchObject({ code: 'PRESET_NOT_FOUND', line: 3 });
  });

  test('is not any text', () => {
    expect(failure(() => load({ cwd: repo({ '.trc.yaml': 'port 80' }) })).code).toBe(
      'INVALID_CONFIG',
    );
  });
});

test('a function inside an exported list is called like a preset', async () => {
  const cwd = repo({
    't.config.cjs': 'module.exports = [{ a: 1 }, (options, { env }) => ({ options, env })];',
  });
  const options = { name: 't', cwd, env: 'ci', user: false, processEnv: {} };
  const expected = { a: 1, options: {}, env: 'ci' };
  expect([load(options).config, (await loadConfig(options)).config]).toEqual([expected, expected]);
});
