import type { RequestHandler } from 'express';

export interface AppConfig {
  /** Express's own settings. */
  settings: Record<string, unknown>;
  /** Named, so that a later layer can replace, remove or move one. */
  middleware: { name: string; handler: RequestHandler }[];
}
