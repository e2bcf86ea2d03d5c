import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { circles } from './circles-rule.mjs';
import { tiers } from './tiers-rule.mjs';

export default defineConfig(
  { ignores: ['**/dist/', '**/coverage/', 'test/released/api.d.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // A `require` inside a function is how a dependency is loaded only when a run needs it.
      '@typescript-eslint/no-require-imports': 'off',
      // Configs are records whose keys come from users.
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'src/**/*.ts'],
    plugins: { presetkit: { rules: { circles, tiers } } },
    rules: {
      'presetkit/circles': 'error',
      'presetkit/tiers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['examples/*-app/{src,test}/**', 'packages/*/page/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/test/**'], languageOptions: { globals: globals.jest } },
);
