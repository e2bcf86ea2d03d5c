import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { BIN, cli, demo, json } from '../cli/support';
import { inNode } from '../support/node';
import { write } from '../support/project';

const TOOL = { name: 't', secrets: ['token'], dotenv: true };
const BUILDS_URL = 'module.exports = { url: `pg://u:${process.env.T_TOKEN}@h` };';

const project = (files) =>
  demo({ 'tool.json': TOOL, 't.config.yaml': 'presets: [./own.js]', ...files });
const lockOf = (cwd) => JSON.parse(readFileSync(join(cwd, 't.lock.json'), 'utf8'));

describe('a lock', () => {
  test.each(['hunter2', 'a-much-longer-one'])(
    'has no value that is built from the variable %s',
    (secret) => {
      const cwd = project({ 'own.js': BUILDS_URL });
      expect(cli(cwd, 'lock', { T_TOKEN: secret }).status).toBe(0);
      expect(lockOf(cwd).values.url.value).toBe('pg://u:[secret]@h');
      expect(cli(cwd, 'lock --check', { T_TOKEN: 'on-another-machine' }).status).toBe(0);
    },
  );

  test('that holds a secret is not quoted, also if the secret has changed since', () => {
    const cwd = project({ 'own.js': BUILDS_URL, 'tool.json': { name: 't' } });
    write(cwd, { 't.config.yaml': 'presets: [./own.js]\ntoken: written-out' });
    cli(cwd, 'lock', { T_TOKEN: 'the-old-one' });
    write(cwd, { 'tool.json': TOOL });
    const { error } = json(cwd, 'lock --check', { T_TOKEN: 'the-new-one' });
    expect(error.changes.map(({ path, before }) => [path, before.value])).toEqual([
      ['token', '[secret]'],
      ['url', '[secret]'],
    ]);
    expect(error.message).toContain('the lock may hold a secret at url');
    const changes = json(cwd, 'diff t.lock.json t.config.yaml', { T_TOKEN: 'the-new-one' });
    expect(changes.map(({ before }) => before.value)).toEqual(['[secret]', '[secret]']);
  });
});

test("a diff masks on each side what is only the other side's secret", () => {
  const cwd = project({
    'a.json': { token: 'only-in-the-first' },
    'b.json': { note: 'was only-in-the-first' },
  });
  expect(json(cwd, 'diff a.json b.json')[0].after.value).toBe('was [secret]');
});

test('a config that another run made brings its secrets along', () => {
  const cwd = project({
    'tool.json': { name: 't' },
    'own.js': `const api = Object.assign(({ key }) => ({ header: 'Key ' + key }), { optionsSchema: { properties: { key: { writeOnly: true } } } });
      module.exports = require('presetkit').presets()([api, { key: 'of-the-inner-run' }])();`,
  });
  expect(json(cwd, 'print')).toEqual({ header: 'Key [secret]' });
});

test('masked() copies an instance that has a secret, and keeps the others', () => {
  const seen = inNode(
    project(),
    `class Plugin { constructor(key) { this.options = { key }; } }
    const token = 'pa/ss@word';
    const given = { token, url: Object.assign(new URL('https://u@h/'), { password: token }), plugin: new Plugin(token), other: new Plugin('x') };
    const result = await kit.createEngine({ secrets: ['token'] }).resolve(given);
    const { url, plugin, other } = result.masked();
    return [decodeURI(url.href), plugin instanceof Plugin, plugin.options, other === given.other, result.config.plugin.options];`,
  );
  expect(seen).toEqual([
    'https://u:[secret]@h/',
    true,
    { key: '[secret]' },
    true,
    { key: 'pa/ss@word' },
  ]);
});

test('the processes of a server mask their answers and errors', async () => {
  const cwd = project({
    'own.js': BUILDS_URL,
    'bad.js': 'throw new Error(process.env.T_TOKEN)',
  });
  const client = new Client({ name: 'test', version: '1' });
  const env = { T_TOKEN: 'only/in/the/variable' };
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [BIN, 'mcp'],
      cwd,
      env,
      stderr: 'ignore',
    }),
  );
  const answers = [];
  for (const [name, input] of [
    ['print', {}],
    ['check', { config: 'bad.js' }],
  ])
    answers.push(JSON.stringify(await client.callTool({ name, arguments: input })));
  await client.close();
  expect(answers.map((text) => [text.includes('[secret]'), text.includes('only/in')])).toEqual([
    [true, false],
    [true, false],
  ]);
});
