import { definePreset } from 'presetkit';
import type { LintConfig } from '../tool';

export default definePreset<{ maxParams: number }, LintConfig>(
  ({ maxParams }) => ({
    env: { browser: true },
    rules: {
      'max-params': ['error', maxParams],
      curly: ['error', 'all'],
    },
  }),
  {
    type: 'object',
    properties: { maxParams: { type: 'integer', minimum: 1, default: 3 } },
    additionalProperties: false,
  },
);
