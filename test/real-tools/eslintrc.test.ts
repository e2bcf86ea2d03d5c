import { loadConfigSync } from 'presetkit';
import { eslintrc } from 'presetkit/dialects';
import fc from 'fast-check';
import { failure, installed } from '../support/project';
import { agreed, app, graph, keyed, lines, sample, some } from './support';

const FILES = ['src/a.js', 'src/deep/b.test.ts', 'c.tsx'];
const requestsOf = (cwds) => cwds.flatMap((cwd) => FILES.map((filename) => ({ cwd, filename })));

describe('published presets', () => {
  const requests = requestsOf(
    [
      ['airbnb-base', 'prettier'],
      ['airbnb', 'airbnb/hooks', 'plugin:import/typescript'],
      ['react-app'],
      [
        'eslint:recommended',
        'plugin:@typescript-eslint/strict-type-checked',
        'plugin:react/recommended',
        'eslint-config-prettier',
      ],
      ['eslint:all'],
    ].map((ids) =>
      app({ '.eslintrc.yml': `extends: ${JSON.stringify(ids)}\nrules:\n  quotes: warn\n` }),
    ),
  );

  test('give what ESLint gives', () => {
    const answers = agreed('eslintrc', requests);
    expect(answers[3].rules.quotes).toEqual(['warn', 'single', { avoidEscape: true }]);
    expect(answers.map(({ rules }) => Object.keys(rules).length > 100)).not.toContain(false);
  });

  test('have the file and the line of every rule', () => {
    const all = lines(
      'eslintrc',
      requests.filter(({ filename }) => filename === 'c.tsx').slice(0, 4),
      'rules',
    );
    expect([all.length > 500, all.filter(({ key, text }) => !text?.includes(key))]).toEqual([
      true,
      [],
    ]);
    expect(all.find(({ key }) => key === '@typescript-eslint/await-thenable').file).toMatch(
      /strict-type-checked\.js$/,
    );
  });
});

describe('generated projects', () => {
  const setting = fc.constantFrom(0, 'warn', ['error'], [2, 'a'], ['off', 'b', { n: 1 }]);
  const data = fc.constantFrom(
    { a: 1 },
    { b: { c: 1 }, l: [1, 2] },
    { b: { d: null }, l: [3] },
    { o: [{ x: 1 }] },
    { o: [{ y: 1 }, {}] },
  );
  const globs = fc.constantFrom(
    '*.ts',
    '*.{js,tsx}',
    'src/**',
    './*.js',
    ['*.test.*', 'c.tsx'],
    '**/deep/*',
    '!*.js',
    'deep/*.ts',
  );
  const own = (ids) => ({
    ...(ids.length > 0 && { extends: fc.oneof(fc.constantFrom(...ids), fc.shuffledSubarray(ids)) }),
    rules: keyed(['r1', 'r2', 'r3'], setting),
    env: keyed(['node', 'es6'], fc.boolean()),
    globals: keyed(['g'], fc.constantFrom('readonly', true, 'off')),
    settings: data,
    parserOptions: data,
    plugins: fc.shuffledSubarray(['p', 'eslint-plugin-p', '@s', '@s/q']),
    noInlineConfig: fc.boolean(),
  });
  const block = (fields) =>
    fc
      .tuple(globs, some({ ...fields, excludedFiles: globs }))
      .map(([files, rest]) => ({ files, ...rest }));
  const config = (ids) =>
    some({
      ...own(ids),
      root: fc.constantFrom(true, false, false),
      overrides: fc.array(
        block({ ...own(ids), overrides: fc.array(block(own([])), { maxLength: 1 }) }),
        { maxLength: 2 },
      ),
    });

  const IDS = ['a', '@s', 'plugin:p/x', '@s/b', 'a/extra', 'plugin:@s/q/y'];
  const requests = requestsOf(
    sample(fc.tuple(graph(IDS, config), config(IDS), config(IDS), config(IDS))).map(
      ([[a, s, x, b, extra, y], top, src, deep]) =>
        app({
          ...installed('eslint-config-a', a),
          'node_modules/eslint-config-a/extra.json': extra,
          ...installed('@s/eslint-config', s),
          ...installed('@s/eslint-config-b', b),
          ...installed('eslint-plugin-p', { configs: { x } }),
          ...installed('@s/eslint-plugin', {}),
          ...installed('@s/eslint-plugin-q', { configs: { y } }),
          'package.json': { eslintConfig: top },
          'src/.eslintrc.cjs': src,
          'src/deep/.eslintrc': `// A comment\n${JSON.stringify(deep, null, 1)}`,
        }),
    ),
  );

  test('give what ESLint gives', () => {
    expect(agreed('eslintrc', requests).length).toBe(180);
  });

  test('have the line of every rule', () => {
    const all = lines('eslintrc', requests, 'rules');
    expect([all.length > 200, all.filter(({ key, text }) => !text?.includes(`"${key}"`))]).toEqual([
      true,
      [],
    ]);
  });
});

