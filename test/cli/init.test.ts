import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { node } from '../support/node';
import { link, project, repository, write } from '../support/project';
import { cli, json, TOOL } from './support';

const REAL = join(repository, 'test/real-tools');
const read = (...path) => readFileSync(join(...path), 'utf8');
const dependencyOf = (folder) => JSON.parse(read(folder, 'package.json')).devDependencies.presetkit;

/** Makes the preset `team`, runs its test, installs it, and writes its README's config to `file`. */
function made(args, file, files = {}) {
  const cwd = project({
    '.git': '',
    'package.json': {},
    'node_modules/presetkit': link(repository),
    ...files,
  });
  const { name, folder } = json(cwd, `init preset team ${args}`);
  expect(node(['--test'], { cwd: folder })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/pass [12]\n/),
  });
  const [, usage] = /```js(?:on)?\n([^]*?)```/.exec(read(folder, 'README.md'));
  return write(cwd, { [`node_modules/${name}`]: link(folder), [file]: usage });
}

const closed = (properties) =>
  `{ properties: ${JSON.stringify(properties)}, additionalProperties: false }`;

test.each([
  ['a strict schema', `schema: ${JSON.stringify({ ...TOOL.schema, required: [] })}`, {}],
  [
    'a strict schema with a switch',
    `schema: ${closed({ on: { type: 'boolean', const: true }, tls: { type: 'boolean' } })}`,
    { tls: true },
  ],
  ['a strict schema of layers', `layerSchema: ${closed({})}`, {}],
  [
    'a Zod schema',
    "schema: require('zod').strictObject({ tls: require('zod').boolean() })",
    { tls: true },
  ],
  ['the root merger', 'merger: kit.rootMerge', { strict: true }],
  ["webpack's merger", 'merger: kit.webpackMerge', {}],
  ['a merger of functions', 'merger: kit.functionalMerge', expect.stringContaining('Function')],
  ['other name rules', "presets: { key: 'use', prefix: ['shared', 'other'] }", { strict: true }],
  ['a scoped name', "name: '@acme/t'", { strict: true }],
  ['no code', 'allowCode: false', {}],
  ['its own way to call presets', 'call: (fn) => fn()', {}],
])('a tool with %s accepts the preset that it makes', (_, options, config) => {
  const cwd = made('--tool ./tool.js', 'own.json', {
    'node_modules/zod': link(join(repository, 'test/node_modules/zod')),
    'tool.js': `const kit = require('presetkit');\nmodule.exports = { name: 't', ${options} };`,
  });
  const flags = '--tool ./tool.js --config own.json';
  expect([json(cwd, `check ${flags}`).problems, json(cwd, `print ${flags}`)]).toEqual([[], config]);
});

const real = (name) => `require(${JSON.stringify(join(REAL, 'node_modules', name))})`;
const newest = (name) => `require(${JSON.stringify(join(REAL, 'newest/node_modules', name))})`;
const ruleIn = (eslint) =>
  `(await new (${eslint}.ESLint)().calculateConfigForFile('a.js')).rules.eqeqeq`;

test.each([
  ['eslintrc', '.eslintrc.json', ruleIn(real('eslint')), ['error']],
  ['eslint', 'eslint.config.mjs', `${ruleIn(newest('eslint-9'))}[0]`, 2],
  ['babel', 'babel.config.json', `${real('@babel/core')}.transformSync('a').code`, 'a;'],
  [
    'stylelint',
    '.stylelintrc.json',
    `(await (await import(${JSON.stringify(join(REAL, 'node_modules/stylelint/lib/index.mjs'))})).default.resolveConfig('a.css')).rules`,
    { 'block-no-empty': [true] },
  ],
  [
    'tsconfig',
    'tsconfig.json',
    `((ts) => ts.getParsedCommandLineOfConfigFile(process.cwd() + '/tsconfig.json', {}, ts.sys))(${real('typescript')}).options.strict`,
    true,
  ],
  [
    'webpack',
    'webpack.config.js',
    `${newest('webpack')}.validate(require('webpack-config-team')) ?? 'valid'`,
    'valid',
  ],
  [
    'karma',
    'karma.conf.js',
    `${newest('karma')}.config.parseConfig(process.cwd() + '/karma.conf.js', {}, { throwErrors: true }).singleRun`,
    true,
  ],
])('the real tool behind --dialect %s accepts the preset', (dialect, file, question, answer) => {
  const cwd = made(`--dialect ${dialect}`, file);
  write(cwd, { 'ask.cjs': `(async () => console.log(JSON.stringify(${question})))();` });
  expect(JSON.parse(node(['ask.cjs'], { cwd }).stdout)).toEqual(answer);
  expect(json(cwd, `check --dialect ${dialect}`).problems).toEqual([]);
});

