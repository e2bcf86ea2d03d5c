import { createLoader, defineTool, dictionarySource, loadConfig, loadConfigSync } from 'presetkit';
import * as v from 'valibot';
import { z } from 'zod';
import { exactly } from './exactly';

const tool = defineTool({
  name: 't',
  schema: z.object({ port: z.string().transform(Number) }),
  defaults: { port: '80' },
  sources: [
    { name: 'remote', priority: 35, load: async ({ config }) => ({ copy: config.port }) },
    dictionarySource({
      name: 'vault',
      priority: 45,
      values: new Map(),
      keyOf: (path) => path.join('/'),
    }),
  ],
});

const result = createLoader(tool).loadSync({ flags: { port: '1' }, processEnv: process.env });
exactly<{ port: number }>()(result.config, true);
exactly<string | null>()(result.file, true);

void loadConfig({ ...tool, cwd: '.' }).then(({ config }) =>
  exactly<{ port: number }>()(config, true),
);
exactly<{ on: boolean }>()(
  loadConfigSync({ name: 't', schema: v.object({ on: v.boolean() }) }).config,
  true,
);
exactly<Record<string, unknown>>()(loadConfigSync({ name: 't', defaults: { a: 1 } }).config, true);
exactly<{ a: 1 }>()(createLoader<{ a: 1 }>({ name: 't', schema: {} }).loadSync().config, true);

// @ts-expect-error a loader needs a name
createLoader({});
// @ts-expect-error an option of load, and not of the loader
createLoader({ name: 't', cwd: '.' });
// @ts-expect-error a source needs a priority
createLoader({ name: 't', sources: [{ name: 's', load: () => ({}) }] });
