// What can be told of a module without running it.
import { Module } from 'node:module';
import { basename, dirname } from 'node:path';
import { cachedOnDisk, foldersUp, orNothing, type Disk } from '@presetkit/disk';
import { fitsInHeap } from '@presetkit/formats';
import type * as Lexer from 'es-module-lexer/minimal';
import { quietly } from '../host/quiet';
import { stripsTypes } from '../host/runtime';
import { eraseTypes } from './erase-types';

export type Format = 'module' | 'commonjs' | 'json';

export interface WrittenImport {
  /** Absent if it is computed. */
  specifier: string | undefined;
  isDynamic: boolean;
  /** The statement up to its specifier. */
  clause: string;
}

export interface Syntax {
  format: Format;
  imports: WrittenImport[];
  /** For TypeScript that Node can run: its text with spaces in place of the types. */
  stripped?: string;
  /** Node would refuse it for its syntax, or could not tell that in time. */
  isRefused?: boolean;
}

const IMPORT_META = -2;
/** Raise it when `Syntax` or `eraseTypes` changes, so that nothing cached by the old one is used. */
const FORMAT = 2;

function lex(code: string): { imports: WrittenImport[]; isModule: boolean } {
  const { parse } = require('es-module-lexer/minimal') as typeof Lexer;
  const [found, exports] = parse(code);
  const imports = found
    .filter(({ d }) => d !== IMPORT_META)
    .map(({ n, d, ss, s }) => ({ specifier: n, isDynamic: d >= 0, clause: code.slice(ss, s) }));
  const hasExports = exports.length > 0 || /^\s*export\s*\{\s*\}/m.test(code);
  return { imports, isModule: hasExports || found.some(({ d }) => d < 0) };
}

/** The format that a file's extension or its package.json gives it, if either does. */
export function declaredFormat(file: string, extension: string, disk: Disk): Format | undefined {
  if (extension === '.json') return 'json';
  if (/^\.[cm]/.test(extension)) return extension[1] === 'm' ? 'module' : 'commonjs';
  for (const folder of foldersUp(dirname(file))) {
    const manifest = basename(folder) === 'node_modules' ? {} : disk.manifest(folder);
    if (manifest) return [manifest.type].find((type) => type === 'module' || type === 'commonjs');
  }
  return undefined;
}

const refusedAs = (format: Format = 'commonjs'): Syntax => ({
  format,
  imports: [],
  isRefused: true,
});

function syntaxOfScript(code: string, declared: Format | undefined): Syntax {
  // Most presets are plain data, for which the lexer need not be loaded.
  const mayMatter = declared === 'module' ? /\b(import|from)\b/ : /\b(import|export)\b/;
  try {
    const { imports, isModule } = mayMatter.test(code)
      ? lex(code)
      : { imports: [], isModule: false };
    const format = declared ?? (isModule ? 'module' : 'commonjs');
    return { format, imports, isRefused: isModule && format === 'commonjs' };
  } catch {
    // The compiler will say what is wrong, and where.
    return refusedAs(declared);
  }
}

function syntaxOfTypeScript(text: string, declared: Format | undefined): Syntax {
  const { stripTypeScriptTypes } = Module as unknown as {
    stripTypeScriptTypes(code: string): string;
  };
  const stripped = orNothing(() => eraseTypes(text) ?? quietly(() => stripTypeScriptTypes(text)));
  if (stripped === undefined) return refusedAs(declared);
  return { ...syntaxOfScript(stripped, declared), stripped };
}

export function syntaxOf(text: string, file: string, extension: string, declared?: Format): Syntax {
  if (declared === 'json') return { format: declared, imports: [] };
  if (extension.endsWith('x')) return refusedAs(declared);
  if (!extension.endsWith('ts')) return syntaxOfScript(text, declared);
  // Stripping takes seconds for a text that is then too large to be run.
  if (!stripsTypes || !fitsInHeap(text, 'code', 'code')) return refusedAs(declared);
  // Loading a parser takes longer than most runs, so what it gives is kept on disk.
  const input = `${FORMAT} ${process.version} ${declared}\n${text}`;
  const json = cachedOnDisk(`stripped ${file}`, input, () =>
    JSON.stringify(syntaxOfTypeScript(text, declared)),
  );
  return JSON.parse(json) as Syntax;
}
