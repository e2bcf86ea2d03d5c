import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inNode, node } from '../support/node';
import { installed, link, project, repository } from '../support/project';
import { BIN, cli, demo, json } from './support';

const WEB = `module.exports = ({ port, host }) => ({
  presets: ['base'],
  port,
  db: { user: host },
  $env: { production: { presets: ['db'], log: 'debug' } },
  $overrides: [{ files: '*.ts', hosts: { $append: ['ts'] } }],
});
module.exports.optionsSchema = {
  properties: {
    port: { type: 'integer', default: 443, description: 'Where to listen.' },
    host: { type: 'string' },
    mode: { enum: ['a', 'b'], deprecated: true },
  },
  required: ['host'],
};`;
const web = (files = {}) => demo({ ...installed('t-preset-web', WEB), ...files });
const pairs = (keys) => keys.map(({ path, value }) => [path, value]);
const real = () =>
  project({ node_modules: link(join(repository, 'test/real-tools/node_modules')) });

test('it shows options, presets, own keys, inherited keys and blocks, without a required option', () => {
  expect(cli(web(), 'describe web')).toEqual({
    status: 0,
    stderr: '',
    stdout: `t-preset-web 1.0.0
Required options were not given, so these stand in for them: { "host": "<host>" }

Options
  port  integer    = 443     Where to listen.
  host  string     required
  mode  "a" | "b"            Deprecated.

Presets
  t-preset-base  1.0.0

Keys
  port     443       t-preset-web/index.js:3
  db.user  "<host>"  t-preset-web/index.js:4

Keys from t-preset-base
  log    "info"    t-preset-base/index.js:3
  hosts  ["base"]  t-preset-base/index.js:4

Presets for $env.production
  t-preset-db    1.0.0
  t-preset-base  1.0.0  via t-preset-db (already applied)

Keys for $env.production
  log  "debug"  t-preset-web/index.js:5

Keys from t-preset-db for $env.production
  db.user  "u"  t-preset-db/index.js:6

Keys for files *.ts
  hosts  { "$append": ["ts"] }  t-preset-web/index.js:6
`,
  });
});

test('given options are used, and wrong ones are an error', () => {
  const cwd = web();
  const { standIns, keys } = json(cwd, ['describe', 'web', '--options', '{"host":"h","port":1}']);
  expect([standIns, pairs(keys.filter(({ from }) => !from))]).toEqual([
    undefined,
    [
      ['port', 1],
      ['db.user', 'h'],
    ],
  ]);
  expect(
    json(cwd, ['describe', 'web', '--options', '{"port":"x"}']).error.issues.map(
      ({ path }) => path,
    ),
  ).toEqual([['port']]);
  expect(cli(cwd, ['describe', 'web', '--options', '{"token":hunter2}']).stderr).toBe(
    `error: --options takes a JSON object\nWrite --options '{ "key": "value" }'.\n`,
  );
  expect(json(cwd, 'describe wbe').error.code).toBe('PRESET_NOT_FOUND');
});

test('a preset that throws without options is still described, with a warning', () => {
  const cwd = demo(installed('t-preset-x', 'module.exports = ({ a }) => ({ port: a.b });'));
  const { status, stdout, stderr } = cli(cwd, 'describe x --json');
  expect([status, JSON.parse(stdout).isComplete]).toEqual([0, false]);
  expect(stderr).toContain('warning: The keys of t-preset-x are not known: ');
});

test('a block that fails does not hide the others', () => {
  const preset = { $env: { a: { presets: ['missing'] }, b: { port: 2 } } };
  const { stdout, stderr } = cli(demo(installed('t-preset-x', preset)), 'describe x --json');
  expect(JSON.parse(stdout).blocks.map(({ name, keys }) => [name, pairs(keys)])).toEqual([
    ['$env.a', []],
    ['$env.b', [['port', 2]]],
  ]);
  expect(stderr).toBe(
    'warning: The keys of t-preset-x ($env.a) are left out: Cannot find preset "missing"\n',
  );
});

