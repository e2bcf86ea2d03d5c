import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createStore } from '@presetkit/live';
import { fileSource, valueSource } from '@presetkit/loader';
import { defer } from '@presetkit/merge-deep';
import * as mini from 'zod/mini';
import { project, write } from '../../../test/support/project';

const USER = 'home/t/config.json';

async function setUp(files, more = {}, cwd = project({ '.git': '', ...files })) {
  const processEnv = { XDG_CONFIG_HOME: join(cwd, 'home'), XDG_CONFIG_DIRS: join(cwd, 'etc') };
  const store = createStore({ name: 't', cwd, processEnv, ...more });
  await store.reload();
  const read = (name = Object.keys(files)[0]) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, store, read };
}

const refusal = (code, text = '') => ({ code, message: expect.stringContaining(text) });

describe("the user's file", () => {
  test('is made private, and what the project overrides is saved and reported', async () => {
    const { cwd, store, read } = await setUp({ '.trc': 'a: 1' }, { saveTo: 'user' });
    await store.set('a', 2);
    await store.set('b', 2);
    expect(await store.save()).toEqual({
      target: join(cwd, USER),
      paths: ['a', 'b'],
      shadowed: ['a'],
    });
    const mode = (name) => statSync(join(cwd, name)).mode & 0o777;
    expect([read(), read(USER), mode(USER), mode('home/t'), store.getAll()]).toEqual([
      'a: 1',
      '{\n  "a": 2,\n  "b": 2\n}\n',
      0o600,
      0o700,
      { a: 2, b: 2 },
    ]);
  });

  test("keeps its comments, and replaces the system's list", async () => {
    const files = { 'home/t/config.yml': 'a: 1 # mine\n', 'etc/t/config.json': { l: ['s'] } };
    const { store, read } = await setUp(files, { saveTo: 'user' });
    await store.set('a', 2);
    await store.set('l', ['u']);
    await store.save();
    expect(read()).toBe('a: 2 # mine\nl:\n  $replace:\n    - u\n');
  });

  test('in TOML is refused, and gets no neighbour', async () => {
    const { cwd, store, read } = await setUp({ 'home/t/config.toml': 'a = 1' }, { saveTo: 'user' });
    await store.set('b', 2);
    await expect(store.save()).rejects.toMatchObject(refusal('CANNOT_SAVE', 'config.toml'));
    expect([read(), readdirSync(join(cwd, 'home/t'))]).toEqual(['a = 1', ['config.toml']]);
  });

  test("conflicts with an edit of itself, and not with one of the project's", async () => {
    const { cwd, store, read } = await setUp({ [USER]: '{ "a": 1 }' }, { saveTo: 'user' });
    await store.set('a', 2);
    write(cwd, { '.trc': 'a: 5' });
    await store.save();
    await store.set('a', 3);
    write(cwd, { [USER]: '{ "a": 4 }' });
    await expect(store.save()).rejects.toMatchObject({ code: 'SAVE_CONFLICT' });
    expect(read()).toBe('{ "a": 4 }');
  });

  test('that two stores make at once has the keys of both', async () => {
    const { cwd, store, read } = await setUp({}, { saveTo: 'user' });
    const other = (await setUp({}, { saveTo: 'user' }, cwd)).store;
    await Promise.all([store.set('a', 1), other.set('b', 2)]);
    await Promise.all([store.save(), other.save()]);
    expect(JSON.parse(read(USER))).toEqual({ a: 1, b: 2 });
  });

  test("may have values that depend on the project's, and keeps them as written", async () => {
    const defaults = { loud: defer(({ out }) => out.toUpperCase()) };
    const files = { [USER]: '{ "maps": "${out}/m", "x": 1 }', '.trc': 'out: o' };
    const { store, read } = await setUp(files, { saveTo: 'user', references: true, defaults });
    await store.set('logs', '${out}/l');
    await store.unset('x');
    expect([(await store.save()).shadowed, read(), store.getAll()]).toEqual([
      [],
      '{ "maps": "${out}/m", "logs": "${out}/l" }',
      { loud: 'O', maps: 'o/m', logs: 'o/l', out: 'o' },
    ]);
  });

  test('is where a relative path starts', async () => {
    const { cwd, store, read } = await setUp({ '.trc': '{}' }, { saveTo: 'user', paths: ['out'] });
    await store.set('out', './o');
    const out = join(cwd, 'home/t/o');
    expect([store.get('out'), (await store.save()).shadowed, store.get('out')]).toEqual([
      out,
      [],
      out,
    ]);
    expect(JSON.parse(read(USER))).toEqual({ out: './o' });
  });

  test.each([[{}], [{ [USER]: { l: ['u'] } }]])(
    "takes no item of the project's list (%j)",
    async (files) => {
      const { store } = await setUp({ '.trc': 'l: [p]', ...files }, { saveTo: 'user' });
      await store.set(['l', store.get('l').length - 1], 'x');
      await expect(store.save()).rejects.toMatchObject(
        refusal('CANNOT_SAVE', 'l has items from other'),
      );
    },
  );

  test.each([
    ['mine', 'mine/config.json'],
    ['mine/t.yaml', 'mine/t.yaml'],
    ['mine/.trc', 'mine/.trc'],
  ])('is the first of searchPaths, %s', async (path, file) => {
    const options = { saveTo: 'user', searchPaths: [path, 'all'] };
    const { cwd, store } = await setUp({ 'all/config.json': { b: 1 } }, options);
    await store.set('a', 2);
    expect([(await store.save()).target, store.getAll()]).toEqual([
      join(cwd, file),
      { a: 2, b: 1 },
    ]);
  });
});

