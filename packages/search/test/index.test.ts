import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createIndex } from '@presetkit/search';
import Database from 'libsql';
import { project } from '../../../test/support/project';
import { openIndex } from '../src/create-index';
import { MIGRATIONS } from '../src/migrations';

const DOCUMENTS = [
  { id: 'a', title: 'lint', content: 'Sets no-unused-vars for @scope/x', metadata: { n: 1 } },
  { id: 'b', content: 'Vars that go unused: no, says lint. Running tests at the café' },
  { id: 'c', content: 'Something else entirely' },
];

async function filled(options = {}) {
  const path = join(project(), 'new/index.db');
  const index = (await createIndex({ path, ...options })).unwrap();
  (await index.addMany(DOCUMENTS)).unwrap();
  const ids = async (query, more) =>
    (await index.search({ query, ...more })).unwrap().map(({ id }) => id);
  return { path, index, ids };
}

function sql(path, text) {
  const database = new Database(path);
  database.exec(`${text}; PRAGMA wal_checkpoint(TRUNCATE)`);
  database.close();
}

test('a hit has its document, a score and the excerpt in pieces, and a title counts for more', async () => {
  const { index, ids } = await filled();
  expect((await index.search({ query: 'no-unused-vars' })).unwrap()).toEqual([
    {
      ...DOCUMENTS[0],
      score: expect.any(Number),
      highlights: [
        { text: 'Sets ', isMatch: false },
        { text: 'no-unused-vars', isMatch: true },
        { text: ' for @scope/x', isMatch: false },
      ],
    },
  ]);
  expect([await ids('lint'), await ids('lint', { limit: 1, offset: 1 })]).toEqual([
    ['a', 'b'],
    ['b'],
  ]);
});

test.each([
  ['unicode61', '@scope/x', ['a']],
  ['unicode61', 'CAFE vars', ['b']],
  ['unicode61', 'run', []],
  ['unicode61', 'lint OR else', []],
  ['unicode61', `" ' ; * ( content: \0 \ud800`, []],
  ['unicode61', ' ', []],
  ['porter', 'run test', ['b']],
  ['trigram', 'tirel', ['c']],
  ['trigram', '/x', ['a']],
  ['trigram', 'FÉ', ['b']],
  ['trigram', '*', []],
  ['trigram', 'unused GO', ['b']],
])('with %s, the plain text %j finds %j', async (tokenizer, query, found) => {
  expect(await (await filled({ tokenizer })).ids(query)).toEqual(found);
});

test('the syntax is there on request, and a mistake in it is explained', async () => {
  const { index, ids } = await filled();
  const found = [];
  for (const query of ['"go unused"', 'sets OR else', 'lint NOT running', 'entire*'])
    found.push((await ids(query, { syntax: true })).sort());
  expect(found).toEqual([['b'], ['a', 'c'], ['a'], ['c']]);
  expect((await index.search({ query: 'no-unused', syntax: true })).error).toMatchObject({
    code: 'INVALID_OPTIONS',
    hint: expect.stringContaining('double quotes'),
  });
  expect(await ids('else')).toEqual(['c']);
});

test('add replaces by id; remove, replaceAll and clear leave nothing behind', async () => {
  const { index, ids } = await filled();
  const odd = { id: 'a\0\ud800', content: 'odd\0\u0001 one', metadata: [null] };
  await index.addMany([
    { id: 'a', content: 'first' },
    { id: 'a', content: 'second' },
  ]);
  await index.add(odd);
  expect([await ids('sets'), await ids('first'), await ids('second')]).toEqual([[], [], ['a']]);
  expect((await index.search({ query: 'one' })).unwrap()).toMatchObject([odd]);
  expect([
    (await index.remove('b')).unwrap(),
    (await index.remove('b')).unwrap(),
    await ids('lint'),
  ]).toEqual([true, false, []]);
  await index.replaceAll([DOCUMENTS[0]], 'v1');
  expect((await index.info()).unwrap()).toMatchObject({ documents: 1, stamp: 'v1' });
  await index.clear();
  expect([(await index.info()).unwrap().stamp, await ids('sets')]).toEqual([undefined, []]);
});

test.each([
  [{ id: 'z' }],
  [{ id: 1, content: '' }],
  [null],
  [{ id: 'z', content: '', metadata: 1n }],
])('one bad document takes back the whole call (%#)', async (bad) => {
  const { index, ids } = await filled();
  expect([
    (await index.replaceAll([{ id: 'y', content: 'new' }, bad])).error.code,
    await ids('new'),
    await ids('else'),
  ]).toEqual(['INVALID_OPTIONS', [], ['c']]);
});