test('nested options, lists, Zod and the keys of configSchema are listed', () => {
  const cwd = demo({
    'p.js': `const z = require(${JSON.stringify(require.resolve('zod'))});
      module.exports = () => ({});
      module.exports.optionsSchema = z.object({ pages: z.array(z.object({ id: z.number() })).default([]) });
      module.exports.configSchema = { cache: { properties: { ttl: { type: 'number', default: 5 } } } };`,
  });
  const { options, definitions } = json(cwd, 'describe ./p.js');
  expect([options, definitions]).toEqual([
    [
      { path: 'pages', type: 'object[]', default: [] },
      { path: 'pages[].id', type: 'number', required: true },
    ],
    [
      { path: 'cache', type: 'object' },
      { path: 'cache.ttl', type: 'number', default: 5 },
    ],
  ]);
});

test('secrets are masked in defaults, keys and blocks, and a changed one is still a difference', () => {
  const preset = (password) => `module.exports = ({ key, pin }) => ({
      url: 'https://u:' + key + '@h', pin, db: { password: '${password}' }, $env: { a: { token: 'blockblock' } } });
    module.exports.optionsSchema = { properties: {
      key: { default: 'hunter2hunter2', writeOnly: true }, pin: { enum: ['471'], writeOnly: true } } };`;
  const cwd = demo({ 'a.js': preset('swordfish'), 'b.js': preset('catfishes') });
  const args = ['describe', './a.js', '--against', './b.js', '--options', '{"pin":"471"}'];
  const { keys, options, blocks, against } = json(cwd, args);
  expect([pairs(keys), options, pairs(blocks[0].keys), against.differences]).toEqual([
    [
      ['url', 'https://u:[secret]@h'],
      ['pin', '[secret]'],
      ['db.password', '[secret]'],
    ],
    [
      { path: 'key', type: 'unknown', default: '[secret]', secret: true },
      { path: 'pin', type: 'string', secret: true },
    ],
    [['token', '[secret]']],
    [{ kind: 'key', name: 'db.password', before: '[secret]', after: '[secret]' }],
  ]);
});

test("in its own package, . is compared with an installed version, and the package's name tells the tool", () => {
  const cwd = project({
    'package.json': { name: 'demo-preset-web', version: '2.0.0', exports: './lib/main.js' },
    'tsconfig.json': {},
    'lib/main.js': `module.exports = () => ({ presets: ['./part.json'], dir: __dirname, port: 2, $env: { a: { x: 1 } } });
      module.exports.optionsSchema = { properties: { tls: { type: 'boolean', default: true } } };`,
    'lib/part.json': { same: 1 },
    'node_modules/old/package.json': {
      name: 'demo-preset-web',
      version: '1.0.0',
      main: 'lib/main.js',
    },
    'node_modules/old/lib/main.js': `module.exports = () => ({ presets: ['./part.json'], dir: __dirname, port: 1, gone: null });
      module.exports.optionsSchema = { properties: { tls: { type: 'boolean', default: false } } };`,
    'node_modules/old/lib/part.json': { same: 1 },
  });
  expect(cli(cwd, 'describe . --against old')).toEqual({
    status: 0,
    stderr: "Using --name demo, by the preset's name\n",
    stdout: [
      'demo-preset-web 1.0.0 → 2.0.0',
      '',
      'Options',
      '  changed  tls  boolean = false → boolean = true',
      '',
      'Keys',
      '  changed  port  1 → 2',
      '  removed  gone  null',
      '',
      'Keys for $env.a',
      '  added  x  1',
      '',
    ].join('\n'),
  });
});

