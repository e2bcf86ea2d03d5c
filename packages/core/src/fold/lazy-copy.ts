import { keysOf, ownValue, type Fields, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { Values } from '../model/values';

/** Behaves as a deep copy of `read()`, but copies each part only when it is used. */
export function lazyCopy(read: () => unknown, frozen: boolean, values: Values): unknown {
  const value = read();
  if (!values.isPlain(value) && !values.isList(value)) return value;
  const target = (Array.isArray(value) ? [] : {}) as Fields;
  const children = new Map<string | symbol, unknown>();
  const child = (key: string | symbol): unknown =>
    remember(children, key, () => lazyCopy(() => ownValue(read(), key), frozen, values));

  let isFilled = false;
  const filled = (): Plain => {
    if (isFilled) return target;
    isFilled = true;
    for (const key of keysOf(read() as Plain)) target[key] = child(key);
    return frozen ? Object.freeze(target) : target;
  };
  return new Proxy(target, {
    get(_, key) {
      if (isFilled || Array.isArray(target)) return Reflect.get(filled(), key) as unknown;
      const isOwn = Object.hasOwn(read() as Plain, key);
      return isOwn ? child(key) : (Reflect.get(target, key) as unknown);
    },
    set: (_, key, given) => Reflect.set(filled(), key, given),
    has: (_, key) => Reflect.has(filled(), key),
    ownKeys: () => Reflect.ownKeys(filled()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(filled(), key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(filled(), key),
    isExtensible: () => Reflect.isExtensible(filled()),
    preventExtensions: () => Reflect.preventExtensions(filled()),
  });
}