test.each([
  ['team', ['team', 't-preset-team']],
  ['t-preset-team', ['team', 't-preset-team']],
  ['@acme/team', ['@acme/team', '@acme/t-preset-team']],
])('the types of the preset %s check the options of its entries', (preset, ids) => {
  const cwd = project({ '.git': '', 'node_modules/presetkit': link(repository) });
  const { name, folder } = json(cwd, `init preset ${preset} --name t`);
  const uses = ids.map(
    (id) => `defineConfig({ presets: [['${id}', { strict: true }]] });
    // @ts-expect-error
    defineConfig({ presets: [['${id}', { strict: 'yes' }]] });`,
  );
  write(cwd, {
    [`node_modules/${name}`]: link(folder),
    'a.ts': `import type {} from '${name}';\nimport { defineConfig } from 'presetkit';\n${uses.join('\n')}`,
  });
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const flags = '--noEmit --strict --skipLibCheck --module nodenext a.ts'.split(' ');
  expect(node([tsc, ...flags], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('a tool that takes no presets makes none', () => {
  const cwd = project({ '.git': '', 'tool.json': { name: 't', presets: false } });
  expect(cli(cwd, 'init preset a --tool ./tool.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('t takes no presets'),
  });
});

describe('the dependency on presetkit', () => {
  test('is the checkout, if that is linked', () => {
    const { folder } = json(project({ '.git': '' }), 'init preset a');
    expect(resolve(folder, dependencyOf(folder).replace(/^file:/, ''))).toBe(
      realpathSync(repository),
    );
  });

  const COPY = 'file:../node_modules/presetkit';
  const GIT = 'git+https://example.test/presetkit.git#v1';
  let cwd;
  beforeAll(() => {
    cwd = project({
      '.git': '',
      'vendor/p.tgz': '',
      'node_modules/presetkit/node_modules': link(join(repository, 'node_modules')),
    });
    for (const name of ['package.json', 'dist'])
      cpSync(join(repository, name), join(cwd, 'node_modules/presetkit', name), {
        recursive: true,
      });
  });

  test.each(
    [
      ['file:vendor/p.tgz', undefined, 'file:../vendor/p.tgz'],
      ['vendor/p.tgz', undefined, 'file:../vendor/p.tgz'],
      [undefined, 'file:vendor/p.tgz', 'file:../vendor/p.tgz'],
      ['file:gone.tgz', 'file:gone.tgz', COPY],
      [GIT, undefined, GIT],
      ['acme/presetkit#main', undefined, 'acme/presetkit#main'],
      ['^0.1.0', GIT, GIT],
      ['git+https://token@example.test/presetkit.git', undefined, COPY],
      ['catalog:', undefined, COPY],
      [
        '^0.1.0',
        'https://registry.example.test/presetkit/-/presetkit-0.1.0.tgz',
        expect.stringMatching(/^\^\d/),
      ],
    ].map((row, index) => [...row, index]),
  )('listed as %s and got from %s, is %s', (listed, resolved, expected, index) => {
    write(cwd, {
      'package.json': { devDependencies: { presetkit: listed } },
      'node_modules/.package-lock.json': { packages: { 'node_modules/presetkit': { resolved } } },
    });
    node(['node_modules/presetkit/dist/cli.js', 'init', 'preset', `p${index}`], { cwd });
    expect(dependencyOf(join(cwd, `preset-p${index}`))).toEqual(expected);
  });
});
