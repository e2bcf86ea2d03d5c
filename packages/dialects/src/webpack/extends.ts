import { extname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LifecycleContext, ResolveContext } from '@presetkit/core';
import { PresetkitError } from '@presetkit/errors';
import { stringsOf } from '../values';

export const RSPACK_ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs'];

const pathOf = (id: string): string => (id.startsWith('file://') ? fileURLToPath(id) : id);

function notFound(id: string, hint: string): never {
  throw new PresetkitError('PRESET_NOT_FOUND', `Cannot find preset "${id}"`, { hint });
}

/** Every id is a path from the working folder, whichever file has it. */
export function findForWebpack({ id, cwd, find }: ResolveContext): string {
  return (
    find(resolve(cwd, pathOf(id))) ??
    notFound(
      id,
      'webpack-cli reads it as a path from the working folder. For a package, or a path from this file, use require.resolve().',
    )
  );
}

/** A path starts from the file that has it. A package may also be one of the working folder. */
export function findForRspack({ id, cwd, dirname, find }: ResolveContext): string {
  const written = pathOf(id);
  if (!written.startsWith('.') && !isAbsolute(written))
    return find(id) ?? find(id, cwd) ?? notFound(id, 'If the name is right, install the package.');
  const path = resolve(dirname, written);
  const paths = extname(path) ? [path] : RSPACK_ENDINGS.map((ending) => path + ending);
  return (
    paths.map((one) => find(one)).find(Boolean) ??
    notFound(id, 'Rspack reads it as a path from the file that has it.')
  );
}

/** For Rspack the first base is the strongest, and a base counts each time that it is listed. */
export function entriesForRspack({ value, key, source, via }: LifecycleContext): unknown[] {
  if (via.includes(source)) throw new Error(`it extends itself: ${[...via, source].join(' → ')}`);
  // An instance name that no other entry has keeps the engine from applying a file only once.
  return stringsOf(value, key)
    .map((id, index) => [id, null, JSON.stringify([via, source, index])])
    .reverse();
}
