import express from 'express';
import { definePreset } from 'presetkit';
import type { AppConfig } from '../config';

export default definePreset<{ limit?: string }, AppConfig>(({ limit = '100kb' }) => ({
  presets: ['./headers'],
  middleware: [{ name: 'json', handler: express.json({ limit }) }],
}));
