import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, demo, json, TOOL } from './cli/support';
import { inNode } from './support/node';

const project = (files) => demo({ 'tool.json': { ...TOOL, references: true }, ...files });
const YAML =
  "port: ${env:PORT:-80}\nhosts: ['h:${port}', plain]\ndb: { user: '${log}' }\nlog: info\n";

test("a variable's text gets the key's type, and explain says what a value uses", () => {
  const cwd = project({ 't.config.yaml': YAML });
  expect(json(cwd, 'print', { PORT: '8080' })).toMatchObject({
    port: 8080,
    hosts: ['h:8080', 'plain'],
  });
  expect(cli(cwd, 'explain hosts[0]').stdout).toMatch(
    /t.config.yaml:2 +"h:\$\{port\}" +wins, uses port env:PORT/,
  );
  expect(cli(cwd, 'print', { PORT: 'x' }).stderr).toMatch(
    /The variable for "port" must be a number.*t.config.yaml:1/s,
  );
});

test("a flag and an INI file may refer to a key, and the tool's own variable is text", () => {
  const cwd = project({ '.trc': 'port = ${env:PORT}\nlog = info', 't.config.yaml': '' });
  const args = ['print', '--set', 'db.user=${log}', '--config', '.trc'];
  expect(json(cwd, args, { PORT: '1', T_HOSTS: 'a${b}' })).toEqual({
    port: 1,
    log: 'info',
    hosts: ['a${b}'],
    db: { user: 'info' },
  });
});

test('a lock has what is made from a variable as it is written', () => {
  const cwd = project({ 't.config.yaml': `${YAML}$env: { x: { db: { user: '\${env:UNSET}' } } }` });
  cli(cwd, 'lock', { PORT: '8080' });
  const { values } = JSON.parse(readFileSync(join(cwd, 't.lock.json'), 'utf8'));
  expect([values.port.value, values.hosts.value, values['db.user'].value]).toEqual([
    '${env:PORT:-80}',
    ['h:${port}', 'plain'],
    'info',
  ]);
  expect([json(cwd, 'lock').written, cli(cwd, 'lock --env x').status]).toEqual([false, 0]);
});

test('a store settles them anew, and a save keeps them', () => {
  const cwd = project({ 't.config.yaml': 'out: a\nmaps: ${out}/maps\n' });
  const seen = inNode(
    cwd,
    `const store = require('presetkit/live').createStore({ name: 't', references: true, defaults: { size: kit.defer(({ maps }) => maps.length) } });
    await store.reload();
    await store.set('out', 'bcd');
    await store.set('more', '\${out}!');
    await store.save();
    return [store.getAll(), fs.readFileSync('t.config.yaml', 'utf8')];`,
  );
  expect(seen).toEqual([
    { size: 8, out: 'bcd', maps: 'bcd/maps', more: 'bcd!' },
    'out: bcd\nmaps: ${out}/maps\nmore: ${out}!\n',
  ]);
});

test('the webpack merger takes one in place of any form, and the code for them is loaded only then', () => {
  const seen = inNode(
    project(),
    `const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('late.js'));
    const merged = (...all) => kit.presets()(...all)(kit.webpackMerge);
    const base = { name: 'app', entry: ['./a'], resolve: { extensions: ['.js'] } };
    merged(base);
    const before = isLoaded();
    const entry = kit.defer(({ name }) => ({ [name]: './b' }));
    return [before, merged(base, { entry, resolve: { extensions: kit.defer(() => ['.ts']) } }), isLoaded()];`,
  );
  expect(seen).toEqual([
    false,
    { name: 'app', entry: { app: './b' }, resolve: { extensions: ['.ts'] } },
    true,
  ]);
});
