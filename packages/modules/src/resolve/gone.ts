import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';

/** `require` remembers what an id has led to, even once that file is deleted. This throws what it would in a new process. */
export function refuseIfGone(id: string, importer: string): void {
  let found: string;
  try {
    found = createRequire(importer).resolve(id);
  } catch {
    return;
  }
  if (!isAbsolute(found) || existsSync(found)) return;
  const details = { code: 'MODULE_NOT_FOUND', requireStack: [importer] };
  throw Object.assign(new Error(`Cannot find module '${id}'`), details);
}
