/** @jest-config-loader esbuild-register */
import { join } from 'node:path';

const swc = require.resolve('@swc/jest', { paths: [join(__dirname, 'tooling')] });

export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  transform: {
    '\\.ts$': [swc, { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }],
  },
  moduleNameMapper: {
    // Built, because it has an ES module inside it.
    '^@presetkit/result$': '<rootDir>/dist/packages/result.js',
    '^@presetkit/core/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^@presetkit/([a-z-]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/packages/[^/]+/dist'],
  globalSetup: '<rootDir>/test/support/scratch-folder.ts',
  globalTeardown: '<rootDir>/test/support/remove-scratch-folder.ts',

  testTimeout: 120_000,
};
