import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createStore, type Store } from 'presetkit/live';
import { z } from 'zod';

const schema = z.strictObject({ greeting: z.string(), maintenance: z.boolean().default(false) });

/** A server that answers by the config in `cwd`, as that is at the time of each request. */
export async function serve(
  cwd: string,
): Promise<{ url: string; store: Store<z.output<typeof schema>>; stop(): Promise<void> }> {
  const store = createStore({ name: 'greeter', cwd, schema, watch: true, autoSave: true });
  store.on('change', ({ version }, _, paths) =>
    console.log(`version ${version}: ${paths.join(', ')} changed`),
  );
  await store.reload();

  const server = createServer((_, response) => {
    const { greeting, maintenance } = store.snapshot().config;
    response
      .writeHead(maintenance ? 503 : 200, { 'content-type': 'text/plain' })
      .end(maintenance ? 'Back soon' : greeting);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = (): Promise<void> => (server.close(), store.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, store, stop };
}
