import { types } from 'node:util';
import { isPlain } from '@presetkit/merge-deep';

/** What is kept by reference may be a whole library, so it is opened only this far. */
const DEEPEST_IN_INSTANCE = 8;

/** An object that is one text to whoever prints it. */
function textOf(value: object): string | undefined {
  if (Buffer.isBuffer(value)) return value.toString();
  const isText =
    types.isRegExp(value) ||
    types.isStringObject(value) ||
    /^\[object URL(SearchParams)?\]$/.test(Object.prototype.toString.call(value));
  return isText ? (value as URL).toString() : undefined;
}

/** Of a URL that was changed, a URL if it still is one. */
function withText(original: object, text: string): unknown {
  return 'href' in original && URL.canParse(text) ? new URL(text) : text;
}

/**
 * A value with each of its texts changed, also those inside instances. What has no change is
 * the same object as before, and an instance that has one is a copy of its class.
 */
export function mapStrings(
  root: unknown,
  change: (text: string, key?: string) => string,
  changeKey: (key: string) => string = (key) => key,
): unknown {
  const seen = new Map<object, unknown>();

  function visit(value: unknown, left: number, key?: string): unknown {
    if (typeof value === 'string') return change(value, key);
    if (typeof value !== 'object' || value === null || left === 0) return value;
    if (seen.has(value)) return seen.get(value);
    seen.set(value, value);
    const copy = inside(value, left, key);
    seen.set(value, copy);
    return copy;
  }

  function inside(value: object, left: number, key?: string): unknown {
    const text = textOf(value);
    if (text !== undefined)
      return change(text, key) === text ? value : withText(value, change(text, key));
    if (ArrayBuffer.isView(value)) return value;
    const isData = Array.isArray(value) || isPlain(value);
    const below = isData ? left - 1 : Math.min(left - 1, DEEPEST_IN_INSTANCE);
    if (Array.isArray(value) || types.isMap(value) || types.isSet(value)) {
      const items = Array.from(value as Iterable<unknown>);
      const copies = items.map((item) => visit(item, below, key));
      if (copies.every((copy, index) => Object.is(copy, items[index]))) return value;
      if (types.isMap(value)) return new Map(copies as [unknown, unknown][]);
      return types.isSet(value) ? new Set(copies) : copies;
    }
    let isChanged = false;
    // Descriptors, since a getter is a user's code.
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).map(([name, field]) => {
      const [newName, inner] = [changeKey(name), visit(field.value, below, name)];
      isChanged ||= newName !== name || !Object.is(inner, field.value);
      return [newName, 'value' in field ? { ...field, value: inner } : field] as const;
    });
    return isChanged
      ? Object.create(Object.getPrototypeOf(value) as object | null, Object.fromEntries(fields))
      : value;
  }

  return visit(root, Infinity);
}

/** Every text in a secret value. A number counts only if it is the value, or is in plain data. */
export function textsIn(value: unknown): string[] {
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(textsIn);
  const texts: string[] = [];
  mapStrings(value, (text) => (texts.push(text), text));
  return texts;
}
