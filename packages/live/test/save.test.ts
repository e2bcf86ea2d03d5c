import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from '@presetkit/formats';
import { createStore } from '@presetkit/live';
import { loadConfigSync } from '@presetkit/loader';
import { rootMerge } from '@presetkit/merge-root';
import fc from 'fast-check';
import { z } from 'zod';
import { link, project, write } from '../../../test/support/project';

async function setUp(files, more = {}) {
  const cwd = project({ '.git': '', ...files });
  const { autoSave, debounceMs, ...options } = {
    name: 't',
    cwd,
    user: false,
    processEnv: {},
    ...more,
  };
  const store = createStore({ ...options, autoSave, debounceMs });
  await store.reload();
  const read = (name = Object.keys(files)[0]) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, store, read, fresh: () => loadConfigSync(options).config };
}

async function saved(files, values, options) {
  const { store, read, fresh } = await setUp(files, options);
  for (const [path, value] of Object.entries(values)) await store.set(path, value);
  const wanted = store.getAll();
  await store.save();
  expect([fresh(), store.getAll()]).toEqual([wanted, wanted]);
  return read();
}

test.each([
  [
    '.trc.jsonc',
    '// Top\n{\n\t"a": 1, // one\n\t"o": { "x": 1 },\n\t"l": [1,2] // last\n}\n',
    { a: 2, 'o.y': 's', l: [1, 2, 3], 'n.m': true },
    '// Top\n{\n\t"a": 2, // one\n\t"o": { "x": 1, "y": "s" },\n\t"l": [1,2, 3], // last\n\t"n": {\n\t\t"m": true\n\t}\n}\n',
  ],
  [
    '.trc',
    '{\r\n  "o": {\r\n    "x": 1,\r\n    "y": 2\r\n  },\r\n}',
    { o: { x: 1 }, b: null },
    '{\r\n  "o": {\r\n    "x": 1\r\n  },\r\n  "b": null,\r\n}',
  ],
  [
    'package.json',
    '{\n  "name": "x",\n  "t": {}\n}\n',
    { a: 1 },
    '{\n  "name": "x",\n  "t": {\n    "a": 1\n  }\n}\n',
  ],
  [
    '.trc.yml',
    "# Top\na:   'x'   # one\n\nl:\n- 1 # first\no:\n    e:\n    f: [a,b]\n# End\n",
    { a: "it's", l: [1, { k: 'no' }], 'o.e': 1, 'o.f.1': 'c,d', 'o.g.h': 'a\nb' },
    '# Top\na:   \'it\'\'s\'   # one\n\nl:\n- 1 # first\n- k: "no"\no:\n    e: 1\n    f: [a,"c,d"]\n    g:\n        h: "a\\nb"\n# End\n',
  ],
  [
    '.trc.yml',
    'l:\n  - a # A\n  # B\n  - 0x1F # b\n  - c\n',
    { l: ['a', 'x', 31] },
    'l:\n  - a # A\n  - x\n  # B\n  - 0x1F # b\n',
  ],
  ['.trc.yml', 'l:\n  - a\n  - 1.10 # b\n', { l: [1.1] }, 'l:\n  - 1.10 # b\n'],
  [
    '.trc',
    '{ "l": [\n  // A\n  1 // a\n], "m": [2] }',
    { l: [0, 1], m: [1, 2] },
    '{ "l": [\n  0,\n  // A\n  1 // a\n], "m": [1, 2] }',
  ],
  ['.trc.yml', 'a: | # why\n  x\nb: 1\n', { a: 'z' }, 'a: z # why\nb: 1\n'],
  ['.trc', '{\n  // hi\n}', { a: 1 }, '{\n  // hi\n  "a": 1\n}'],
  ['.trc.yml', '# Nothing yet', { a: 1 }, '# Nothing yet\na: 1\n'],
])('%s keeps its comments and layout (%#)', async (name, before, values, after) => {
  expect(await saved({ [name]: before }, values)).toBe(after);
});

test('on generated files, a save gives the same config, and loses no comment', async () => {
  const key = fc.constantFrom('a', 'b', 'c d');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, null, true, '', 'x: y', '1', 'a\nb', '- "q"'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  const config = fc.dictionary(key, value, { noNullPrototype: true });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(['json', '//'], ['yaml', '#']),
      config,
      config,
      config,
      async ([format, mark], preset, own, values) => {
        const plain = stringify({ extends: './p.json', ...own }, format);
        const text = plain.includes('|')
          ? plain
          : plain.replace(/\n/g, (_, at) => ` ${mark} c${at}.\n`);
        const after = await saved({ [`.trc.${format}`]: text, 'p.json': preset }, values);
        expect(after.match(/c\d+\./g)?.sort()).toEqual(text.match(/c\d+\./g)?.sort());
      },
    ),
    { seed: 7, numRuns: 250 },
  );
});

