import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../support/node';
import { link, project, repository } from '../support/project';
import { cli, json } from './support';

const TOOL = { name: 't', dotenv: true, renamed: { port: 'server.port', dir: 'out' } };

function setUp(files) {
  const cwd = project({
    '.git': '',
    'node_modules/presetkit': link(repository),
    'presetkit.config.json': { tool: './tool.json' },
    'tool.json': TOOL,
    ...files,
  });
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test('migrate lists old keys, and with --write renames those in data files of the project', () => {
  const files = {
    't.config.yaml':
      'presets: [web, ./code.js, { dir: a }]\n# Public\nport: 1\n$env:\n  prod:\n    presets: [./own.jsonc]\n    dir: b # there\n',
    'own.jsonc': '{\n  // Why\n  "dir": "c"\n}\n',
    'code.js': 'module.exports = {\n  dir: "d",\n};\n',
    '.env': 'T_DIR=e\n',
    'node_modules/t-preset-web/package.json': {
      name: 't-preset-web',
      version: '2.1.0',
      main: 'index.json',
    },
    'node_modules/t-preset-web/index.json': '{ "port": 2 }',
  };
  const { cwd, read } = setUp(files);
  expect(cli(cwd, 'migrate')).toEqual({
    status: 0,
    stderr: '',
    stdout: `--write would rename 4 keys:
  own.jsonc:3                   dir → out
  t.config.yaml:1               dir → out
  t.config.yaml:3               port → server.port
  t.config.yaml:7 ($env.prod)   dir → out

3 keys to rename by hand:
  .env:1 T_DIR                dir → out            not in a config file
  code.js:2                   dir → out            code
  t-preset-web/index.json:1   port → server.port   in t-preset-web@2.1.0
`,
  });
  expect(read('t.config.yaml')).toBe(files['t.config.yaml']);

  const { written, manual } = json(cwd, 'migrate --write');
  expect(written).toEqual([join(cwd, 't.config.yaml'), join(cwd, 'own.jsonc')]);
  expect(manual.map(({ reason }) => reason)).toEqual(['source', 'code', 'installed']);
  expect(read('t.config.yaml')).toBe(
    'presets: [web, ./code.js, { out: a }]\n$env:\n  prod:\n    presets: [./own.jsonc]\n    out: b # there\nserver:\n  # Public\n  port: 1\n',
  );
  expect(read('own.jsonc')).toBe('{\n  // Why\n  "out": "c"\n}\n');
  for (const name of ['code.js', '.env', 'node_modules/t-preset-web/index.json'])
    expect(read(name)).toBe(files[name]);
});

test("a tool's own command migrates its key of package.json, and no other", () => {
  const { cwd, read } = setUp({
    'package.json': '{\n  "dir": 1,\n  "t": { "dir": "a" }\n}\n',
    'bin.js': `require('presetkit/cli').runCli(['migrate', '--write'], { tool: require('./tool.json') });`,
  });
  expect(node(['bin.js'], { cwd }).stdout).toContain('Renamed 1 key in 1 file');
  expect(read('package.json')).toBe('{\n  "dir": 1,\n  "t": { "out": "a" }\n}\n');
});

test('a key that an alias shares with other data is left as it is', () => {
  const text = 'common: &c { dir: a }\n$env:\n  prod: *c\n';
  const { cwd, read } = setUp({ 't.config.yaml': text });
  expect(json(cwd, 'migrate --write')).toMatchObject({ edits: [], manual: [{ reason: 'syntax' }] });
  expect(read('t.config.yaml')).toBe(text);
});
