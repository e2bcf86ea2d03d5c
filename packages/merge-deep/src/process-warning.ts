import { PresetkitError, type Key } from '@presetkit/errors';

/** For a caller that gets only a config, and would never see the warning otherwise. */
export function warnProcess(code: string, message: string): void {
  process.emitWarning(message, { type: 'PresetkitWarning', code });
}

const given = new Set<string>();

/** For a merger that is called directly. That may be in a loop, so each warning is given once. */
export function warnOfCall(code: string, summary: string, path: Key[], hint?: string): void {
  const id = JSON.stringify([summary, path]);
  if (given.has(id)) return;
  given.add(id);
  warnProcess(code, new PresetkitError('INVALID_CONFIG', summary, { path, hint }).message);
}
