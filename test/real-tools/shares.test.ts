// How many values of published configs have their package and their line. SHARES=1 prints the table.
import { join } from 'node:path';
import { node, NODE_24 } from '../support/node';
import { flatApp, PUBLISHED, publishedRequests } from './flat-configs';
import { app } from './support';

/** The packages in which a published config's values are written, where that is not its own alone. */
const WRITERS = {
  'typescript-eslint': ['@typescript-eslint/eslint-plugin'],
  'eslint-config-prettier/flat': ['eslint-config-prettier'],
  'eslint-config-xo': ['eslint-config-xo', 'eslint-plugin-unicorn', 'eslint-node-test', 'globals'],
  neostandard: ['neostandard', 'globals'],
  'eslint-plugin-n': ['eslint-plugin-n', 'globals'],
  'eslint-plugin-unicorn': ['eslint-plugin-unicorn', 'globals'],
};

const extending = (dialect, file, make, filename, all) =>
  Object.entries(all).map(([id, writers]) => [
    id,
    writers,
    { dialect, cwd: make({ [file]: { extends: id } }), filename },
  ]);

const configs = () => [
  ...publishedRequests().map((request, index) => {
    const name = Object.keys(PUBLISHED)[index];
    return [name, WRITERS[name] ?? [name], { dialect: 'eslint', ...request }];
  }),
  ...extending('eslintrc', '.eslintrc.json', app, 'a.tsx', {
    airbnb: ['eslint-config-airbnb', 'eslint-config-airbnb-base'],
    'airbnb-base': ['eslint-config-airbnb-base'],
    prettier: ['eslint-config-prettier'],
    'react-app': ['eslint-config-react-app'],
    standard: ['eslint-config-standard'],
    'eslint:recommended': ['@eslint/js'],
    'plugin:@typescript-eslint/strict-type-checked': ['@typescript-eslint/eslint-plugin'],
    'plugin:react/recommended': ['eslint-plugin-react'],
    'plugin:react-hooks/recommended': ['eslint-plugin-react-hooks'],
    'plugin:jsx-a11y/recommended': ['eslint-plugin-jsx-a11y'],
    'plugin:import/recommended': ['eslint-plugin-import'],
    'plugin:flowtype/recommended': ['eslint-plugin-flowtype'],
  }),
  ...extending('stylelint', '.stylelintrc.json', flatApp, 'a.scss', {
    'stylelint-config-standard': ['stylelint-config-standard', 'stylelint-config-recommended'],
    'stylelint-config-standard-scss': ['standard', 'recommended'].flatMap((name) => [
      `stylelint-config-${name}`,
      `stylelint-config-${name}-scss`,
    ]),
  }),
  ...extending('tsconfig', 'tsconfig.json', flatApp, 'a.ts', {
    '@tsconfig/node20': ['@tsconfig/node20'],
    '@tsconfig/recommended': ['@tsconfig/recommended'],
    '@tsconfig/strictest': ['@tsconfig/strictest'],
  }),
];

(NODE_24 ? test : test.skip)(
  'the values of published configs have their package and their line',
  () => {
    const all = configs();
    const input = JSON.stringify(all.map(([, , request]) => request));
    const { stdout, stderr } = node([join(__dirname, 'shares.cjs')], { input, command: NODE_24 });
    if (!stdout) throw new Error(stderr);
    const answers = JSON.parse(stdout);
    const rows = answers.map(({ values, lines, packages }, index) => {
      const [name, writers, { dialect }] = all[index];
      const named = writers.reduce((sum, writer) => sum + (packages[writer] ?? 0), 0);
      return { dialect, name, values, named, lines };
    });
    const total = (some, key) => some.reduce((sum, row) => sum + row[key], 0);
    if (process.env.SHARES) console.table(rows);

    expect(answers.flatMap(({ wrong }) => wrong)).toEqual([]);
    expect(rows.filter(({ values }) => values === 0)).toEqual([]);
    expect(total(rows, 'named') / total(rows, 'values')).toBeGreaterThan(0.99);
    expect(total(rows, 'lines') / total(rows, 'values')).toBeGreaterThan(0.8);
    // Unicorn computes its several hundred settings from its rules, so no line has them. xo includes it.
    const others = rows.filter(({ name }) => !/unicorn|-xo$/.test(name));
    expect(total(others, 'lines') / total(others, 'values')).toBeGreaterThan(0.97);
  },
);