test('only what was set is written, with $replace where a plain value would mix', async () => {
  const files = {
    '.trc.json': '{ "extends": "./p.json" }',
    'p.json': { l: ['p'], o: { p: 1 }, k: { p: 1 } },
  };
  const options = { defaults: { d: ['d'], e: 0 }, processEnv: { T_E: '1' } };
  expect(
    JSON.parse(await saved(files, { l: ['x'], o: { x: 1 }, 'k.x': 1, d: ['x'] }, options)),
  ).toEqual({
    extends: './p.json',
    l: { $replace: ['x'] },
    o: { $replace: { x: 1 } },
    k: { x: 1 },
    d: ['x'],
  });
});

test("the rest of a schema's default is written with a key inside it", async () => {
  const schema = z.object({
    db: z.object({ host: z.string(), port: z.number() }).default({ host: 'h', port: 1 }),
  });
  expect(JSON.parse(await saved({ '.trc.json': '{}' }, { 'db.port': 2 }, { schema }))).toEqual({
    db: { host: 'h', port: 2 },
  });
});

test.each([
  ['utf8', '\uFEFF'],
  ['utf16le', '\uFEFF'],
  ['utf16le', ''],
  ['utf16be', '\uFEFF'],
])('the encoding %s with the mark %j, the mode and a link stay', async (encoding, mark) => {
  const bytes = (text) =>
    encoding === 'utf16be'
      ? Buffer.from(mark + text, 'utf16le').swap16()
      : Buffer.from(mark + text, encoding);
  const { cwd, store } = await setUp({
    'real/c.yml': bytes('a: é\n'),
    '.trc.yml': link('real/c.yml'),
  });
  const file = join(cwd, 'real/c.yml');
  chmodSync(file, 0o640);
  await store.set('b', 'ü');
  expect(await store.save()).toEqual({ target: join(cwd, '.trc.yml'), paths: ['b'], shadowed: [] });
  expect([
    readFileSync(file),
    statSync(file).mode & 0o777,
    lstatSync(join(cwd, '.trc.yml')).isSymbolicLink(),
    readdirSync(join(cwd, 'real')),
  ]).toEqual([bytes('a: é\nb: ü\n'), 0o640, true, ['c.yml']]);
});

test('a link gives the format of a file whose own name does not', async () => {
  const { store, read } = await setUp({ 'trc.symlink': 'a: 1\n', '.trc.yml': link('trc.symlink') });
  await store.set('b', 2);
  await store.save();
  expect(read()).toBe('a: 1\nb: 2\n');
});

test.each([
  [{ 't.config.js': 'exports.a = 1;' }, 'a', 2, 'the config is code'],
  [{ '.trc.toml': 'a = 1' }, 'a', 2, 'layout of TOML'],
  [{ '.trc': 'a = 1' }, 'a', 2, 'layout of INI'],
  [{ '.trc.json5': '{ a: 1 }' }, 'a', 2, 'layout of JSON5'],
  [{ '.trc': '{}' }, 'a', /x/, 'JSON cannot hold'],
  [{ '.trc': 'a: &x { n: 1 }\nb: *x' }, 'a.n', 2, 'without changing other keys'],
  [
    { '.trc': 'a: 1\n$env: { ci: { a: 3 } }' },
    'a',
    2,
    'another value, from .trc ($env.ci)',
    { env: 'ci' },
  ],
  [
    { '.trc': 'extends: ./p.json', 'p.json': { l: ['p', 'q'] } },
    'l.0',
    'x',
    'l has items from other layers',
  ],
  [
    { '.trc': 'extends: ./p.json', 'p.json': { o: { p: 1 } } },
    'o.x',
    1,
    'would give o.p another value',
    { merger: rootMerge },
  ],
])(
  '%j is refused and untouched, and the value stays set',
  async (files, path, value, text, ...[options]) => {
    const { cwd, store, read } = await setUp(files, options);
    await store.set(path, value);
    await expect(store.save()).rejects.toMatchObject({
      code: 'CANNOT_SAVE',
      message: expect.stringContaining(text),
    });
    expect([read(), store.get(path), readdirSync(cwd).length]).toEqual([
      Object.values(files)[0],
      value,
      Object.keys(files).length + 1,
    ]);
  },
);

