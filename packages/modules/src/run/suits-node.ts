// Whether Node would run a module as presetkit must. What Node refuses while it links needs no
// test here, since then nothing has run, and the evaluator can take over.
import { dirname } from 'node:path';
import { isInstalled } from '@presetkit/disk';
import { transform } from '../compile/transform';
import type { ModuleGraph } from '../graph/graph';
import type { Module } from '../graph/module';
import { isSandboxed, requiresInTypeScript } from '../host/runtime';

/** A word that may be a use of CommonJS. Whether it is one is left to the compiler. */
const COMMONJS_WORD =
  /(?<![\w$.'"/-])(require|module|exports|__dirname|__filename)\b(?!\s*:|['"/-])/;
const COMMENT_LINES = /^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm;

/** `hasTypes` says whether it is in one graph with TypeScript, which may use `require` and `__dirname` anywhere. */
export function suitsNode(module: Module, hasTypes: boolean, graph: ModuleGraph): boolean {
  const { file, text, extension, syntax, isTypeScript, isNamespace, runBy } = module;
  const { finder, skipped, tsconfigs } = graph.resolver;
  if (runBy) return runBy === 'node' && (isNamespace || syntax.format !== 'module');
  if (syntax.isRefused || skipped.some((name) => text.includes(name))) return false;
  if (finder.blocksNode(dirname(file))) return false;
  // Jest can neither run a module again nor say what it required.
  if (isSandboxed)
    return (
      !isNamespace &&
      !isTypeScript &&
      module.version === 0 &&
      !module.mayRequire &&
      syntax.imports.length === 0
    );
  if (!isNamespace && isTypeScript && module.mayRequire && !requiresInTypeScript) return false;
  if (!isNamespace) return !isTypeScript || (!isInstalled(file) && syntax.imports.length === 0);
  // Own TypeScript without a module could not be read, and the evaluator will say why.
  for (const { target, module: imported } of module.links.values())
    if (!imported && target?.isOwn && /\.[cm]?ts$/.test(target.url)) return false;
  if (!hasTypes) return true;

  const code = (syntax.stripped ?? text).replace(COMMENT_LINES, '');
  if (COMMONJS_WORD.test(code) && transform(text, file, extension, tsconfigs).usesCommonJs)
    return false;
  // TypeScript may read any property of a CommonJS module's namespace, where Node has only some.
  const mayReadMore = syntax.imports.some(({ specifier, isDynamic, clause }) => {
    if (specifier === undefined) return true;
    const format =
      isDynamic || clause.includes('*') ? graph.formatOfImport(module, specifier) : undefined;
    return format === 'commonjs' || (format === 'json' && isDynamic);
  });
  return !isTypeScript || !(mayReadMore || /\bimport\.meta\.env\b/.test(code));
}
