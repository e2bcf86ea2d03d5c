import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asyncInSync, type Task } from '@presetkit/task';
import type * as Host from './host';

/**
 * Whether the host could not read the module's syntax: Jest cannot require an ES module, and Node
 * no TypeScript. A real syntax error lands here too, and is then reported with its position.
 */
function isBeyondHost({ code, name, message }: NodeJS.ErrnoException): boolean {
  // Node's require() of an ES module goes past Yarn PnP, and so finds none of its imports.
  if (process.versions.pnp && code === 'ERR_MODULE_NOT_FOUND') return true;
  if (
    code &&
    /^ERR_(REQUIRE_ESM|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_\w*(TYPE_STRIPPING|TYPESCRIPT_SYNTAX))$/.test(
      code,
    )
  )
    return true;
  return (
    name === 'SyntaxError' &&
    !/provide an export|Named export|valid JSON|in JSON|JSON input/.test(message)
  );
}

/** Loads a module as any `require` in the process would. Gives `undefined` if the host cannot. */
export function* loadNatively(file: string, sync: boolean): Task<{ exports: unknown } | undefined> {
  try {
    // From the folder: under Jest, a module that is its own parent makes an error loop for ever.
    return { exports: createRequire(dirname(file) + sep)(file) };
  } catch (thrown) {
    const error = (thrown ?? {}) as NodeJS.ErrnoException;
    if (isBeyondHost(error)) return undefined;
    if (error.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw thrown;
  }
  if (sync)
    throw asyncInSync('The module, or one that it imports, has a top-level await', { file });
  return {
    exports: yield (require('./host') as typeof Host).importModule(pathToFileURL(file).href),
  };
}

/** The files that Node saw a CommonJS module require. */
export function requiredBy(file: string): string[] {
  return createRequire(file).cache[file]?.children?.map((child) => child.filename) ?? [];
}
