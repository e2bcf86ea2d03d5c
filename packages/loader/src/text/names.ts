import type { Key } from '@presetkit/errors';

function splitWords(key: Key, by: string): string {
  return String(key).replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, by);
}

/** `poolSize` and `pool-size` are `POOL_SIZE`; `apiURL` is `API_URL`. */
export function constantCase(key: Key): string {
  // Every load asks this of the tool's name, and the patterns for all of Unicode are slow to compile.
  if (/^[a-z\d]+(-[a-z\d]+)*$/.test(String(key)))
    return String(key).replaceAll('-', '_').toUpperCase();
  return (splitWords(key, '_').match(/[\p{L}\p{M}\d]+/gu) ?? []).join('_').toUpperCase();
}

/** For a camelCase key alone; any other stays as it is. */
export function kebabCase(key: Key): string {
  return /^\p{Ll}[\p{L}\d]*$/u.test(String(key)) ? splitWords(key, '-').toLowerCase() : String(key);
}

export function camelCase(key: string): string {
  return /^[\p{Ll}\d]+(-[\p{Ll}\d]+)+$/u.test(key)
    ? key.replace(/-(.)/gu, (_, first: string) => first.toUpperCase())
    : key;
}

/** Sorted by name, with 2 before 10, in the same way under every locale. */
export function inNaturalOrder<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({
      item,
      name: nameOf(item).replace(/\d+/g, (digits) => digits.padStart(16, '0')),
    }))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map(({ item }) => item);
}
