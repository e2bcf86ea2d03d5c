// From what a module threw to an error that says where.
import { describeThrown, displayFile, PresetkitError } from '@presetkit/errors';
import { parseJson } from '@presetkit/formats';
import { lineInStack } from '@presetkit/task';
import { transform } from './compile/transform';
import type { Module } from './graph/module';
import type { Tsconfigs } from './resolve/tsconfig';
import { asCommonJs } from './run/evaluate';

/** Node does not always say which file has a syntax error, but our parsers do. */
function syntaxErrorIn(modules: Module[], tsconfigs: Tsconfigs): PresetkitError | undefined {
  for (const module of modules) {
    const { file, text, extension, state } = module;
    if (state === 'done') continue;
    try {
      if (extension === '.json') parseJson(text, file);
      else if (!asCommonJs(module)) transform(text, file, extension, tsconfigs);
    } catch (error) {
      // That the compiler is missing says nothing about this file's syntax.
      if (error instanceof PresetkitError && error.code !== 'LOAD_FAILED') return error;
    }
  }
  return undefined;
}

/** The line of a module's import that was not found, or that threw. A stack has no frame for it. */
function lineOfFailedImport({ links, text }: Module): number | undefined {
  const failed = [...links.values()]
    .reverse()
    .find(({ isLoaded, target, module }) => isLoaded && (!target || module?.state === 'failed'));
  const quoted = failed ? [`'${failed.specifier}'`, `"${failed.specifier}"`] : [];
  const lines = text
    .split('\n')
    .flatMap((line, index) => (quoted.some((one) => line.includes(one)) ? index + 1 : []));
  return lines.length === 1 ? lines[0] : undefined;
}

/** `modules` are that of `file`, and the own ones that it has reached. The error names files from `cwd`. */
export function loadFailure(
  thrown: unknown,
  file: string,
  modules: Module[],
  tsconfigs: Tsconfigs,
  cwd: string,
): PresetkitError {
  const { name, code, requireStack } = (thrown ?? {}) as Partial<NodeJS.ErrnoException> & {
    requireStack?: string[];
  };
  const known = name === 'SyntaxError' ? syntaxErrorIn(modules, tsconfigs) : thrown;
  if (known instanceof PresetkitError) return known.with({ file });

  const isMissing = /MODULE_NOT_FOUND$/.test(String(code));
  const [reason = ''] = isMissing ? describeThrown(thrown).split('\n') : [describeThrown(thrown)];
  const [entry, ...helpers] = modules;
  const [requirer = file] = requireStack ?? [];
  const notes = requirer === file ? [] : [`required by ${displayFile(requirer, cwd)}`];
  const thrower = isMissing
    ? undefined
    : helpers.filter((one) => lineInStack(thrown, one.file).line).at(-1);
  if (thrower)
    notes.push(
      `thrown in ${displayFile(thrower.file, cwd)}:${lineInStack(thrown, thrower.file).line}`,
    );
  for (const [path, why] of isMissing ? tsconfigs.faults : [])
    notes.push(`the paths of ${displayFile(path, cwd)} were not read: ${why}`);
  return new PresetkitError('LOAD_FAILED', `Cannot load ${displayFile(file, cwd)}: ${reason}`, {
    file,
    line: lineInStack(thrown, file).line ?? (entry && lineOfFailedImport(entry)),
    notes,
    hint: isMissing ? 'The file itself was found. Install or correct what it imports.' : undefined,
    cause: thrown,
  });
}
