import type { RequestHandler } from 'express';
import { definePreset } from 'presetkit';
import type { AppConfig } from '../config';

const header =
  (name: string, value: string): RequestHandler =>
  (_, response, next) => {
    response.set(name, value);
    next();
  };

export default definePreset<AppConfig>({
  settings: { 'x-powered-by': false },
  middleware: [
    { name: 'no-sniff', handler: header('X-Content-Type-Options', 'nosniff') },
    { name: 'no-frames', handler: header('X-Frame-Options', 'DENY') },
  ],
});
