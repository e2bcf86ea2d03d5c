import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createIndex } from '@presetkit/search';
import { project, repository } from '../../../test/support/project';

const released = () =>
  join(project({ 'i.db': readFileSync(join(repository, 'test/released/index.db')) }), 'i.db');
const open = async (options) => (await createIndex(options)).unwrap();
const infoOf = async (index) => (await index.info()).unwrap();
const found = async (index, query) =>
  (await index.search({ query })).unwrap().map(({ content }) => content);
const append = (word) => (all) => all.map((one) => ({ ...one, content: `${one.content} ${word}` }));

test("the release's file is at version 1, and goes through each migration once", async () => {
  const options = {
    path: released(),
    version: 3,
    migrations: { 2: append('two'), 3: append('three') },
  };
  await (await open(options)).close();
  const index = await open(options);
  const { version, stamp, documents } = await infoOf(index);
  expect([version, stamp, documents, await found(index, 'tls three')]).toEqual([
    3,
    undefined,
    2,
    ['Serving pages over TLS two three'],
  ]);
});

test('a new index starts at the version, without a migration', async () => {
  expect((await infoOf(await open({ path: ':memory:', version: 5 }))).version).toBe(5);
});

test.each([
  [() => JSON.parse('{'), 'LOAD_FAILED', 'version 3 failed'],
  [() => undefined, 'LOAD_FAILED', 'must give a list'],
  [() => Promise.reject(new Error('late')), 'LOAD_FAILED', 'must give a list'],
  [() => [{ id: 'a' }], 'LOAD_FAILED', 'wrong document'],
  [undefined, 'INVALID_OPTIONS', 'no way from version 2'],
])('a failed migration leaves the file as it was (%#)', async (third, code, text) => {
  const path = released();
  const before = readFileSync(path);
  const migrations = { 2: append('two'), ...(third && { 3: third }) };
  const { error } = await createIndex({ path, version: 3, migrations });
  expect(error).toMatchObject({ code, file: path, message: expect.stringContaining(text) });
  expect([readFileSync(path).equals(before), await found(await open({ path }), 'tls')]).toEqual([
    true,
    ['Serving pages over TLS'],
  ]);
});

test('an older tool is refused, also one that has the index open', async () => {
  const path = released();
  const old = await open({ path });
  await open({ path, version: 2, migrations: { 2: append('two') } });
  const answers = [
    await createIndex({ path, version: 1 }),
    await old.clear(),
    await old.search({ query: 'a' }),
  ];
  expect(answers.map(({ error }) => error.code)).toEqual(Array(3).fill('UNSUPPORTED_VERSION'));
});

test('of processes that open it at once, one migrates', async () => {
  const path = released();
  const script = `require('presetkit/search').createIndex({ path: process.argv[1], version: 2, migrations: { 2(all) {
    console.log('ran');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    return all;
  } } }).then((index) => index.unwrap().close())`;
  const run = () =>
    promisify(execFile)(process.execPath, ['-e', script, path], { cwd: repository });
  expect((await Promise.all([run(), run(), run()])).map(({ stdout }) => stdout).join('')).toBe(
    'ran\n',
  );
}, 60_000);

test('another version of the tool keeps the documents, and is not given the stamp', async () => {
  const path = join(project(), 'i.db');
  const [first, second] = [
    await open({ path, toolVersion: '1.0' }),
    await open({ path, toolVersion: '1.1' }),
  ];
  const state = async (index) => {
    const { toolVersion, stamp, documents } = await infoOf(index);
    return [toolVersion, stamp, documents];
  };
  await first.replaceAll([{ id: 'a', content: 'a' }], 's');
  expect([await state(first), await state(second)]).toEqual([
    ['1.0', 's', 1],
    ['1.0', undefined, 1],
  ]);
  await second.replaceAll([], 's');
  expect([await state(first), await state(second)]).toEqual([
    ['1.1', undefined, 0],
    ['1.1', 's', 0],
  ]);
});

test.each([
  { version: 0 },
  { version: '2' },
  { toolVersion: 1 },
  { migrations: { 2: append('a') } },
  { version: 2, migrations: [append('a')] },
  { version: 2, migrations: { 1: append('a') } },
  { version: 2, migrations: { 2: 'a' } },
])('%j is refused', async (options) => {
  expect((await createIndex({ path: ':memory:', ...options })).error.code).toBe('INVALID_OPTIONS');
});
