// What `import` and `require` give for a module, where Node is not the one that links it.
import { Module } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { remember } from '@presetkit/task';
import type * as CjsLexer from 'cjs-module-lexer';
import type { Namespace } from '../host/esm';
import { namesModuleExports } from '../host/runtime';
import type { ImportResolver } from '../resolve/imports';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value;

export const isMarked = (exports: unknown): exports is Namespace =>
  isObject(exports) && exports.__esModule === true;

/** A live view, which lists its `keys` in order as a real namespace does. `holderOf` gives the object that has a key's value. */
export function createNamespace(
  keys: () => string[],
  holderOf: (key: string) => Namespace | undefined,
): Namespace {
  const target = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as Namespace;
  const get = (key: string | symbol): unknown =>
    typeof key === 'string' ? holderOf(key)?.[key] : Reflect.get(target, key);
  return new Proxy(target, {
    get: (_, key) => get(key),
    has: (_, key) => (typeof key === 'string' ? holderOf(key) !== undefined : key in target),
    ownKeys: () => [...new Set(keys().sort()), Symbol.toStringTag],
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === 'string' && keys().includes(key)
        ? { value: get(key), enumerable: true, writable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}

/** The names that Node's own lexer finds in a CommonJS file, and in those that it passes on. */
function detectedNames(start: string, resolver: ImportResolver): string[] {
  const { parse } = require('cjs-module-lexer') as typeof CjsLexer;
  const [files, names] = [new Set([start]), [] as string[]];
  for (const file of files) {
    try {
      const { exports, reexports } = parse(resolver.finder.disk.text(file, Infinity).text);
      names.push(...exports);
      for (const id of reexports) files.add(resolver.finder.requireIn(dirname(file)).resolve(id));
    } catch {
      // Node finds no names there either.
    }
  }
  return names;
}

/**
 * What `import` gives for `module.exports`. It lists what Node would, but any other property can be
 * read too. With `isTyped` it is as in Node 24, except that the `__esModule` mark is honoured.
 */
export function commonJsNamespace(
  exports: unknown,
  file: string,
  isTyped: boolean,
  resolver: ImportResolver,
): Namespace {
  const holderOf = (key: string): Namespace | undefined =>
    key !== 'then' && isObject(exports) && key in exports ? exports : undefined;
  if (isTyped && isMarked(exports) && 'default' in exports)
    return createNamespace(() => Object.keys(exports), holderOf);
  const whole = {
    default: exports,
    ...((isTyped || namesModuleExports) && { 'module.exports': exports }),
  };
  let names: string[] | undefined;
  return createNamespace(
    () => [...(names ??= detectedNames(file, resolver)), ...Object.keys(whole)],
    (key) => (Object.hasOwn(whole, key) ? whole : holderOf(key)),
  );
}

/** Node gives JSON only as the default export, and only to an import with attributes. Any other has its keys too. */
export function jsonNamespace(value: unknown, hasAttributes: boolean): Namespace {
  const fields = { ...(!hasAttributes && isObject(value) && value), default: value };
  const all = { ...(isObject(value) && value), default: value };
  return createNamespace(
    () => Object.keys(fields),
    (key) => (Object.hasOwn(all, key) ? all : undefined),
  );
}

const required = new WeakMap<Namespace, unknown>();

/** What `require` gives for an ES module. */
export function asRequired(namespace: Namespace): unknown {
  if ('module.exports' in namespace) return namespace['module.exports'];
  if (!('default' in namespace) || '__esModule' in namespace) return namespace;
  return remember(required, namespace, () =>
    createNamespace(
      () => [...Object.keys(namespace), '__esModule'],
      (key) =>
        key === '__esModule' ? { __esModule: true } : key in namespace ? namespace : undefined,
    ),
  );
}

/** `node:module` for one file under Jest, where no hook can see what a `require` from `createRequire` loads. */
export function withCreateRequire(builtin: unknown, file: string, require: unknown): unknown {
  const createRequire = (from: string | URL): unknown =>
    [file, pathToFileURL(file).href].includes(String(from)) ? require : Module.createRequire(from);
  return new Proxy(builtin as object, {
    get: (target, key) =>
      key === 'createRequire' ? createRequire : (Reflect.get(target, key) as unknown),
  });
}
