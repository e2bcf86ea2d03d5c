import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';
import { write } from './support/project';

const SCHEMA = {
  properties: {
    a: { enum: [{}, 1, 2] },
    m: { type: 'string', format: 'email', minLength: 1, default: 'a@b.co' },
  },
};

/** Each load gives the config or the error's code, and which of the slow libraries it needed. */
function setUp(env = {}) {
  const cwd = projectWithPresetkit({ 'a.ts': 'export default { a: 1 };' });
  const folder = join(cwd, 'cache/presetkit');
  const load = (schema = JSON.stringify(SCHEMA)) =>
    inNode(
      cwd,
      `const answer = await kit.createEngine({ schema: ${schema} }).resolve('./a.ts').then(({ config }) => config.a, ({ code }) => code);
      return [answer, ...['babel.cjs', 'ajv/dist/core.js'].filter((end) => Object.keys(require.cache).some((file) => file.endsWith(end)))];`,
      { env: { XDG_CACHE_HOME: join(cwd, 'cache'), ...env } },
    );
  const files = () =>
    readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  return { cwd, folder, load, files };
}

const COLD = [1, 'babel.cjs', 'ajv/dist/core.js'];

test('a second run needs no compiler and writes nothing, and the files are private', () => {
  const { folder, load, files } = setUp();
  const inodes = () => files().map((file) => statSync(file).ino);
  expect(load()).toEqual(COLD);
  const before = inodes();
  expect([load(), inodes()]).toEqual([[1], before]);
  expect(
    [folder, ...files()].map((path) => [
      /[a-z]+(?=(-\w+)?$)/.exec(path)[0],
      statSync(path).mode & 0o777,
    ]),
  ).toEqual([
    ['presetkit', 0o700],
    // The engine, and its parts for the compiler and for schemas.
    ...Array(3).fill(['code', 0o600]),
    ['sealed', 0o600],
    ['sealed', 0o600],
  ]);
});

test('an edit of the module or of the schema shows, and a cached schema still refuses', () => {
  const { cwd, load } = setUp();
  load();
  write(cwd, { 'a.ts': 'export default { a: 3 };' });
  expect([load(), load('{ properties: { a: { maximum: 3 } } }')]).toEqual([
    ['INVALID_CONFIG', 'babel.cjs'],
    [3, 'ajv/dist/core.js'],
  ]);
});

test('a schema that JSON cannot hold is not taken for another', () => {
  const { load } = setUp();
  expect([
    load('{ properties: { b: { const: null } } }'),
    ...[1, 2].map(() => load('{ properties: { b: { const: NaN } } }')),
  ]).toEqual([COLD, ...Array(2).fill([1, 'ajv/dist/core.js'])]);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -1)],
  ['zeroed', (bytes) => bytes.fill(0)],
  ['changed in one bit', (bytes) => ((bytes[Math.floor(bytes.length * 0.45)] ^= 1), bytes)],
])('files that are %s are made anew', (_, spoil) => {
  const { load, files } = setUp();
  load();
  const spoilt = files().map(
    (file) => (writeFileSync(file, spoil(readFileSync(file))), readFileSync(file)),
  );
  expect([
    load(),
    load(),
    files().filter((file, index) => readFileSync(file).equals(spoilt[index])),
  ]).toEqual([COLD, [1], []]);
});

test('a folder that cannot be written, or that others can write to, only costs time', () => {
  const blocked = setUp();
  write(blocked.cwd, { cache: '' });
  const open = setUp();
  mkdirSync(open.folder, { recursive: true });
  chmodSync(open.folder, 0o777);
  expect([blocked.load(), blocked.load(), open.load(), open.files()]).toEqual([
    COLD,
    COLD,
    COLD,
    [],
  ]);
});

test('PRESETKIT_DISABLE_CACHE turns it off', () => {
  const { folder, load } = setUp({ PRESETKIT_DISABLE_CACHE: '1' });
  expect([load(), existsSync(folder)]).toEqual([COLD, false]);
});

test('old files of its own, and those with a source in the clear, are removed when it writes', () => {
  const { folder, load } = setUp();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const names = ['code-old', 'search-old.db', 'module-with-a-source'];
  for (const name of names) {
    writeFileSync(join(folder, name), '');
    if (name.includes('old')) utimesSync(join(folder, name), 1, 1);
  }
  load();
  expect(names.filter((name) => existsSync(join(folder, name)))).toEqual(['search-old.db']);
});

test('with the engine from the cache, import() still works in it and in what it runs', () => {
  const cwd = projectWithPresetkit({
    'a.mjs': 'export default { a: await 1, presets: ["./b.ts"] };',
    'b.ts':
      'export default async () => ({ b: (await new Function("return import(\'node:path\')")()).posix.sep });',
  });
  const load = () =>
    inNode(cwd, "return (await kit.createEngine().resolve('./a.mjs')).config", {
      env: { XDG_CACHE_HOME: join(cwd, 'cache') },
    });
  expect([load(), load()]).toEqual(Array(2).fill({ a: 1, b: '/' }));
});
