import { defineTool } from 'presetkit';
import { runCli } from 'presetkit/cli';
import { serveJson } from 'presetkit/daemon';
import { serveMcp } from 'presetkit/mcp';
import { defineOperation } from 'presetkit/operations';
import { z } from 'zod';

const tool = defineTool<{ port: number }>({ name: 't' });
const go = defineOperation({
  name: 'go',
  description: 'goes',
  input: z.object({ code: z.string().transform(Number), count: z.number().default(1) }),
  positionals: ['code'],
  async run({ code, count }, { loadConfig }) {
    const { config } = await loadConfig({ tool });
    return { sum: code * count * config.port };
  },
  render: ({ sum }) => sum.toFixed(),
});
const plain = defineOperation({
  name: 'plain',
  description: 'has a JSON Schema',
  input: { type: 'object', properties: { page: { type: 'string' } } },
  positionals: ['page'],
  run: ({ page }: { page?: string }) => page,
});
const bare = defineOperation({ name: 'bare', description: 'has no input', run: () => 1 });

void go({ code: '1', env: 'production' }).then((outcome) => outcome.unwrap().sum satisfies number);
void bare({ env: 'production' });
// @ts-expect-error: a caller gives the schema's input, and not its output.
void go({ code: 1 });
defineOperation({
  name: 'bad',
  description: 'is wrong',
  input: z.object({ count: z.number() }),
  // @ts-expect-error: there is no such field.
  positionals: ['cuont'],
  // @ts-expect-error: it is a number.
  run: ({ count }) => count.length,
});

const operations = [go, plain, bare];
void runCli([], { tool, operations });
void serveMcp({ tool, operations });
void serveJson({ socket: 's', tool, operations, handle: ({ path }) => path });
// @ts-expect-error: it needs `operations` or `handle`.
void serveJson({ socket: 's' });
