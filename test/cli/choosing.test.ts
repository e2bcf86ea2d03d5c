import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, write } from '../support/project';
import { cli, json } from './support';

/** A module that says on stderr when it runs. */
const loud = (name, value) => `console.error('ran ${name}');\nmodule.exports = ${value};`;
const ran = ({ stderr }) => stderr.match(/(?<=^ran ).*/gm) ?? [];
const chosen = ({ stderr }) => /^Using --dialect (\w+)/m.exec(stderr)?.[1];
const repo = (files) => project({ '.git': '', ...files });

const FLAT = {
  'eslint.config.js': loud(
    'eslint',
    `[{ name: 'output', ignores: ['dist/'] }, { rules: { semi: 'error' } },
    { files: ['**/*.ts'], rules: { 'no-unused-vars': 'warn' } }]`,
  ),
};
const ESLINTRC = { '.eslintrc.json': { rules: { semi: 'off', quotes: 'warn' } } };
const TSCONFIG = { 'tsconfig.json': { compilerOptions: { strict: true } } };
const STYLELINT = { '.stylelintrc.json': { rules: { 'color-no-hex': true } } };
const BABEL = { 'babel.config.js': loud('babel', '{ comments: false }') };
const WEBPACK = {
  'webpack.config.js': loud('webpack', `{ devtool: 'eval', plugins: [{ id: 1 }] }`),
};
const KARMA = { 'karma.conf.js': loud('karma', `(config) => config.set({ browsers: ['a'] })`) };
const ALL = { ...FLAT, ...ESLINTRC, ...TSCONFIG, ...STYLELINT, ...BABEL, ...WEBPACK, ...KARMA };

describe('with a key path', () => {
  test.each([
    ['rules.semi', ['error'], 'eslint', ['eslint']],
    ['rules.no-unused-vars --file src/a.ts', ['warn'], 'eslint', ['eslint']],
    ['rules.color-no-hex', [true], 'stylelint', []],
    ['compilerOptions.strict', true, 'tsconfig', []],
    ['comments', false, 'babel', ['babel']],
    ['devtool', 'eval', 'webpack', ['webpack']],
    ['browsers', ['a'], 'karma', ['karma']],
    ['plugins', [{ id: 1 }], 'webpack', ['eslint', 'babel', 'karma', 'webpack']],
  ])(
    '%s is answered by the config that has it, and no other runs in vain',
    (args, value, dialect, runs) => {
      const answer = cli(repo(ALL), `explain ${args} --json`);
      expect([JSON.parse(answer.stdout).value, chosen(answer), ran(answer)]).toEqual([
        value,
        dialect,
        runs,
      ]);
    },
  );

  test('says on stderr what it chose and what else is there', () => {
    expect(
      cli(repo({ ...ESLINTRC, ...TSCONFIG, 'biome.json': {} }), 'print rules.semi[0]'),
    ).toEqual({
      status: 0,
      stdout: '"off"\n',
      stderr: `Using --dialect eslintrc, for .eslintrc.json. Also here:
  --dialect tsconfig   for tsconfig.json
  --config biome.json  for biome.json as it is written: Biome has no dialect
`,
    });
  });

  test('a key that only a stale eslintrc has is not set', () => {
    expect(cli(repo({ ...FLAT, ...ESLINTRC }), 'explain rules.quotes')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('for .eslintrc.json, which the flat config replaces'),
    });
  });

  test('a config that does not load is a warning if another has the key, and else the error', () => {
    const cwd = repo({ ...WEBPACK, 'babel.config.js': loud('babel', 'broken') });
    expect(cli(cwd, 'print plugins')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(
        'warning: babel.config.js may have plugins too, but does not load',
      ),
    });
    const failed = cli(cwd, 'print plugins[1] --json');
    expect([JSON.parse(failed.stdout).error.code, ran(failed)]).toEqual([
      'LOAD_FAILED',
      ['babel', 'webpack'],
    ]);
  });

  test('--no-code runs nothing', () => {
    const answer = cli(repo(ALL), 'print devtool --no-code --json');
    expect([JSON.parse(answer.stdout).error.code, ran(answer)]).toEqual(['CODE_NOT_ALLOWED', []]);
  });

  test.each([
    ['rules.no-unused-vars', 'only for some files: give --file.'],
    ['rules.semi --file dist/a.js', 'The tool ignores dist/a.js, because of output.'],
    ['rules.semi --file a.txt', 'The tool ignores a.txt, or no "files" match it.'],
    ['compact --config .babelrc', 'only for some environments: give --env.'],
  ])('where nothing sets %s, the hint says why', (args, hint) => {
    const cwd = repo({ ...FLAT, ...STYLELINT, '.babelrc': { env: { test: { compact: true } } } });
    for (const command of ['explain', 'print'])
      expect(json(cwd, `${command} ${args}`).error.hint).toContain(hint);
  });
});

