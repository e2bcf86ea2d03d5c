import { cachedOnDisk } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { checkMemory, conflictError } from '@presetkit/formats';
import type { createJiti, TransformOptions } from 'jiti';
import type { Tsconfigs } from '../resolve/tsconfig';
import { evaluatorPlugin, type Outline } from './babel-plugin';
import { compilerVersion, withoutCompiler } from './compiler';

/** Raise it when `compile` or the plugin changes, so that no cached output of the old one is used. */
const FORMAT = 2;
const FAILED = 'exports.__JITI_ERROR__ = ';
let jiti: ReturnType<typeof createJiti> | undefined;

export interface Compiled extends Outline {
  /** The body of a generator, on the lines of the source. */
  code: string;
}

function compile(
  source: string,
  file: string,
  ts: boolean,
  jsx: TransformOptions['jsx'],
): Compiled {
  checkMemory({ text: source, file }, 'compiling', 'code');
  // Its own caches stay off: they would write beside the project, or to the shared temp folder.
  jiti ??= (require('jiti') as { createJiti: typeof createJiti }).createJiti(file, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    sourceMaps: false,
    debug: false,
  });
  const flags = { isModule: false, hasTopLevelAwait: false, usesCommonJs: false };
  const outline: Outline = {
    ...flags,
    imports: [],
    names: [],
    stars: [],
    attributed: [],
    functions: [],
  };
  const babel = { plugins: [evaluatorPlugin(outline, ts)] };
  const { warn } = console;
  // Babel warns plugin authors of a name that is exported but not declared. Running it gives the real error.
  console.warn = () => {};
  let code: string;
  try {
    code = jiti.transform({
      source,
      filename: file,
      ts,
      jsx,
      async: true,
      retainLines: true,
      babel,
    });
  } finally {
    console.warn = warn;
  }
  if (!code.startsWith(FAILED)) return { ...outline, code };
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

function jsxOf(file: string, tsconfigs: Tsconfigs): TransformOptions['jsx'] {
  const {
    jsx = 'react',
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
  } = tsconfigs.optionsOf(file);
  return jsx === 'react'
    ? { runtime: 'classic', pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
    : { runtime: 'automatic', importSource: jsxImportSource };
}

/**
 * Compiles TypeScript, JSX or an ES module for the evaluator. That relies on the names in jiti's output, so jiti's
 * version is pinned. `refusal` is what Node had against the module, and is told if there is no compiler.
 */
export function transform(
  text: string,
  file: string,
  extension: string,
  tsconfigs: Tsconfigs,
  refusal?: unknown,
): Compiled {
  const version = compilerVersion();
  if (!version) throw withoutCompiler(text, file, extension, refusal);
  const source = text.replace(/^#!/, '//');
  const jsx = extension.endsWith('x') && jsxOf(file, tsconfigs);
  const input = `${JSON.stringify([FORMAT, version, file, extension, jsx])}\n${source}`;
  const json = cachedOnDisk(file, input, () =>
    JSON.stringify(compile(source, file, extension.includes('ts'), jsx)),
  );
  return JSON.parse(json) as Compiled;
}
