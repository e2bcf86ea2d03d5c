import { createWebpackMerge, webpackMerge } from '@presetkit/merge-webpack';
import fc from 'fast-check';
import {
  customizeArray,
  customizeObject,
  merge,
  mergeWithCustomize,
  mergeWithRules,
  unique,
} from 'webpack-merge';

// Each test is a row of the table in docs/reference/webpack-merger.md.
class Html {
  apply() {}
  constructor(id) {
    this.id = id;
  }
}
class Other extends Html {}

test('merge: agrees where no rule, name or form meets another', () => {
  const config = (n) =>
    fc.record(
      {
        mode: fc.constantFrom('production', 'development'),
        devtool: fc.constantFrom('eval', false),
        entry: fc.dictionary(fc.constantFrom('a', 'b'), fc.constant([`./${n}`]), {
          noNullPrototype: true,
        }),
        output: fc.record(
          { path: fc.constant(`/${n}`), clean: fc.boolean() },
          { requiredKeys: [] },
        ),
        resolve: fc.record(
          {
            conditionNames: fc.constant([`c${n}`]),
            alias: fc.constant({ x: `/${n}`, [n]: false }),
          },
          { requiredKeys: [] },
        ),
        externals: fc.constant({ react: `R${n}`, [n]: 'x' }),
        module: fc.constantFrom(
          ...[{ use: 'a' }, { loader: 'a', options: { n } }, { use: ['a', { loader: 'b' }] }].map(
            (rule) => ({ rules: [{ test: new RegExp(n), ...rule }] }),
          ),
        ),
        plugins: fc.constant([new Html(n)]),
        devServer: fc.constant({ port: n, watchFiles: [`/${n}`] }),
      },
      { requiredKeys: [], noNullPrototype: true },
    );
  fc.assert(
    fc.property(config(1), config(2), config(3), (...configs) => {
      expect(webpackMerge(...configs)).toEqual(merge(...configs));
    }),
    { seed: 4, numRuns: 200 },
  );
});

const rules = (use) => ({ module: { rules: [{ test: /\.css$/, use }] } });
const base = rules([{ loader: 'style-loader', options: { a: 1 } }, { loader: 'css-loader' }]);
const next = rules([{ loader: 'style-loader', options: { b: 2 } }, { loader: 'sass-loader' }]);
const byTest = (use) => mergeWithRules({ module: { rules: { test: 'match', use } } });
const BY_TEST = { 'module.rules': { matchBy: 'test' } };
const ours = (own) => createWebpackMerge({ rules: own });

test.each([
  ['merged options', byTest({ loader: 'match', options: 'merge' }), webpackMerge],
  [
    'replaced options',
    byTest({ loader: 'match', options: 'replace' }),
    ours({ ...BY_TEST, 'module.rules.*.use.*.options': 'replace' }),
  ],
  ...['append', 'prepend', 'replace'].map((how) => [
    how,
    byTest(how),
    ours({ ...BY_TEST, 'module.rules.*.use': how }),
  ]),
  ['no matching', merge, ours({ 'module.rules': 'append' })],
])('mergeWithRules: %s', (_, theirs, own) => expect(own(base, next)).toEqual(theirs(base, next)));

test('mergeWithRules matches by the test alone, as matchBy does', () => {
  const narrow = { module: { rules: [{ ...base.module.rules[0], exclude: /node_modules/ }] } };
  const theirs = byTest({ loader: 'match', options: 'merge' })(narrow, next);
  expect(theirs.module.rules).toHaveLength(1);
  expect(ours(BY_TEST)(narrow, next)).toEqual(theirs);
});

test('merge: appends where the later items go first here', () => {
  const configs = [1, 2].map((n) => ({ resolve: { modules: [`m${n}`] } }));
  expect(ours({ 'resolve.modules': 'append' })(...configs)).toEqual(merge(...configs));
});

test('mergeWithCustomize: by key path, and by function', () => {
  const configs = [1, 2].map((n) => ({
    entry: { a: [`./${n}`] },
    resolve: { extensions: [`.${n}`] },
    output: { [n]: n },
  }));
  const theirs = mergeWithCustomize({
    customizeArray: customizeArray({ 'entry.*': 'prepend', 'resolve.extensions': 'replace' }),
    customizeObject: customizeObject({ output: 'replace' }),
  });
  expect(
    ours({ 'entry.*': 'prepend', 'resolve.extensions': 'replace', output: 'replace' })(...configs),
  ).toEqual(theirs(...configs));

  const customizer = (a, b, key) => (key.endsWith('extensions') ? [...b, ...a] : undefined);
  expect(createWebpackMerge({ customizer })(...configs)).toEqual(
    mergeWithCustomize({ customizeArray: customizer })(...configs),
  );
});

test('unique', () => {
  const configs = [1, 2].map((n) => ({ plugins: [new Html(n), new Other(n)] }));
  const theirs = mergeWithCustomize({
    customizeArray: unique('plugins', ['Html'], (plugin) => plugin.constructor.name),
  });
  expect(createWebpackMerge({ unique: ['Html'] })(...configs)).toStrictEqual(theirs(...configs));
});