describe('a fileSource', () => {
  const at = (more) => ({
    saveTo: 's',
    sources: [fileSource({ name: 's', file: 'c/s.yml', priority: 35, ...more })],
  });

  test.each([
    [{ 'c/s.yml': 'a: 1 # one\n' }, {}, 'a: 2 # one\n'],
    [{ 'c/s.yml': 'a: 0\nx:\n  t:\n    a: 1\n' }, { key: 'x.t' }, 'a: 0\nx:\n  t:\n    a: 2\n'],
    [{ 'c/s.yml': 'a: 0\n' }, { key: 'x.t', optional: true }, 'a: 0\nx:\n  t:\n    a: 2\n'],
    [{}, { key: 't', optional: true }, 't:\n  a: 2\n'],
  ])('%j with %j is saved to', async (files, options, text) => {
    const { store, read } = await setUp({ ...files, '.trc': 'a: 9' }, at(options));
    await store.set('a', 2);
    expect([(await store.save()).shadowed, read('c/s.yml'), read('.trc')]).toEqual([
      [],
      text,
      'a: 9',
    ]);
  });

  test('that is missing is not made in a format that cannot be saved', async () => {
    const { cwd, store } = await setUp({}, at({ file: 'c/s.toml', optional: true }));
    await store.set('a', 2);
    await expect(store.save()).rejects.toMatchObject(refusal('CANNOT_SAVE', 'TOML'));
    expect(readdirSync(cwd)).toEqual(['.git']);
  });

  test('keeps a value that stands where its key would be', async () => {
    const { store, read } = await setUp({ 'c/s.yml': 'x: 1' }, at({ key: 'x.t', optional: true }));
    await store.set('a', 2);
    await expect(store.save()).rejects.toMatchObject(refusal('CANNOT_SAVE', 'not an object'));
    expect(read()).toBe('x: 1');
  });

  test('is told from a stronger key of the same file', async () => {
    const options = at({ key: 'low' });
    options.sources.push(fileSource({ name: 'z', file: 'c/s.yml', key: 'high', priority: 35 }));
    const { cwd, store, read } = await setUp(
      { 'c/s.yml': 'low: { a: 1 }\nhigh: { a: 1 }' },
      options,
    );
    await store.set('a', 2);
    write(cwd, { 'c/s.yml': 'low: { a: 1 }\nhigh: { a: 3 }' });
    expect([(await store.save()).shadowed, read()]).toEqual([
      ['a'],
      'low: { a: 2 }\nhigh: { a: 3 }',
    ]);
  });
});

