import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserTest } from '../support/browser';
import { project } from '../support/project';
import { dataIn, inspected } from './inspect-support';
import { cli, demo, json } from './support';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const many = (length, nameOf) => empty(...Array.from({ length }, (_, index) => nameOf(index)));

function inspect(cwd, args) {
  expect(cli(cwd, `inspect --out page.html${args}`).status).toBe(0);
  return dataIn(cwd);
}

/** The value at a path, by file. */
function valuesAt(path, { files, envs, viewIndexes, views, keys }, env = envs[0]) {
  const valueIn = (view) => view.keys.map((index) => keys[index]).find((key) => key.path === path);
  const row = viewIndexes[envs.indexOf(env)];
  return Object.fromEntries(files.map((file, at) => [file, valueIn(views[row[at]])?.value]));
}

test('the files are those that git does not ignore, without the page itself', () => {
  const cwd = project({
    '.gitignore': 'built\n',
    '.trc.json': { $overrides: [{ files: '*.ts', a: 1 }] },
    ...empty('a10.ts', 'a2.ts', 'built/b.ts', 'sub/node_modules/c.ts', 'page.html'),
  });
  execFileSync('git', ['init', '--quiet'], { cwd });
  expect(inspect(cwd, ' --name t --file ./new.ts').files).toEqual([
    '',
    '.gitignore',
    '.trc.json',
    'a2.ts',
    'a10.ts',
    'new.ts',
  ]);
});

test('a config that does not look at its file is loaded once', () => {
  const cwd = project({
    ...empty('.git', 'a.js', 'b.js'),
    't.config.js': "module.exports = () => (console.error('called'), { a: 1 });",
  });
  expect([cli(cwd, 'inspect --out page.html --name t').stderr, dataIn(cwd).files]).toEqual([
    'called\n',
    [''],
  ]);
});

test('a config function that looks at its file is asked about each', () => {
  const cwd = project({
    ...empty('.git', 'a.js', 'b.js'),
    't.config.js': "module.exports = (_, { filename }) => ({ b: !!filename?.endsWith('b.js') });",
  });
  expect(valuesAt('b', inspect(cwd, ' --name t'))).toMatchObject({
    'a.js': 'false',
    'b.js': 'true',
  });
});

test('files with one config share a view, views share keys, and each module runs once', () => {
  const cwd = project({
    ...empty('.git', 'a.cjs', 'a.md', 'own/a.js', 'bad/a.js', 'bad/b.mjs'),
    ...many(300, (index) => `src/${index}.${index % 2 ? 'js' : 'test.js'}`),
    'eslint.config.js': `console.error('ran');
      module.exports = [{ rules: { a: 1 } }, { files: ['**/*.test.js'], rules: { b: 2 } }];`,
    'own/eslint.config.js': [{ rules: { b: 1 } }],
    'bad/eslint.config.js': "console.error('threw'); throw new Error('no good');",
  });
  const { stderr } = cli(cwd, 'inspect --out page.html --dialect eslint');
  const data = dataIn(cwd);
  expect(stderr.match(/^(ran|threw)$/gm)).toEqual(['ran', 'threw']);
  expect(valuesAt('rules.b', data)).toMatchObject({
    'src/298.test.js': '[2]',
    'src/299.js': undefined,
    'own/a.js': '[1]',
  });
  expect([
    valuesAt('ignored', data)['a.md'],
    valuesAt('languageOptions.sourceType', data)['a.cjs'],
    data.views.length,
    data.keys.filter(({ path }) => path === 'rules.a').length,
  ]).toEqual(['true', '"commonjs"', 6, 1]);
});

test('nested overrides and cascading configs give each file what print gives it', () => {
  const files = ['a.js', 'a.ts', 'b.ts', 'a.test.ts', 'a.test.js', 'sub/a.ts', 'sub/a.js'];
  const cwd = project({
    ...empty('.git', ...files),
    '.eslintrc.json': {
      root: true,
      rules: { a: [1, 'top'] },
      overrides: [
        {
          files: '*.ts',
          rules: { a: [1, 'ts'] },
          overrides: [{ files: '*.test.*', rules: { a: [1, 'test'] } }],
        },
      ],
    },
    'sub/.eslintrc.json': { rules: { a: 2 } },
  });
  const values = valuesAt('rules.a', inspect(cwd, ' --dialect eslintrc'));
  expect(files.map((file) => JSON.parse(values[file]))).toEqual(
    files.map(
      (file) => JSON.parse(cli(cwd, `print --dialect eslintrc --file ${file}`).stdout).rules.a,
    ),
  );
});

test("Babel's environments and ignored files are found, also in a config further down", () => {
  const cwd = project({
    ...empty('.git', 'a.js', 'b.js', 'sub/c.js'),
    'package.json': {},
    'babel.config.json': { ignore: ['b.js'], env: { test: { comments: true } } },
    'sub/.babelrc': { env: { modern: { comments: false } } },
  });
  const data = inspect(cwd, ' --dialect babel --env given');
  expect(data.envs).toEqual(['development', 'given', 'modern', 'test']);
  expect([valuesAt('ignored', data), valuesAt('comments', data, 'modern')]).toMatchObject([
    { 'a.js': undefined, 'b.js': 'true' },
    { 'a.js': undefined, 'sub/c.js': 'false' },
  ]);
});

test('secrets are masked in every view, and in the error of one that fails', () => {
  const cwd = demo({
    ...empty('a.ts'),
    '.env.dev': 'T_TOKEN=hunter2-of-dev\n',
    'bad.js': "throw new Error('refused hunter2-of-dev');",
    't.config.yaml': JSON.stringify({
      port: 1,
      $env: { dev: {}, bad: { presets: ['./bad.js'] } },
      $overrides: [{ files: '*.ts', db: { password: 'hunter2-of-ts' } }],
    }),
  });
  const data = inspect(cwd, '');
  expect([
    valuesAt('db.password', data)['a.ts'],
    valuesAt('token', data, 'dev')['a.ts'],
    data.views.find(({ error }) => error).error,
  ]).toEqual(['"[secret]"', '"[secret]"', expect.stringContaining('refused [secret]')]);
  expect(readFileSync(join(cwd, 'page.html'), 'utf8')).not.toContain('hunter2');
});

test('with no config that loads, the command fails', () => {
  const cwd = project({ ...empty('.git', 'a.js'), 'eslint.config.js': 'module.exports = [' });
  const codeOf = (command) => json(cwd, `${command} --dialect eslint`).error.code;
  expect(codeOf('inspect --out page.html')).toBe(codeOf('print'));
});

browserTest('a list that is cut says so, and keeps the shallowest files', () => {
  const cwd = project({
    ...many(5010, (index) => `src/${index}.js`),
    ...empty('.git', 'z.js'),
    'eslint.config.js': [{ rules: { a: 1 } }],
  });
  return inspected(cwd, ' --dialect eslint', async (page) => {
    await page.click('#file');
    expect(await page.textContent('#cut')).toContain('The list is cut after 5,000 files.');
    await page.click('.more');
    expect(await page.locator('.choice').count()).toBe(205);
    await page.fill('#file-search', 'z');
    expect(await page.locator('.choice').allTextContents()).toEqual(['z.js']);
  });
});
