import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { createDeepMerge, createEngine } from 'presetkit';
import type { AppConfig } from './config';

const merger = createDeepMerge({ rules: { middleware: { matchBy: 'name' } } });
const engine = createEngine<AppConfig>({ name: 'app', merger });
const { config, explain } = await engine.resolve('./app.config.ts', { cwd: import.meta.dirname });

const app = express();
for (const [name, value] of Object.entries(config.settings)) app.set(name, value);
for (const [index, { name, handler }] of config.middleware.entries()) {
  app.use(handler);
  console.log(`${name} from ${explain(['middleware', index]).steps.at(-1)?.source}`);
}

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ hello: 'presets' }),
});
console.log(`POST / ${response.status} ${await response.text()}`);
console.log(
  `X- headers: ${[...response.headers.keys()].filter((name) => name.startsWith('x-')).join(', ')}`,
);
server.close();