test("a config's text stays text in Markdown", () => {
  const cwd = demo({
    'p.js': `module.exports = () => ({ 'a|b': '\`x\` <b>', c: /a\\|b/ });
      module.exports.optionsSchema = { properties: { o: { description: '<img src=x> [a](b) | *c*\\n# d' } } };`,
  });
  expect(
    cli(cwd, 'describe ./p.js --format markdown')
      .stdout.split('\n')
      .filter((line) => /^\| `/.test(line)),
  ).toEqual([
    '| `o` | `unknown` | \\<img src=x\\> \\[a\\](b) \\| \\*c\\* \\# d |',
    '| `a\\|b` | ``"`x` <b>"`` |',
    '| `c` | <code>&#34;&#91;RegExp&#58; &#47;a&#92;&#92;&#124;b&#47;&#93;&#34;</code> |',
  ]);
});

test('published ESLint presets, flat ones and ready presets need no flag', () => {
  const cwd = real();
  const { version, keys } = json(cwd, 'describe eslint-config-airbnb-base');
  expect([version, keys.find(({ path }) => path === 'rules.semi')]).toMatchObject([
    '15.0.0',
    { value: ['error', 'always'], from: './rules/style.js', line: 459 },
  ]);
  expect(json(cwd, 'describe @presetkit/webpack-production')).toMatchObject({
    name: '@presetkit/preset-webpack-production',
    isFunction: true,
  });
  expect(pairs(json(cwd, 'describe @presetkit/bivrost-api').keys)).toEqual([
    ['', expect.stringContaining('[Function')],
  ]);
  expect(pairs(json(cwd, 'describe eslint-config-prettier/flat').keys)).toContainEqual([
    'rules.semi',
    ['off'],
  ]);
  const flat = project(
    installed('eslint-config-x', [
      { rules: { a: 'error' } },
      { files: ['*.ts'], rules: { b: 'off' } },
    ]),
  );
  const described = json(flat, 'describe eslint-config-x');
  expect([
    pairs(described.keys),
    described.blocks.map(({ name, keys: own }) => [name, pairs(own)]),
  ]).toEqual([[['rules.a', ['error']]], [['files *.ts', [['rules.b', 'off']]]]]);
});

test('--no-code runs neither preset', () => {
  const cwd = demo({
    'a.json': {},
    'b.js': "require('fs').writeFileSync(__dirname + '/ran', '');",
  });
  for (const ids of ['./b.js', './a.json --against ./b.js'])
    expect(json(cwd, `describe ${ids} --no-code`).error.code).toBe('CODE_NOT_ALLOWED');
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test('a server describes what is in its folder, and nothing outside', () => {
  const root = project({
    'out.json': { a: 1 },
    'in/own.json': { b: 2 },
    'in/link.json': link('out.json'),
  });
  const calls = [
    { id: './own.json' },
    ...['../out.json', './link', `module:${root}/out.json`].map((id) => ({ id })),
    { id: './own.json', against: '../out.json' },
  ].map((input, id) =>
    JSON.stringify({
      jsonrpc: '2.0',
      id,
      method: 'tools/call',
      params: { name: 'describe', arguments: input },
    }),
  );
  const { stdout } = node([BIN, 'mcp', '--name', 't'], {
    cwd: join(root, 'in'),
    input: `${calls.join('\n')}\n`,
  });
  const answers = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .sort((a, b) => a.id - b.id)
    .map(({ result }) => JSON.parse(result.content[0].text));
  expect(answers.map(({ error, keys }) => error?.code ?? pairs(keys))).toEqual([
    [['b', 2]],
    ...Array(4).fill('OUTSIDE_ROOT'),
  ]);
});

test("it works in a tool's own CLI", () => {
  const text = inNode(
    demo(),
    `let text = '';
    const stdout = { write: (more) => (text += more) };
    await require('presetkit/cli').runCli(['describe', 'base'], { tool: { name: 't', defaults: { a: 1 } }, stdout });
    return text;`,
  );
  expect(text.split('\n').slice(0, 4)).toEqual([
    't-preset-base 1.0.0',
    '',
    'Keys',
    '  port   80        t-preset-base/index.js:2',
  ]);
});
