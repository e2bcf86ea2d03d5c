import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';
import { link, repository } from './support/project';

test("generated .env files give what Vite's loadEnv does", () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    'node_modules/vite': link(join(repository, 'test/node_modules/vite')),
  });
  const { ours, theirs } = inNode(
    cwd,
    `const { loadEnv } = await import('vite');
    let state = 1;
    const pick = (all) => all[(state = (state * 48271) % 2147483647) % all.length];
    // Each refers only to those before it, since Vite may leave a later one half expanded.
    const names = ['OTHER', 'T_A', 'T_B', 'T_C'];
    const forms = ['text', '#{N}', 'a-#N-b', '#{N:-else}', '#{N:+then}', '#{UNSET:-#{N}}', '#{N}/#{OUTER}'];
    const loader = kit.createLoader({ name: 't', user: false, dotenv: { local: true, expand: true }, jsonSchema: { type: 'object', additionalProperties: true } });
    const [ours, theirs] = [[], []];
    for (let round = 0; round < 100; round++) {
      for (const file of ['.env', '.env.local', '.env.prod', '.env.prod.local']) {
        const lines = names.map((name, at) => {
          const form = pick(forms).replace('text', file).replace(/(?<!U)N/g, pick([...names.slice(0, at), 'OUTER', 'UNSET']));
          return file === '.env' || pick([true, false]) ? name + '=' + form.replaceAll('#', '$') : '';
        });
        fs.writeFileSync(file, lines.join('\\n'));
      }
      ours.push(loader.loadSync({ env: 'prod' }).config);
      theirs.push(Object.fromEntries(Object.entries(loadEnv('prod', '.', 'T_')).map(([name, value]) => [name.slice(2).toLowerCase(), value])));
    }
    return { ours, theirs };`,
    { env: { OUTER: 'outer' } },
  );
  expect(ours).toEqual(theirs);
  expect(new Set(ours.map(({ c }) => c)).size).toBeGreaterThan(10);
});

test('a store follows secret files, new ones, a swap of ..data and .env.local', () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    token: 'one',
    'run/..1/a': 'one',
    'run/..2/a': 'two',
    'run/..data': link('run/..1'),
    'run/a': link('run/..data/a'),
  });
  const config = inNode(
    cwd,
    `const store = require('presetkit/live').createStore({
      name: 't', user: false, watch: true, debounceMs: 10,
      defaults: { token: '', a: '', b: '', c: '', d: '' },
      dotenv: { local: true }, variables: { files: true }, processEnv: { T_TOKEN_FILE: 'token' },
      sources: ['run', 'late'].map((folder) => kit.treeSource({ folder, priority: 45, optional: true })),
    });
    await store.reload();
    for (const edit of [
      () => fs.writeFileSync('token', 'two'),
      () => (fs.symlinkSync('..2', 'run/..next'), fs.renameSync('run/..next', 'run/..data')),
      () => fs.writeFileSync('run/b', 'two'),
      () => (fs.mkdirSync('late'), fs.writeFileSync('late/c', 'two')),
      () => fs.writeFileSync('.env.local', 'T_D=two'),
    ])
      await new Promise((changed) => (store.once('change', changed), edit()));
    const { config } = store.snapshot();
    await store.close();
    return config;`,
  );
  expect(config).toEqual({ token: 'two', a: 'two', b: 'two', c: 'two', d: 'two' });
});

test('a store saves under the key of a place', () => {
  const cwd = projectWithPresetkit({ '.git': '', 'all.yaml': 'a: 0\ntools:\n  t:\n    a: 1\n' });
  const text = inNode(
    cwd,
    `const store = require('presetkit/live').createStore({ name: 't', user: false, searchPlaces: [{ file: 'all.yaml', key: 'tools.t' }] });
    await store.reload();
    await store.set('a', 2);
    await store.save();
    await store.close();
    return fs.readFileSync('all.yaml', 'utf8');`,
  );
  expect(text).toBe('a: 0\ntools:\n  t:\n    a: 2\n');
});

test('a lock is the same with secret files as without, also where the schema needs one', () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    '.trc': 'host: localhost\nport: ${env:PORT}',
    '.env': 'PORT=80',
    'run/token': 'sesame',
    host: 'elsewhere',
  });
  const [bare, full] = inNode(
    cwd,
    `const tool = {
      name: 't', dotenv: true, references: true, variables: { files: true },
      schema: { type: 'object', required: ['token'], properties: { token: { type: 'string' }, port: { type: 'integer' } } },
      sources: [kit.treeSource({ folder: 'run', priority: 45 })],
    };
    const locks = [];
    for (const processEnv of [{}, { T_HOST_FILE: 'host' }]) {
      await require('presetkit/cli').runCli(['lock'], { tool, processEnv, stdout: { write() {} } });
      locks.push(fs.readFileSync('t.lock.json', 'utf8'));
    }
    return locks;`,
  );
  expect(full).toBe(bare);
  expect(full).toMatch(/localhost[^]*\$\{env:PORT\}/);
  expect(full).not.toMatch(/token|sesame|elsewhere/);
});
