import { cachedOnDisk } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { conflictError, extensionOf } from '@presetkit/formats';
import type { createJiti } from 'jiti';

/** Raise it when `compile` changes, so that no cached output of the old one is used. */
const FORMAT = 1;
const FAILED = 'exports.__JITI_ERROR__ = ';
let jiti: ReturnType<typeof createJiti> | undefined;

export function isTypeScript(file: string): boolean {
  return extensionOf(file).endsWith('ts');
}

function compile(source: string, file: string): string {
  // Its own caches stay off: they would write beside the project, or to the shared temp folder.
  jiti ??= (require('jiti') as { createJiti: typeof createJiti }).createJiti(file, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    sourceMaps: false,
    debug: false,
  });
  const code = jiti.transform({
    source,
    filename: file,
    ts: isTypeScript(file),
    async: true,
    retainLines: true,
  });
  if (!code.startsWith(FAILED)) return code;
  const { message, line, column } = JSON.parse(code.slice(FAILED.length)) as {
    message: string;
    line: number;
    column: number;
  };
  const place = line > 0 ? { line, column: column + 1 } : {};
  const reason = message.replace(/\n[^]*/, '').trim();
  throw (
    conflictError(source, file) ??
    new PresetkitError('PARSE_FAILED', `Syntax error: ${reason}`, { file, ...place })
  );
}

/**
 * Turns TypeScript or an ES module into the body of a function, on the same lines. Imports become
 * `await jitiImport(id)`; that is why jiti's version is pinned.
 */
export function transform(source: string, file: string): string {
  const { version } = require('jiti/package.json') as { version: string };
  return cachedOnDisk('module', file, `${FORMAT} ${version} ${file}\n${source}`, () =>
    compile(source, file),
  );
}