describe("another's edit", () => {
  test('of another key is kept, and one of a saved key shows', async () => {
    const { cwd, store, read } = await setUp({ '.trc': 'a: 1\nb: 1\n' });
    await store.set('a', 2);
    write(cwd, { '.trc': 'a: 1\nb: 2 # mine\n' });
    await store.save();
    expect([read(), store.getAll()]).toEqual(['a: 2\nb: 2 # mine\n', { a: 2, b: 2 }]);
    write(cwd, { '.trc': 'a: 3' });
    expect([(await store.reload()).config, await store.save()]).toEqual([
      { a: 3 },
      { paths: [], shadowed: [] },
    ]);
  });

  test.each([
    ['a: 3', 'SAVE_CONFLICT'],
    ['b: 1', 'SAVE_CONFLICT'],
    ['a: [', 'PARSE_FAILED'],
  ])('to %j is %s, and nothing is lost', async (text, code) => {
    const { cwd, store, read } = await setUp({ '.trc': 'a: 1' });
    await store.set('a', 2);
    write(cwd, { '.trc': text });
    await store.reload().catch(() => undefined);
    await expect(store.save()).rejects.toMatchObject({ code });
    expect([read(), store.get('a')]).toEqual([text, 2]);
  });

  test.each([
    ['db: { h: a }', 'db.p', 'db: theirs'],
    ['s: [{ n: a, p: 1 }, { n: b, p: 1 }]', 's.0.p', 's: [{ n: b, p: 1 }]'],
    ['a: 1', 'a', 'a: theirs'],
  ])('of %j around %s is a conflict, also after a second set', async (before, path, theirs) => {
    const { cwd, store, read } = await setUp({ '.trc': before });
    await store.set(path, 2);
    write(cwd, { '.trc': theirs });
    await store.reload();
    await store.set(path, 3);
    await expect(store.save()).rejects.toMatchObject({ code: 'SAVE_CONFLICT' });
    expect(read()).toBe(theirs);
  });

  test('gives way to force', async () => {
    const { cwd, store, read } = await setUp({ '.trc': 'a: 1' });
    await store.set('a', 2);
    write(cwd, { '.trc': 'a: 3' });
    await store.save({ force: true });
    expect(read()).toBe('a: 2');
  });
});

test('a key that a variable overrides is saved, reported, and stays in force', async () => {
  const { store, read } = await setUp({ '.trc': 'a: 1' }, { processEnv: { T_A: '5' } });
  await store.set('a', 2);
  expect([
    (await store.save()).shadowed,
    read(),
    store.get('a'),
    (await store.save()).paths,
  ]).toEqual([['a'], 'a: 2', 2, []]);
});

test('without a config, one is made; autoSave gathers changes, and close flushes', async () => {
  const { store, read } = await setUp({}, { autoSave: true, debounceMs: 0 });
  const first = new Promise((done) => store.once('saved', done));
  await Promise.all([store.set('a', 1), store.set('b', 1)]);
  expect((await first).paths).toEqual(['a', 'b']);
  void store.set('c', 1);
  await store.close();
  expect(read('.trc.json')).toBe('{\n  "a": 1,\n  "b": 1,\n  "c": 1\n}\n');
});

test('a source that can save gets its whole config, in place of the file', async () => {
  const source = {
    name: 'db',
    priority: 35,
    data: { old: 1 },
    load: async () => source.data,
    save: jest.fn((data) => void (source.data = data)),
  };
  const { store, read } = await setUp({ '.trc': 'l: [file]' }, { sources: [source] });
  await store.set('l', ['x']);
  source.save.mockRejectedValueOnce(new Error('down'));
  await expect(store.save()).rejects.toMatchObject({
    code: 'WRITE_FAILED',
    message: 'The source "db" failed to save: down',
  });
  expect([await store.save(), source.data, read()]).toEqual([
    { target: 'db', paths: ['l'], shadowed: [] },
    { old: 1, l: { $replace: ['x'] } },
    'l: [file]',
  ]);
});

test('a file path that a variable overrides stays in force too', async () => {
  const { cwd, store } = await setUp(
    { '.trc': 'out: ./a' },
    { paths: ['out'], processEnv: { T_OUT: 'e' } },
  );
  await store.set('out', './b');
  expect([(await store.save()).shadowed, store.get('out')]).toEqual([['out'], join(cwd, 'b')]);
});

test('a value that is computed anew at each load stops no save', async () => {
  let loads = 0;
  const { store, read } = await setUp(
    { '.trc': 'o: { a: 1 }' },
    { defaults: () => ({ o: { n: ++loads } }) },
  );
  await store.set('o.a', 2);
  await store.save();
  expect(read()).toBe('o: { a: 2 }');
});

test('two stores that save to one source at once lose nothing', async () => {
  let data = {};
  const save = (next) => new Promise((done) => setTimeout(() => done((data = next)), 5));
  const sources = [{ name: 'db', priority: 35, load: () => data, save }];
  const [a, b] = [(await setUp({}, { sources })).store, (await setUp({}, { sources })).store];
  await Promise.all([a.set('a', 1), b.set('b', 1)]);
  await Promise.all([a.save(), b.save()]);
  expect(data).toEqual({ a: 1, b: 1 });
});

test('an automatic save that failed is made once the file is repaired', async () => {
  const { cwd, store, read } = await setUp({ '.trc': 'a: 1' }, { autoSave: true, debounceMs: 0 });
  write(cwd, { '.trc': 'a: [' });
  await Promise.all([new Promise((done) => store.once('error', done)), store.set('a', 2)]);
  write(cwd, { '.trc': 'a: 1' });
  await Promise.all([new Promise((done) => store.once('saved', done)), store.reload()]);
  expect(read()).toBe('a: 2');
});
