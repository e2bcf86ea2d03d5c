import { join } from 'node:path';
import fc from 'fast-check';
import { node, NODE_24 } from '../support/node';
import { installed } from '../support/project';
import { flatApp, PUBLISHED, publishedRequests } from './flat-configs';
import { keyed, sample, some } from './support';

function answers(side, requests, command) {
  const input = JSON.stringify(requests);
  const { stdout, stderr } = node([join(__dirname, 'flat-answer.cjs'), side], { input, command });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Gives the requests to the dialect and to ESLint 9 and 10, and returns what all answered. */
function agreed(requests, command = undefined, majors = ['eslint-9', 'eslint']) {
  const ours = answers('dialect', requests, command);
  for (const major of majors)
    for (const [index, theirs] of answers(major, requests, command).entries())
      expect([major, requests[index], ours[index]]).toEqual([major, requests[index], theirs]);
  return ours;
}

(NODE_24 ? test : test.skip)('published configs', () => {
  const counts = agreed(publishedRequests(), NODE_24).map(({ rules }) => Object.keys(rules).length);
  expect([counts.length, Math.min(...counts) > 3]).toEqual([Object.keys(PUBLISHED).length, true]);
});

test('each of the six extensions, the first of which wins', () => {
  const endings = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'];
  const fileOf = (ending) => [
    `eslint.config.${ending}`,
    `${/^m|^ts/.test(ending) ? 'export default' : 'module.exports ='} [{ settings: { is: '${ending}' } }]`,
  ];
  const requests = endings.map((_, index) => ({
    cwd: flatApp(Object.fromEntries(endings.slice(index).map(fileOf))),
    filename: 'src/a.js',
  }));
  expect(agreed(requests).map(({ settings }) => settings.is)).toEqual(endings);
});

test('the config nearest to the file counts, as in ESLint 10', () => {
  const cwd = flatApp({
    'eslint.config.js': [{ rules: { semi: 1 } }],
    'p/eslint.config.js': [{ files: ['*.js'], rules: { semi: 2 } }],
  });
  expect(agreed([{ cwd, filename: 'p/a.js' }], undefined, ['eslint'])[0].rules).toEqual({
    semi: [2],
  });
});

test('the patterns of a config that is named start from the working folder', () => {
  const config = [{ files: ['src/*.ts'], rules: { semi: 2 } }];
  const cwd = flatApp({ 'tools/eslint.config.js': config, 'src/lint.js': config });
  const requests = ['tools/eslint.config.js', 'src/lint.js'].map((file) => ({
    cwd,
    file,
    filename: 'src/a.ts',
  }));
  expect(agreed(requests).map(({ rules }) => rules)).toEqual([{ semi: [2] }, { semi: [2] }]);
});

test('one object, a promise, a namespace and a function as a pattern', () => {
  const asked = (text, filename) => ({
    cwd: flatApp({ 'eslint.config.mjs': text, 'ns.mjs': 'export const rules = { semi: 2 };' }),
    filename,
  });
  const requests = [
    asked('export default { files: ["*.ts"], rules: { semi: 2 } }', 'a.ts'),
    asked('export default { files: ["*.ts"], rules: { semi: 2 } }', 'a.js'),
    asked('export default Promise.resolve([{ rules: { semi: 2 } }])', 'a.js'),
    asked('import * as ns from "./ns.mjs"; export default [ns]', 'a.js'),
    asked(
      'export default [{ files: [(file) => file.endsWith("/a.x")], rules: { semi: 2 } }]',
      'a.x',
    ),
    asked('export default [{ ignores: ["!**/node_modules/"] }]', 'node_modules/a.js'),
  ];
  expect(agreed(requests).map(({ rules }) => rules.semi?.[0])).toEqual([
    2,
    undefined,
    2,
    2,
    2,
    undefined,
  ]);
});

test('a preset that a library loads, and that requires the patch for ESLint 8, loads', () => {
  const cwd = flatApp({
    'eslint.config.js': "module.exports = [require('compat')('old')];",
    ...installed('compat', 'module.exports = (id) => require(id);'),
    ...installed(
      'old',
      "require('@rushstack/eslint-patch/modern-module-resolution'); exports.rules = { semi: 2 };",
    ),
    'node_modules/@rushstack/eslint-patch/modern-module-resolution.js':
      'throw new Error("not ESLint");',
  });
  expect(answers('dialect', [{ cwd, filename: 'a.js' }])[0].rules).toEqual({ semi: [2] });
});

test('what ESLint refuses is refused', () => {
  const requests = [
    '[[{}], {}]',
    '[{ files: [] }]',
    '[{ files: "*.js" }]',
    '[{ ignores: "a" }]',
    '[{ extends: ["x"] }]',
    '[{ rulez: {} }]',
    '[{ plugins: ["x"] }]',
    '[{ plugins: { x: {} } }, { plugins: { x: {} } }]',
    '[{ rules: { semi: "on" } }]',
  ].map((text) => ({
    cwd: flatApp({ 'eslint.config.js': `module.exports = ${text}` }),
    filename: 'a.js',
    mayFail: true,
  }));
  expect(new Set(agreed(requests))).toEqual(new Set(['refused']));
});

test('generated lists', () => {
  const pick = (...values) => fc.constantFrom(...values);
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const glob = pick(
    '**/*.ts',
    '*.js',
    'src/**',
    'src/*',
    './src/*.ts',
    '**/*',
    '!**/*.test.*',
    '**/*.{ts,txt}',
    'b/**/*.js',
    '**/.*',
  );
  const ignore = pick(
    'src',
    'src/',
    '**/b/',
    'src/*',
    '!src/b',
    '!src/a.ts',
    '**/*.ts',
    '!./src/**',
    '*.js',
    'b/**',
    '!**/*.js',
  );
  const data = fc.oneof(
    pick(1, null, [1], [2, 3]),
    keyed(['x', 'y'], pick(1, [2], { z: 1 }, { w: 2 })),
  );
  const severity = pick('off', 'warn', 'error', 0, 2);
  const own = {
    name: pick('a', 'b'),
    files: list(fc.oneof(glob, glob, list(glob))),
    ignores: list(ignore),
    rules: keyed(['a', 'b'], fc.oneof(severity, fc.tuple(severity), fc.tuple(severity, data))),
    settings: keyed(['s', 't'], data),
    languageOptions: some({
      sourceType: pick('module', 'script'),
      globals: keyed(['g', 'h'], pick(true, 'off')),
      parserOptions: keyed(['p'], data),
      parser: pick('§P', '§Q'),
    }),
    linterOptions: some({
      noInlineConfig: fc.boolean(),
      reportUnusedDisableDirectives: fc.oneof(severity, fc.boolean()),
    }),
    plugins: pick({ p: '§P' }, { q: '§Q' }),
    processor: pick('p/x', '§P'),
  };
  const basePath = pick('src', 'src/b', '.', '..');
  const item = fc.oneof(
    { weight: 3, arbitrary: some(own) },
    { weight: 1, arbitrary: some({ ...own, basePath }) },
    { weight: 2, arbitrary: some({ ...own, extends: list(some(own)) }) },
    {
      weight: 1,
      arbitrary: fc.record(
        { ignores: own.ignores, basePath, name: own.name },
        { requiredKeys: ['ignores'] },
      ),
    },
  );
  const requests = sample(fc.array(item, { minLength: 1, maxLength: 5 }), 120).flatMap((items) => {
    const cwd = flatApp({
      'eslint.config.js': `const library = (name) => ({ meta: { name }, parse() {}, preprocess() {}, postprocess() {}, [name]: 1 });
        const [P, Q] = [library('p'), library('q')];
        module.exports = require('eslint/config').defineConfig(${JSON.stringify(items).replace(/"§(.)"/g, '$1')});`,
    });
    return ['a.js', 'src/a.ts', 'src/b/c.test.js', 'src/.d.cjs', 'e.txt'].map((filename) => ({
      cwd,
      filename,
    }));
  });
  const linted = agreed(requests).filter((answer) => answer !== 'not linted').length;
  expect([linted > 200, linted < 500]).toEqual([true, true]);
});
