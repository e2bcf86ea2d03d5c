/** An object's key, or a list's index. */
export type Key = string | number;

/** The way to a value: `'a.b'`, `'list[0]'`, `'a["x.y"]'`, or the keys as a list. */
export type KeyPath = string | readonly Key[];

const BARE_KEY = /^[^.[\]"\s]+$/;
const SEGMENT = /\[(\d+)\]|\[("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|\[?[^.[]+|\[/gu;

/** Writes a key path as a person would; `parsePath` reads it back. */
export function formatPath(path: readonly Key[]): string {
  let text = '';
  for (const key of path) {
    if (typeof key === 'number') text += `[${key}]`;
    else if (BARE_KEY.test(key)) text += text ? `.${key}` : key;
    else text += `[${JSON.stringify(key).replace(/\p{Cc}/gu, escapeControl)}]`;
  }
  return text;
}

/** Splits a key path into its keys. */
export function parsePath(path: KeyPath): Key[] {
  if (typeof path !== 'string') return [...path];
  return Array.from(path.matchAll(SEGMENT), ([whole, index, quoted]) => {
    if (index !== undefined) return Number(index);
    return quoted === undefined ? whole : (JSON.parse(quoted) as string);
  });
}

export function escapeControl(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
