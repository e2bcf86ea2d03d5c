import { PresetkitError } from '@presetkit/errors';
import type { Warn } from '../model/origin';
import type { Warning } from '../model/result';
import type { Settings } from '../options/settings';

/** Gives each warning once, though a preset may be applied many times; and none for a key that a schema names. */
export function sparingly(warn: Warn, settings: Pick<Settings, 'shape' | 'layerShape'>): Warn {
  const given = new Set<string>();
  return (code, summary, details) => {
    const { path = [], file, line, via } = details;
    const isKnown = [settings.shape, settings.layerShape].some(
      (shape) =>
        code === 'SUSPECT_KEY' && shape.read(path.slice(0, -1)).keys.includes(String(path.at(-1))),
    );
    const id = JSON.stringify([summary, file ?? via, line, path]);
    if (!isKnown && !given.has(id)) warn(code, summary, details);
    given.add(id);
  };
}

/** A run that fails has no result for its warnings, and a suspect key or entry is often why a schema refuses a config. */
export function withSuspicions(
  error: PresetkitError,
  warnings: readonly Warning[],
): PresetkitError {
  const suspect = warnings.filter(({ code }) => code.startsWith('SUSPECT_'));
  if (suspect.length === 0) return error;
  const lines = suspect.flatMap(({ message }) => `Warning: ${message}`.split('\n'));
  const notes = [...(error.details.notes ?? []), ...lines];
  return new PresetkitError(error.code, error.summary, { ...error.details, notes });
}
