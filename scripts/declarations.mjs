// tsc declares every source file, but users' compilers read only what an entry leads to.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { filesIn } from './repository.mjs';

/**
 * @param {string} file
 * @returns {string[]} the declarations that it imports or refers to by path
 */
function importsOf(file) {
  const { importedFiles, referencedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const imported = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
  return [...imported, ...referencedFiles].map(({ fileName }) => {
    const path = join(dirname(file), fileName);
    const found = ['.d.ts', '/index.d.ts'].map((end) => join(path + end)).find(existsSync);
    return found ?? path;
  });
}

/**
 * Removes the declarations that no entry of a package leads to.
 * @param {string} folder where its package.json is
 */
export function pruneDeclarations(folder) {
  /** @type {{ exports: Record<string, string | { types: string }> }} */
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const reached = new Set(
    Object.values(exports).flatMap((one) =>
      typeof one === 'string' ? [] : join(folder, one.types),
    ),
  );
  for (const file of reached) for (const next of importsOf(file)) reached.add(next);

  const dist = join(folder, 'dist');
  for (const file of filesIn(dist)) {
    if (!file.endsWith('.d.ts') || reached.has(file)) continue;
    rmSync(file);
    for (let left = dirname(file); readdirSync(left).length === 0; left = dirname(left))
      rmdirSync(left);
  }
}
