import js from '@eslint/js';
import prettier from 'eslint-config-prettier/flat';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  js.configs.recommended,
  { name: 'sources', files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  { name: 'tests', files: ['**/*.test.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  prettier,
);
