import type { PresetkitError } from '@presetkit/errors';
import { SourceText } from './position';

const MARKER = /^(?:<{7}|>{7}|\|{7})(?: |$)|^={7}$/m;

/** The error for a merge-conflict marker in a file's text, if there is one. */
export function conflictError(text: string, file: string | undefined): PresetkitError | undefined {
  const source = new SourceText(text, file);
  const offset = source.text.search(MARKER);
  if (offset < 0) return undefined;
  return source.error('The file has a merge-conflict marker', offset, {
    hint: 'Resolve the conflict and remove the markers.',
  });
}
