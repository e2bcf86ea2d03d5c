import type { ErrorDetails } from './details';
import { PresetkitError } from './presetkit-error';

/** The error for input that is too large. It names the key of the option `limits` that would allow it. */
export function limitExceeded(
  limit: string,
  summary: string,
  details?: ErrorDetails,
): PresetkitError {
  return new PresetkitError('LIMIT_EXCEEDED', `${summary} (limits.${limit})`, details);
}