test.each([
  [undefined, 'high'],
  ['low', 'low'],
  ['project', '.trc'],
])('with sources that can save, saveTo %s means %s', async (saveTo, target) => {
  const source = (name, priority, data = {}) => ({
    name,
    priority,
    load: () => data,
    save: (next) => (data = next),
  });
  const { store } = await setUp(
    { '.trc': '{}' },
    { saveTo, sources: [source('low', 5), source('high', 35)] },
  );
  await store.set('a', 2);
  await store.save();
  expect(
    store
      .snapshot()
      .explain('a')
      .steps.map(({ source }) => source),
  ).toEqual([target]);
});

test.each([
  [{ saveTo: 'user', user: false }, 'never read'],
  [{ saveTo: 'v', sources: [valueSource({ name: 'v', priority: 1, value: {} })] }, 'cannot save'],
  [{ saveTo: 'user', sources: [fileSource({ file: 'user', priority: 1 })] }, 'may mean'],
  [{ saveTo: 1 }, 'saveTo'],
])('a wrong saveTo is refused (%#)', (options, text) => {
  expect(() => createStore({ name: 't', ...options })).toThrow(text);
});

test('a name that no source has is refused until one is added', async () => {
  const { store, read } = await setUp({ 's.json': '{}' }, { saveTo: 'usr' });
  await store.set('a', 2);
  await expect(store.save()).rejects.toMatchObject(refusal('CANNOT_SAVE', 'Did you mean "user"?'));
  await store.addSource(fileSource({ name: 'usr', file: 's.json', priority: 35 }));
  await store.save();
  expect(JSON.parse(read())).toEqual({ a: 2 });
});

