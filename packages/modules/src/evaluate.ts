import { dirname } from 'node:path';
import { pathToFileURL, type URL } from 'node:url';
import { types } from 'node:util';
import { extensionOf } from '@presetkit/formats';
import { asyncInSync } from '@presetkit/task';
import type * as Host from './host';
import { namedImportCheck } from './named-imports';
import { isTypeScript, transform } from './transform';

export interface Imported {
  file: string;
  exports: unknown;
  /** It imports its importer in turn, and may not have all its exports yet. */
  isRunning: boolean;
}

/** How a module that is being run reaches others. */
export interface Linker {
  require: NodeJS.Require;
  importSync(specifier: string): Imported;
  importAsync(specifier: string): Promise<Imported>;
  resolve(specifier: string): URL;
}

type Body = (...args: unknown[]) => Promise<void> | undefined;

const PARAMETERS =
  'exports,require,module,__filename,__dirname,jitiImport,jitiImportSync,jitiESMResolve';
const esModules = new WeakSet<object>();

function compile(code: string, file: string, isAsync: boolean): Body | undefined {
  const body = `(${isAsync ? 'async ' : ''}function(${PARAMETERS}){${code}\n})\n//# sourceURL=${pathToFileURL(file).href}`;
  try {
    return (require('./host') as typeof Host).evalGlobally(body) as Body;
  } catch (error) {
    if (isAsync || (error as Error).name !== 'SyntaxError') throw error;
    return undefined;
  }
}

/** Runs a module's text. Unless `sync`, it may give a promise that settles when the module has run. */
export function evaluate(
  text: string,
  file: string,
  module: { exports: unknown },
  linker: Linker,
  sync: boolean,
): Promise<void> | undefined {
  const source = text.replace(/^#!/, '//');
  const mayBePlain =
    !isTypeScript(file) && extensionOf(file) !== '.mjs' && !/\bimport\s*\(/.test(source);
  let body = mayBePlain ? compile(source, file, false) : undefined;
  let checkNames: ReturnType<typeof namedImportCheck> | undefined;
  if (!body) {
    const code = transform(source, file);
    checkNames = namedImportCheck(code, file);
    if (/^\s*(export\s|import[\s{*'"])/m.test(source) && !isTypeScript(file))
      esModules.add(module.exports as object);
    body = compile(
      sync ? code.replaceAll('await jitiImport(', 'jitiImportSync(') : code,
      file,
      !sync,
    );
    // What compiles only as an async function has a top-level await.
    if (!body && compile(code, file, true))
      throw asyncInSync('The module has a top-level await', { file });
  }
  const { exports } = module;
  const resolve = (specifier: string): string => linker.resolve(specifier).href;
  const link = (id: string, imported: Imported): unknown => {
    if (!imported.isRunning) checkNames?.(id, imported.exports);
    return namespaceOf(imported.exports, file, imported.file);
  };
  const done = body?.call(
    exports,
    exports,
    linker.require,
    module,
    file,
    dirname(file),
    async (id: string) => link(id, await linker.importAsync(id)),
    (id: string) => link(id, linker.importSync(id)),
    resolve,
  );
  return types.isPromise(done) ? done : undefined;
}

/**
 * What `import` gives for a module's exports. For CommonJS the default export is all of them; only
 * TypeScript, as when it is compiled, also honours the `__esModule` mark.
 */
function namespaceOf(exports: unknown, importer: string, imported: string): unknown {
  const isObject =
    (typeof exports === 'object' && exports !== null) || typeof exports === 'function';
  if (!isObject) return { default: exports };
  const isMarked = (exports as { __esModule?: unknown }).__esModule === true;
  const honoursMark = isTypeScript(importer) || isTypeScript(imported);
  if (
    types.isModuleNamespaceObject(exports) ||
    (isMarked && (honoursMark || esModules.has(exports)))
  )
    return exports;
  const named = Object.keys(exports).map((key) => [
    key,
    { enumerable: true, get: () => Reflect.get(exports, key) as unknown },
  ]);
  return Object.create(types.isPromise(exports) ? null : exports, {
    ...(Object.fromEntries(named) as PropertyDescriptorMap),
    default: { enumerable: true, value: exports },
    __esModule: { value: true },
  }) as unknown;
}
