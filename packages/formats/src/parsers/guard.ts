import { PresetkitError } from '@presetkit/errors';
import { conflictError } from '../text/conflict';
import type { SourceText } from '../text/position';

export function nestedTooDeep(source: SourceText): PresetkitError {
  const summary = 'The file is nested too deep to be read (limits.valueDepth)';
  return new PresetkitError('LIMIT_EXCEEDED', summary, { file: source.file });
}

/** Runs a parser, and gives the real cause when a conflict marker or sheer depth is what stopped it. */
export function guarded<T>(source: SourceText, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if ((error as Error).name === 'RangeError') throw nestedTooDeep(source);
    throw conflictError(source.text, source.file) ?? error;
  }
}

/** For formats in which a conflict marker would pass for data. */
export function refuseConflict(source: SourceText): void {
  const error = conflictError(source.text, source.file);
  if (error) throw error;
}