describe('unset', () => {
  test.each([
    ['# top\na: 1\nb: 2 # two\n', 'a', '# top\nb: 2 # two\n', { a: 0, b: 2 }],
    ['{ "o": { "x": 1, "y": 2 } }', 'o.x', '{ "o": { "y": 2 } }', { a: 0, o: { y: 2 } }],
    ['o:\n  x: 1\n', 'o.x', 'o: {}\n', { a: 0, o: {} }],
    ['# top\na: 1\n', 'a', '# top\n{}\n', { a: 0 }],
    ['o: { $replace: { x: 1, y: 2 } }', 'o.x', 'o: { $replace: { y: 2 } }', { a: 0, o: { y: 2 } }],
    ['l: [{ x: 1, y: 2 }]', 'l.0.x', 'l: [{ y: 2 }]', { a: 0, l: [{ y: 2 }] }],
    ['a: 1', 'a.b.c', 'a: 1', { a: 1 }],
  ])('in %j of %s removes only that key', async (before, path, after, config) => {
    const { store, read } = await setUp({ '.trc': before }, { defaults: { a: 0 } });
    await store.unset(path);
    expect(read()).toBe(before);
    expect([(await store.save()).shadowed, read(), store.getAll()]).toEqual([[], after, config]);
    expect((await store.save()).paths).toEqual([]);
  });

  test.each([
    [
      [
        ['set', 'o.x', 5],
        ['unset', 'o.x'],
      ],
      { o: { y: 2 } },
    ],
    [
      [
        ['unset', 'o.x'],
        ['set', 'o.x', 5],
      ],
      { o: { x: 5, y: 2 } },
    ],
    [
      [
        ['unset', 'o'],
        ['set', 'o.z', 5],
      ],
      { o: { z: 5 } },
    ],
    [
      [
        ['set', 'o.z', 5],
        ['unset', 'o'],
      ],
      {},
    ],
    [
      [
        ['set', 'o', { x: 3, z: 5 }],
        ['unset', 'o.x'],
      ],
      { o: { z: 5 } },
    ],
    [
      [
        ['unset', 'o'],
        ['unset', 'o.x'],
      ],
      {},
    ],
    [
      [
        ['unset', 'o'],
        ['delete', 'o'],
      ],
      { o: { x: 1, y: 2 } },
    ],
  ])('in %j goes by the order of the calls', async (calls, config) => {
    const { store, read } = await setUp({ '.trc.json': { o: { x: 1, y: 2 } } });
    for (const [name, ...args] of calls) await store[name](...args);
    expect([(await store.save()).shadowed, JSON.parse(read()), store.getAll()]).toEqual([
      [],
      config,
      config,
    ]);
  });

  test('of a required key writes nothing', async () => {
    const { store, read } = await setUp({ '.trc': 'a: 1' }, { schema: { required: ['a'] } });
    await store.unset('a');
    await expect(store.save()).rejects.toMatchObject({ code: 'INVALID_CONFIG' });
    expect([read(), store.get('a')]).toEqual(['a: 1', 1]);
  });

  test("conflicts with another's edit of the key", async () => {
    const { cwd, store, read } = await setUp({ '.trc': 'a: 1\nb: 1\n' });
    await store.unset('a');
    write(cwd, { '.trc': 'a: 2\nb: 1\n' });
    await expect(store.save()).rejects.toMatchObject({ code: 'SAVE_CONFLICT' });
    await store.save({ force: true });
    expect(read()).toBe('b: 1\n');
  });

  test.each([
    [{ [USER]: { a: 1 }, '.trc': 'a: 2' }, true],
    [{ [USER]: { a: 1, $env: { ci: { a: 2 } } } }, true],
    [{ '.trc': 'a: 2' }, false],
  ])('in %j reports a key that is still set, and makes no file', async (files, isThere) => {
    const { cwd, store } = await setUp(files, { saveTo: 'user', env: 'ci' });
    await store.unset('a');
    expect([(await store.save()).shadowed, store.get('a'), existsSync(join(cwd, 'home'))]).toEqual([
      ['a'],
      2,
      isThere,
    ]);
  });

  test('refuses an item of a list', async () => {
    const { store } = await setUp({ '.trc': 'l: [1]' });
    await expect(store.unset('l.0')).rejects.toMatchObject(
      refusal('INVALID_OPTIONS', 'item of a list'),
    );
  });

  test('is saved automatically, to a source too', async () => {
    let data = { a: 1, b: 1 };
    const sources = [{ name: 'db', priority: 35, load: () => data, save: (next) => (data = next) }];
    const { store } = await setUp({}, { sources, autoSave: true });
    await store.unset('a');
    await store.close();
    expect(data).toEqual({ b: 1 });
  });
});

test("a package.json may repeat a key outside the tool's own", async () => {
  const { store, read } = await setUp({ 'package.json': '{ "x": 1, "x": 2, "t": { "a": 1 } }' });
  await store.set('a', 2);
  await store.save();
  expect(read()).toBe('{ "x": 1, "x": 2, "t": { "a": 2 } }');
});

test('an error while a save is tried out masks the secrets of a zod/mini schema', async () => {
  const token = mini.string().register(mini.globalRegistry, { writeOnly: true });
  const schema = mini.object({ token });
  const check = ({ value }) => {
    if (!value.b) throw new Error(`no b for ${value.token}`);
  };
  const use = [{ name: 'b', apply: ({ hooks }) => hooks.postProcess.tap('b', check) }];
  const sources = [valueSource({ name: 'b', priority: 70, value: { b: 1 } })];
  const { store } = await setUp({ '.trc': 'token: hunter2-secret' }, { schema, sources, use });
  await store.set('a', 2);
  const { message } = await store.save().catch((error) => error);
  expect([message.includes('no b for'), message.includes('hunter2')]).toEqual([true, false]);
});
