import { defineTool, fileSource } from 'presetkit';
import { z } from 'zod';

export default defineTool({
  name: 'demo',
  schema: z.strictObject({
    port: z.int().min(1).max(65_535),
    targets: z.array(z.string()),
    dryRun: z.boolean().default(false),
    database: z.strictObject({
      url: z.string(),
      poolSize: z.int().positive(),
      password: z.string().optional(),
    }),
  }),
  defaults: { port: 80, targets: ['local'], database: { url: 'sqlite:demo.db', poolSize: 2 } },
  secrets: ['database.password'],
  cascade: true,
  dotenv: true,
  variables: { names: { DATABASE_URL: 'database.url' } },
  sources: [fileSource({ file: 'demo.local.yaml', optional: true, priority: 35 })],
});
