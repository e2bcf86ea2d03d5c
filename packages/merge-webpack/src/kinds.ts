import { isPlain, withoutForm, type Form, type Plain } from '@presetkit/merge-deep';

/** A form for objects of several kinds, each with its own keys. One of another kind replaces. */
export function byKind(kindOf: (value: Plain) => unknown): Form {
  return {
    merge(current, next, rules, merging) {
      const [old, now] = [current, next].map((one) => (isPlain(one) ? kindOf(one) : undefined));
      const differs = old !== undefined && now !== undefined && old !== now;
      return merging.merge(differs ? undefined : current, next, withoutForm(rules));
    },
  };
}

/** An object without a `type` only adds to the one before it. */
export const BY_TYPE = byKind(({ type }) => (isPlain(type) ? type.$replace : type));
