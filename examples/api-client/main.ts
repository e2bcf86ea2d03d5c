import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { functionalMerge, presets } from 'presetkit';
import type { Client } from './client';

// A server that fails twice before it answers.
let requests = 0;
const server = createServer((request, response) => {
  const status = ++requests <= 2 ? 503 : request.url === '/users/1' ? 200 : 404;
  console.log(`  server: ${request.url} ${status}`);
  response.writeHead(status).end(JSON.stringify({ name: 'Ada' }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

// The last wrapper is outermost: cache(retry(fetch)).
const pipe = presets({ baseUrl }, { cwd: import.meta.dirname });
pipe.hooks.configuration('./presets/retry', () => ({ attempts: 3 }));
const api = pipe('./presets/fetch', './presets/retry', './presets/cache')<Client>(functionalMerge);

for (const path of ['/users/1', '/users/1', '/users/2']) {
  console.log(`GET ${path}`);
  console.log(`  client: ${await api(path).then(JSON.stringify, (error: Error) => error.message)}`);
}
server.close();
