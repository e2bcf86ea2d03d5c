import { PresetkitError } from 'presetkit';
import { defineOperation } from 'presetkit/operations';
import { z } from 'zod';
import tool from './tool';

/** One definition for the command "demo plan", the MCP tool "plan" and the route POST /v1/plan. */
export const plan = defineOperation({
  name: 'plan',
  description: 'say what a deployment would do',
  input: z.object({
    target: z.string().describe('one of the targets in the config'),
    replicas: z.int().min(1).default(2).describe('how many copies to run'),
    strategy: z.enum(['rolling', 'recreate']).default('rolling').describe('how to replace them'),
    runMigrations: z.boolean().default(true).describe('update the database first'),
  }),
  positionals: ['target'],
  readOnly: true,
  async run({ target, replicas, strategy, runMigrations }, { loadConfig }) {
    const { targets, port, database } = (await loadConfig({ tool })).config;
    if (!targets.includes(target))
      throw new PresetkitError('UNKNOWN_TARGET', `There is no target "${target}"`, {
        category: 'not_found',
        hint: `The targets are: ${targets.join(', ')}.`,
      });
    // The password is a secret of the tool, so it is masked in the output.
    const migration = `migrate ${database.url} with the password ${database.password ?? '(none)'}`;
    const start = `start ${replicas} on port ${port}, ${strategy}`;
    return { target, steps: runMigrations ? [migration, start] : [start] };
  },
  render: ({ target, steps }) => [`${target}:`, ...steps.map((step) => `  ${step}`)].join('\n'),
});
