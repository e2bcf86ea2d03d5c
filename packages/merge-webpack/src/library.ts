import { isPlain, rulesOf, withoutForm, type Plain } from '@presetkit/merge-deep';
import { LISTS_REPLACE } from './lists';

/** An object with these keys alone is a name for each kind of UMD environment. */
const UMD_NAMES = ['amd', 'commonjs', 'root'];

export function isLibraryOptions(value: unknown): boolean {
  return isPlain(value) && Object.keys(value).some((key) => !UMD_NAMES.includes(key));
}

/** webpack's schema allows any name with any type, but its build doesn't. */
function refusesName({ type, name }: Plain): boolean {
  if (typeof type !== 'string' || !name) return false;
  if (/^(modern-)?module$/.test(type)) return true;
  if (/^(amd|amd-require|system|jsonp)$/.test(type)) return typeof name !== 'string';
  return /^(var|assign.*|this|window|self|global|commonjs.*)$/.test(type) && isPlain(name);
}

/** A library is its name, or options that have a `name`. */
export const LIBRARY = rulesOf(
  {
    arrays: 'replace',
    form: {
      merge(current, next, rules, merging) {
        if (isPlain(next) && Object.keys(next).length === 0 && current) return current;
        if (!isLibraryOptions(current) && !isLibraryOptions(next))
          return merging.merge(current, next, withoutForm(rules));
        const long = (value: unknown): unknown =>
          value && !isLibraryOptions(value) ? { name: value } : value;
        const later = long(next);
        const merged = merging.merge(long(current), later, withoutForm(rules));
        if (isPlain(merged) && isPlain(later) && refusesName(merged)) {
          // What is inherited gives way. Options need a type, so without one the name stands alone.
          if (later.name === undefined && later.type !== undefined) delete merged.name;
          else if (later.type === undefined && !isLibraryOptions(next)) return merged.name;
        }
        return merged;
      },
    },
  },
  { '*': LISTS_REPLACE },
);
