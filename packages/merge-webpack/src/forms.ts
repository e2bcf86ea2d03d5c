import type { Key } from '@presetkit/errors';
import { fingerprint, isList, isPlain, ownValue } from '@presetkit/merge-deep';
import { babelName } from './babel';
import { isLibraryOptions } from './library';
import { loaderName } from './loaders';
import { ruleIdentity } from './rule-identity';

/** The keys under which a long form holds what the short one is. `pattern` is Karma's. */
const WRAPPING_KEYS: Key[] = ['main', 'import', 'loader', 'name', 'pattern'];

function nameOf(item: unknown): string | undefined {
  const id = isPlain(item) ? (item.loader ?? item.pattern) : item;
  // Nothing says here whether a string is a loader or a Babel entry, so it is read as both.
  const loosely = (name: unknown): unknown =>
    typeof name === 'string' ? loaderName(name.replace(/^module:/, '')) : name;
  if (typeof id === 'string') return babelName(loosely(id));
  return isList(item) ? babelName([loosely(item[0]), ...item.slice(1)]) : undefined;
}

/** What `explain` must know to follow a value from a short form into a long one. */
export const forms = {
  identify: (item: unknown): string | undefined =>
    (ownValue(item, 'pattern') ? undefined : ruleIdentity(item)) ?? nameOf(item),

  isShortFor(short: unknown, long: unknown, key: Key): boolean {
    const inner = ownValue(long, key);
    if (!short || inner === undefined) return false;
    if (isList(long)) {
      if (isList(short)) return false;
      const name = nameOf(short);
      if (name !== undefined) return name === nameOf(inner);
      // An object of externals, which later layers may have changed.
      if (isPlain(short) && isPlain(inner))
        return Object.keys(short).some((one) => Object.hasOwn(inner, one));
      return fingerprint(short) === fingerprint(inner);
    }
    if (!isPlain(short)) return WRAPPING_KEYS.includes(key);
    if (key === 'name') return !isLibraryOptions(short) && Object.keys(short).length > 0;
    return (
      key === 'use' && short.use === undefined && (short.loader ?? short.options) !== undefined
    );
  },
};
