export const isIndex = (key: string): boolean => /^\d+$/.test(key);

/** The key that a value stands under, or that its list does. */
export const lastName = (keys: string[]): string | undefined =>
  keys.findLast((key) => !isIndex(key));
