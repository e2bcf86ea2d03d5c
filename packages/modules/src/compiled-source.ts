import type * as Parser from '@babel/parser';
import { Disk } from '@presetkit/disk';
import { remember } from '@presetkit/task';
import { transform } from './compile/transform';
import { latest } from './graph/graph';
import { closureOf, type Module } from './graph/module';
import { Tsconfigs } from './resolve/tsconfig';

interface Node {
  type: string;
  start: number;
  end: number;
  static?: boolean;
}

const FUNCTION =
  /^(\w*Function(Declaration|Expression)|Class(Declaration|Expression|(Private)?Method)|ObjectMethod)$/;

/** The functions and classes in a tree, each before those inside it. */
function functionsIn(node: unknown): Node[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap(functionsIn);
  return FUNCTION.test(String((node as Node).type)) ? [node as Node, ...inner] : inner;
}

/**
 * What `toString` gives for a node. That leaves out a method's `static`, and what is stripped before its name or
 * at an arrow's end, where Node may have put a semicolon.
 */
const sourceOf = (code: string, start: number, end: number): string =>
  code
    .slice(start, end)
    .trimEnd()
    .replace(/^\s*(static\s+(?!\())?|;$/g, '')
    .trimEnd();

const byModule = new WeakMap<Module, Map<string, string>>();

/** The text of each of a module's functions as jiti compiles it, by its text as Node runs it. */
function compiledFunctions({ text, file, extension, syntax }: Module): Map<string, string> {
  const { code, functions } = transform(text, file, extension, new Tsconfigs(new Disk()));
  const { parse } = require('@babel/parser') as typeof Parser;
  const whole = `async function* body() {${code}\n}`;
  const [, ...compiled] = functionsIn(parse(whole).program).sort((a, b) => a.start - b.start);
  const pairs = compiled.flatMap(({ start, end }, index) => {
    const written = functions[index];
    return written
      ? [[sourceOf(syntax.stripped ?? text, ...written), sourceOf(whole, start, end)] as const]
      : [];
  });
  return new Map(pairs.reverse());
}

/** Where Node cannot strip types, jiti compiles TypeScript, and each module with `import` that leads to some. */
function isCompiledElsewhere(module: Module): boolean {
  const { runBy, isNamespace, isTypeScript, syntax } = module;
  const isCandidate =
    runBy === 'node' && (isNamespace || isTypeScript || syntax.imports.length > 0);
  return isCandidate && [...closureOf([module])].some((one) => one.isTypeScript);
}

/**
 * A function's source as jiti compiles it, if it is from TypeScript that Node has run itself. So
 * a digest of it is the same on every version of Node.
 */
export function compiledSourceOf(source: string): string | undefined {
  for (const module of latest.values()) {
    if (!(module.syntax.stripped ?? module.text).includes(source) || !isCompiledElsewhere(module))
      continue;
    const compiled = remember(byModule, module, () => compiledFunctions(module)).get(source);
    if (compiled !== undefined) return compiled;
  }
  return undefined;
}