test('a file in WAL mode holds several indexes, and says who made each', async () => {
  const { path, index } = await filled({ tool: 'demo', tokenizer: 'porter' });
  await index.close();
  expect([
    (await index.clear()).error.code,
    (await index.close()).isOk(),
    readFileSync(path)[18],
  ]).toEqual(['CLOSED', true, 2]);
  const infoOf = async (options) =>
    (await (await createIndex({ path, ...options })).unwrap().info()).unwrap();
  expect([await infoOf(), (await infoOf({ tableName: 'select' })).documents]).toEqual([
    {
      formatVersion: 1,
      createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
      tool: 'demo',
      tokenizer: 'porter',
      documents: 3,
    },
    0,
  ]);
});

test('a name that clashes with the inner tables of another index is refused', async () => {
  const { path } = await filled({ tableName: 'x_config' });
  expect((await createIndex({ path, tableName: 'x' })).error.code).toBe('ALREADY_EXISTS');
});

// Users have files like this one, so it must always open.
const FORMAT_1 = `
  CREATE TABLE "presetkit:indexes" (name TEXT PRIMARY KEY COLLATE NOCASE, formatVersion INTEGER NOT NULL,
    createdAt TEXT NOT NULL, tool TEXT NOT NULL, tokenizer TEXT NOT NULL, stamp TEXT);
  INSERT INTO "presetkit:indexes" VALUES ('documents', 1, '2026-01-01T00:00:00.000Z', 'demo', 'unicode61', NULL);
  CREATE VIRTUAL TABLE documents USING fts5(title, content, tokenize = 'unicode61 remove_diacritics 2');
  CREATE TABLE "documents:documents" (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, json TEXT NOT NULL);
  INSERT INTO documents (rowid, title, content) VALUES (1, '', 'old words');
  INSERT INTO "documents:documents" VALUES (1, '"a"', '{"id":"a","content":"old words","metadata":{"n":1}}')`;

test('format 1 opens, and migrations are made all or not at all', async () => {
  const path = join(project(), 'index.db');
  sql(path, FORMAT_1);
  const rename = (database, { table }) =>
    database.exec(`UPDATE "${table}" SET content = 'new words'`);
  const broken = (database) => database.exec('DROP TABLE missing');
  const opened = async (...more) => {
    const index = (await openIndex({ path }, [...MIGRATIONS, ...more])).unwrap();
    const [{ highlights, metadata }] = (await index.search({ query: 'words' })).unwrap();
    return [(await index.info()).unwrap().formatVersion, highlights[0].text, metadata];
  };
  expect((await openIndex({ path }, [...MIGRATIONS, rename, broken])).isErr()).toBe(true);
  expect([await opened(), await opened(rename)]).toEqual([
    [1, 'old ', { n: 1 }],
    [2, 'new ', { n: 1 }],
  ]);
});

test.each([
  [
    'newer',
    (path) => sql(path, 'UPDATE "presetkit:indexes" SET formatVersion = 2'),
    'UNSUPPORTED_VERSION',
  ],
  ['text', (path) => writeFileSync(path, 'not a database'.repeat(99)), 'INDEX_DAMAGED'],
  [
    'cut short',
    (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000)),
    'INDEX_DAMAGED',
  ],
  [
    'overwritten',
    (path) => writeFileSync(path, readFileSync(path).fill(7, 12_288, 24_000)),
    'INDEX_DAMAGED',
  ],
  ['without a table', (path) => sql(path, 'DROP TABLE "documents:documents"'), 'INDEX_DAMAGED'],
  ["another program's", (path) => sql(path, 'DROP TABLE "presetkit:indexes"'), 'ALREADY_EXISTS'],
  ['for another tokenizer', () => undefined, 'INVALID_OPTIONS', { tokenizer: 'trigram' }],
])('a file that is %s is refused, and left as it is', async (_, spoil, code, ...[options]) => {
  const path = join(project(), 'index.db');
  sql(path, FORMAT_1);
  spoil(path);
  const before = readFileSync(path);
  const { error } = await createIndex({ path, ...options });
  expect([error.code, error.file, readFileSync(path).equals(before)]).toEqual([code, path, true]);
});

test.each([
  [{ path: ':memory:', tableName: 'a"; DROP' }, 'INVALID_OPTIONS'],
  [{ path: ':memory:', tokenizer: 'x' }, 'INVALID_OPTIONS'],
  [{}, 'INVALID_OPTIONS'],
  [{ path: __dirname }, 'WRITE_FAILED'],
])('bad options are an error in the Result (%#)', async (options, code) => {
  expect((await createIndex(options)).error.code).toBe(code);
});
