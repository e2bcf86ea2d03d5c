import { isPlain, rulesOf, withoutForm } from '@presetkit/merge-deep';
import { LISTS_REPLACE } from './lists';

/** An object with these keys alone is a name for each kind of UMD environment. */
const UMD_NAMES = ['amd', 'commonjs', 'root'];

export function isLibraryOptions(value: unknown): boolean {
  return isPlain(value) && Object.keys(value).some((key) => !UMD_NAMES.includes(key));
}

/** A library is its name, or options that have a `name`. */
export const LIBRARY = rulesOf(
  {
    arrays: 'replace',
    form: {
      merge(current, next, rules, merging) {
        const isLong = isLibraryOptions(current) || isLibraryOptions(next);
        const long = (value: unknown): unknown =>
          isLong && value && !isLibraryOptions(value) ? { name: value } : value;
        const isEmpty = isPlain(next) && Object.keys(next).length === 0;
        return isEmpty && current
          ? current
          : merging.merge(long(current), long(next), withoutForm(rules));
      },
    },
  },
  { '*': LISTS_REPLACE },
);