describe('without a key path', () => {
  test.each([
    ['tsconfig', { ...TSCONFIG, ...WEBPACK, ...KARMA }],
    ['tsconfig', { ...TSCONFIG, ...FLAT }],
    ['eslint', { ...ESLINTRC, ...FLAT, ...WEBPACK }],
    ['webpack', WEBPACK],
    ['rspack', { 'rspack.config.js': {} }],
    [undefined, { ...WEBPACK, ...KARMA }],
    [undefined, { ...TSCONFIG, ...BABEL, ...WEBPACK }],
  ])('the choice is %s (%#), and nothing runs to make it', (dialect, files) => {
    const answer = cli(repo(files), 'locations');
    expect([chosen(answer), answer.status, ran(answer)]).toEqual([dialect, dialect ? 0 : 1, []]);
  });

  test.each([
    ['webpack.prod.js', 'webpack'],
    ['config/webpack.karma.js', 'webpack'],
    ['rspack.dev.mjs', 'rspack'],
    ['karma.ci.conf.js', 'karma'],
    ['tsconfig.build.json', 'tsconfig'],
    ['eslint.strict.config.js', 'eslint'],
    ['.eslintrc.base.json', 'eslintrc'],
    ['other.js', undefined],
  ])('--config %s is read as %s', (file, dialect) => {
    expect(chosen(cli(repo({ ...TSCONFIG, [file]: '' }), `locations --config ${file}`))).toBe(
      dialect,
    );
  });

  test('diff goes by the names of its files', () => {
    const cwd = repo({
      ...TSCONFIG,
      'webpack.dev.js': { bail: false },
      'webpack.prod.js': { bail: true },
    });
    expect(json(cwd, 'diff webpack.dev.js webpack.prod.js')).toMatchObject([
      { path: 'bail', after: { value: true } },
    ]);
  });
});

test.each([
  [
    'vite.config.ts',
    `export default ({ mode }) => ({ a: mode, plugins: [[{ name: 'x' }]] });`,
    'production',
  ],
  ['vitest.config.mjs', 'export default async ({ mode }) => ({ a: mode });', 'test'],
  ['jest.config.js', { preset: 'ts-jest', a: 1 }, 1],
  ['package.json', { jest: { a: 1 } }, 1],
  ['biome.jsonc', '{ "extends": ["x"], /* note */ "a": 1 }', 1],
  ['.prettierrc', 'a: 1', 1],
])('%s has no dialect, and is named with flags that read it', (file, content, value) => {
  const cwd = repo({ [file]: content });
  const [, flags] = new RegExp(`^ +(--.*?) +for ${file} `, 'm').exec(cli(cwd, 'print a').stderr);
  expect(json(cwd, `print a ${flags}`)).toBe(value);
});

test('a dialect that finds no config names the one that does', () => {
  const cwd = repo(FLAT);
  for (const args of ['check', 'check --workspace', 'print']) {
    write(cwd, { 'package.json': { workspaces: [] } });
    const { stdout, stderr } = cli(cwd, `${args} --dialect eslintrc`);
    expect(stdout + stderr).toMatch(
      /finds no config here\s+Use --dialect eslint for eslint.config.js\./,
    );
  }
});

describe('--prop and --config-name', () => {
  const COMPILERS = {
    'webpack.config.js': `module.exports = (env) => [{ name: 'web', loader: env }, { name: 'node', bail: true }];`,
  };

  test("--prop is parsed as webpack's --env", () => {
    const props = ['a.b=1', 'a=2', 'a.b=3', 'a.c', 'd=x=y', 'e=1', 'e=', 'f.=g', '__proto__.h=1'];
    const args = [
      'print',
      'loader',
      '--config-name',
      'web',
      ...props.flatMap((one) => ['--prop', one]),
    ];
    expect(json(repo(COMPILERS), args)).toEqual({
      WEBPACK_BUILD: true,
      WEBPACK_BUNDLE: true,
      a: { b: '3', c: true },
      d: 'x=y',
      'f.': 'g',
    });
  });

  test("--prop lies over any tool's props", () => {
    const cwd = repo({
      'tool.json': { name: 't', props: { a: { b: 1, c: 2 }, d: 3 } },
      't.config.js': 'module.exports = (props) => props;',
    });
    expect(json(cwd, 'print --tool ./tool.json --prop a.b=x --prop d=')).toEqual({
      a: { b: 'x', c: 2 },
    });
  });

  test('--config-name chooses the bundler, and each compiler has a lock of its own', () => {
    const cwd = repo({ ...COMPILERS, ...TSCONFIG });
    expect(json(cwd, 'lock --config-name node --env production').lock).toBe(
      join(cwd, 'webpack.node.production.lock.json'),
    );
    expect(cli(cwd, 'lock --check --config-name node --env production').status).toBe(0);
    expect(json(cwd, 'diff --config-name node --to-env none')).toMatchObject([{ path: 'mode' }]);
  });

  test.each([
    ['print', /2 compilers: "web", "node"\. Pick one with --config-name[^]*webpack\.config\.js/],
    ['print --config-name x', /no compiler is named "x"\. It has "web", "node"/],
    ['print --config-name web --env test', /development, production, none, and not "test"/],
    ['print --config-name web --dialect babel', /babel has none/],
    ['print --config webpack.old.js', /Export the config as "module.exports"[^]*webpack\.old\.js/],
    ['print --prop =1', /--prop takes key=value/],
    ['mcp --config-name web', /--config-name belongs to a request/],
  ])('%s is refused', (args, message) => {
    const cwd = repo({ ...COMPILERS, 'webpack.old.js': 'exports.default = {};' });
    expect(json(cwd, args).error.message).toMatch(message);
  });
});

test("a flat config's lock is apart from an eslintrc's", () => {
  const cwd = repo(ESLINTRC);
  cli(cwd, 'lock');
  const before = readFileSync(join(cwd, 'eslint.lock.json'), 'utf8');
  write(cwd, FLAT);
  expect(json(cwd, 'lock --check').error.code).toBe('LOCK_NOT_FOUND');
  expect(json(cwd, 'lock --check --lock eslint.lock.json').error.hint).toBe(
    'Check it with --dialect eslintrc.',
  );
  cli(cwd, 'lock');
  expect([
    existsSync(join(cwd, 'eslint-flat.lock.json')),
    readFileSync(join(cwd, 'eslint.lock.json'), 'utf8'),
    ...['eslint', 'eslintrc'].map(
      (dialect) => cli(cwd, `lock --check --dialect ${dialect}`).status,
    ),
  ]).toEqual([true, before, 0, 0]);
});
