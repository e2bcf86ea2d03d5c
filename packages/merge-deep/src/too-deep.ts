import { PresetkitError, type Key } from '@presetkit/errors';
import { ownValue, symbolsOf } from './values';

const KEYS_SHOWN = 8;

/** Explains why a walk of `root` got as deep as `path`: it went in a circle, or past the limit. */
export function tooDeep(root: unknown, path: readonly Key[], limit: number): PresetkitError {
  const seen = new Set([root]);
  let value = root;
  for (const [index, key] of path.entries()) {
    // A path has a symbol as its text.
    const symbol = symbolsOf(Object(value) as object).find((one) => String(one) === key);
    value = ownValue(value, symbol ?? key);
    if (value !== undefined && seen.has(value)) {
      return new PresetkitError(
        'INVALID_CONFIG',
        'A value contains itself, so it cannot be merged',
        {
          path: path.slice(0, index + 1),
          hint: 'Remove the circular reference, or wrap the value in opaque() to keep it as it is.',
        },
      );
    }
    seen.add(value);
  }
  const summary = `A value is nested more than ${limit} levels deep (limits.valueDepth)`;
  return new PresetkitError('LIMIT_EXCEEDED', summary, { path: path.slice(0, KEYS_SHOWN) });
}