test('paths, a dotted name and a config above the repository are read as by ESLint', () => {
  const cwd = app({
    '.eslintrc.json': { rules: { outer: 1 } },
    'repo/.git': '',
    'repo/.eslintrc': "{ extends: ['.base', './more'], rules: { own: 'off' } }",
    'repo/.base': 'rules: { dotted: 2 }',
    'repo/more.js': { extends: './legacy.conf' },
    'repo/legacy.conf': 'rules: { legacy: 2 }',
  });
  expect(
    Object.keys(agreed('eslintrc', [{ cwd: `${cwd}/repo`, filename: 'a.js' }])[0].rules),
  ).toEqual(['outer', 'dotted', 'legacy', 'own']);
});

test.each([
  ['extends: plugin:p/recomended', 'PRESET_NOT_FOUND', 'Did you mean "recommended"?'],
  ['extends: plugin:gone/x', 'PRESET_NOT_FOUND', 'npm install --save-dev eslint-plugin-gone'],
  ['extends: plugin:p', 'PRESET_NOT_FOUND', 'plugin:NAME/CONFIG'],
  ['extends: airbnb-bse', 'PRESET_NOT_FOUND', 'Did you mean "airbnb-base"?'],
  ['overrides: [{ rules: {} }]', 'INVALID_CONFIG', 'it has no "files"'],
  ['rules: [semi]', 'HOOK_FAILED', '"rules" must be an object'],
])('%s is an error with its line', (line, code, text) => {
  const cwd = app({
    '.eslintrc.yml': `root: true\n${line}`,
    ...installed('eslint-plugin-p', { configs: { recommended: {} } }),
  });
  expect(failure(() => loadConfigSync({ ...eslintrc, cwd }))).toMatchObject({
    code,
    line: 2,
    message: expect.stringContaining(text),
  });
});

test("globs, empty ids, a package.json and a plugin's named export are read as by ESLint", () => {
  const globs = ['app/(auth)/**', '**/*.(js|ts)', '[!_]*.js', 'pages/[id].js', '*.+(js|ts)'];
  const cwd = app({
    ...installed(
      'eslint-plugin-p',
      'exports.__esModule = true; exports.default = {}; exports.configs = { r: { rules: { p: 1 } } };',
    ),
    'b/package.json': { name: 'b', eslintConfig: { rules: { b: 1 } } },
    '.eslintrc.json': {
      extends: ['', './b/package.json', 'plugin:p/r'],
      overrides: globs.map((files) => ({
        files,
        excludedFiles: '',
        extends: '',
        rules: { [files]: 1 },
      })),
    },
  });
  const answers = agreed(
    'eslintrc',
    ['app/(auth)/a.js', '_a.js', 'pages/[id].js'].map((filename) => ({ cwd, filename })),
  );
  expect(Object.keys(answers[0].rules)).toEqual([
    'b',
    'p',
    'app/(auth)/**',
    '[!_]*.js',
    '*.+(js|ts)',
  ]);
});

describe('where a preset and the project both have a plugin', () => {
  const patch = (part = 'modern-module-resolution') =>
    `require('@rushstack/eslint-patch/${part}');`;
  const plugin = (owner) => ({ configs: { r: { settings: { owner } } } });

  // A process for each, since the patch changes ESLint for good.
  test.each([
    ['no patch', '', '', 'project'],
    ['the patch in the preset', patch(), '', 'preset'],
    ['the patch in a file that the preset requires', "require('./patch');", '', 'preset'],
    ['the patch in the config', '', patch(), 'preset'],
    ['a patch that is not run', `if (false) ${patch()}`, '', 'project'],
    ['another of the patches', patch('custom-config-package-names'), '', 'project'],
  ])('%s gives the copy that ESLint takes', (_, inPreset, inConfig, owner) => {
    const cwd = app({
      ...installed('eslint-plugin-p', plugin('project')),
      ...installed('eslint-plugin-p', plugin('preset'), 'node_modules/eslint-config-a'),
      ...installed('eslint-config-a', `${inPreset} module.exports = { extends: 'plugin:p/r' };`),
      'node_modules/eslint-config-a/patch.js': patch(),
      '.eslintrc.js': `${inConfig} module.exports = { extends: 'eslint-config-a' };`,
    });
    expect(agreed('eslintrc', [{ cwd, filename: 'a.js' }])[0].settings).toEqual({ owner });
  });
});
