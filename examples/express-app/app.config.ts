import type { RequestHandler } from 'express';
import { defineConfig } from 'presetkit';
import type { AppConfig } from './config';

const echo: RequestHandler = (request, response) => void response.json({ received: request.body });

export default defineConfig<AppConfig>({
  presets: [['./presets/json-api', { limit: '1kb' }]],
  middleware: { $remove: ['no-frames'], $append: [{ name: 'echo', handler: echo }] },
});
