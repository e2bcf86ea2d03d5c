import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStore } from '@presetkit/live';
import { project, write } from '../../../test/support/project';

async function setUp(files, { processEnv, ...more } = {}) {
  const cwd = project({ '.git': '', ...files });
  const folders = { XDG_CONFIG_HOME: join(cwd, 'home'), XDG_CONFIG_DIRS: join(cwd, 'etc') };
  const store = createStore({ name: 't', cwd, processEnv: { ...folders, ...processEnv }, ...more });
  await store.reload();
  const read = (name = Object.keys(files)[0]) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, store, read };
}

describe('a file with an old key', () => {
  const renamed = { port: 'server.port' };

  test.each(['set', 'unset'])("another's edit of it conflicts with %s", async (call) => {
    const { cwd, store, read } = await setUp({ '.trc.yaml': 'port: 80\n' }, { renamed });
    await store[call]('server.port', 1);
    write(cwd, { '.trc.yaml': 'port: 99\n' });
    await expect(store.save()).rejects.toMatchObject({ code: 'SAVE_CONFLICT' });
    expect(read()).toBe('port: 99\n');
  });

  test('a migration between the set and the save is no conflict', async () => {
    const { cwd, store, read } = await setUp({ '.trc.yaml': 'port: 80\n' }, { renamed });
    await store.set('server.port', 1);
    write(cwd, { '.trc.yaml': 'server: { port: 80 }\n' });
    await store.save();
    expect(read()).toBe('server: { port: 1 }\n');
  });

  test.each([
    [renamed, 'port', 'port: 80\n', ''],
    [renamed, 'server.port', 'port: 80\n', ''],
    [renamed, 'server', 'port: 80\nserver:\n  host: h\n', ''],
    [{ server: 'server.host' }, 'server.host', 'server: h\n', ''],
    [{ 'log.level': 'log' }, 'log', 'log:\n  level: 1\n', ''],
    [{ 'build.dir': 'out' }, 'out', 'build:\n  dir: x\n', ''],
    [{ 'build.dir': 'out' }, 'out', 'build:\n  dir: x\n  k: 1\n', 'build:\n  k: 1\n'],
    [{ dir: 'out', out: 'o.dir' }, 'o.dir', 'dir: x\n', ''],
    [{ dir: 'out' }, 'out.x', 'dir:\n  x: 1\n  z: 2\n', 'out:\n  z: 2\n'],
  ])('under %j, unset of %s leaves nothing behind', async (renames, path, before, after) => {
    const { store, read } = await setUp({ '.trc.yaml': `a: 1\n${before}` }, { renamed: renames });
    await store.unset(path);
    await store.save();
    expect(read()).toBe(`a: 1\n${after}`);
  });
});

describe("a config that is only a preset's id", () => {
  const preset = { 'p.json': '{ "w": 1 }' };

  test.each([
    ['package.json', '{ "t": "./p.json" }', '{ "t": { "presets": ["./p.json"], "b": 2 } }'],
    ['.trc.yaml', '# Ours\n./p.json\n', '# Ours\npresets:\n  - ./p.json\nb: 2\n'],
  ])('becomes an object that lists it, in %s', async (name, before, after) => {
    const { store, read } = await setUp({ [name]: before, ...preset });
    await store.set('b', 2);
    await store.save();
    expect([read(), store.getAll()]).toEqual([after, { w: 1, b: 2 }]);
  });

  test('stays as it is at an unset', async () => {
    const { store, read } = await setUp({ 'package.json': '{ "t": "./p.json" }', ...preset });
    await store.unset('w');
    await store.save();
    expect(read()).toBe('{ "t": "./p.json" }');
  });
});

describe('a key that a preset owns', () => {
  const owner = (cache) => ({
    'p.cjs': `module.exports = () => ({}); module.exports.configSchema = ${JSON.stringify({ cache })};`,
  });

  test('may get a part that it requires from a variable', async () => {
    const schema = { properties: { url: { type: 'string' } }, required: ['url'] };
    const { store, read } = await setUp(
      { '.trc.yaml': 'presets: [./p.cjs]\ncache: { size: 1 }\n', ...owner(schema) },
      { processEnv: { T_CACHE__URL: 'u' } },
    );
    await store.set('cache.size', 2);
    await store.save();
    expect(read()).toBe('presets: [./p.cjs]\ncache: { size: 2 }\n');
  });

  test("keeps the rest of its default when a part is saved to the user's file", async () => {
    const { store } = await setUp(
      { '.trc.yaml': 'presets: [./p.cjs]\n', ...owner({ default: { size: 1, on: true } }) },
      { saveTo: 'user' },
    );
    await store.set('cache.size', 2);
    await store.save();
    expect((await store.reload()).config).toEqual({ cache: { size: 2, on: true } });
  });
});
