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

test('check takes no deferred value for a wrong one, but still finds one beside it', () => {
  const cwd = project({
    'p.js': `const { defer } = require('presetkit');
      module.exports = { port: defer(() => 1), hosts: [defer(() => 'a')], log: 5 };`,
    't.config.yaml': 'presets: [./p.js]\nlog: info',
  });
  const { problems } = json(cwd, 'check');
  expect(problems.map(({ code, message }) => [code, message.split(':')[0]])).toEqual([
    ['HIDDEN_FAULT', 'log'],
  ]);
});

test("check does not fail for lack of another environment's variable", () => {
  const cwd = project({ 't.config.yaml': '$env:\n  prod:\n    port: ${env:PROD_PORT}\nport: 1' });
  expect(json(cwd, 'check').problems).toMatchObject([
    { severity: 'warning', code: 'UNCHECKED_BLOCK', line: 3 },
  ]);
  expect(cli(cwd, 'check --env prod').status).toBe(1);
});

test('migrate needs no variable that a reference names', () => {
  const cwd = project({
    'tool.json': { name: 't', references: true, renamed: { old: 'port' } },
    't.config.yaml': 'old: ${env:UNSET_PORT}\n',
  });
  cli(cwd, 'migrate --write');
  expect(readFileSync(join(cwd, 't.config.yaml'), 'utf8')).toBe('port: ${env:UNSET_PORT}\n');
});

test('a frame shows a reference in a tool with secrets', () => {
  const cwd = project({
    'tool.json': { name: 't', references: true, secrets: ['token'] },
    't.config.yaml': 'port: ${nope}',
  });
  expect(cli(cwd, 'check').stdout).toContain('> 1 | port: ${nope}');
});

test('a lock has as written what refers to a key that only a variable gives', () => {
  const cwd = project({
    't.config.yaml': "hosts: ['h:${port}', '${db.user}']\nlog: info",
  });
  expect(cli(cwd, 'lock', { T_PORT: '1', T_DB__USER: 'me' }).status).toBe(0);
  const { values } = JSON.parse(readFileSync(join(cwd, 't.lock.json'), 'utf8'));
  expect(values.hosts.value).toEqual(['h:${port}', '${db.user}']);
  expect(cli(cwd, 'lock --check', { T_PORT: '2', T_DB__USER: 'you' }).status).toBe(0);
});

test('a load that fails early masks the variable that a secret refers to', () => {
  const cwd = project({
    't.config.yaml': 'presets: [./p.js]\ntoken: ${env:VAULT_KEY}',
    'p.js': 'module.exports = () => { throw new Error(`refused ${process.env.VAULT_KEY}`); };',
  });
  expect(cli(cwd, 'print', { VAULT_KEY: 'open-sesame' }).stderr).toContain('refused [secret]');
});
