import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PresetContext } from '@presetkit/core';

interface Manifest {
  dependencies?: object;
  devDependencies?: object;
  postcss?: unknown;
  browserslist?: unknown;
}

/** A preset that is called as a plain function has no context. */
export function projectOf(context: PresetContext | undefined): string {
  return context?.project ?? process.cwd();
}

/** A folder and those above it, up to the root of its repository, which a monorepo's apps share. */
function foldersUp(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

function manifestIn(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))) as Manifest;
  } catch {
    // The bundler reports a broken one.
    return {};
  }
}

function hasFile(folder: string, pattern: RegExp): boolean {
  try {
    return readdirSync(folder).some((name) => pattern.test(name));
  } catch {
    return false;
  }
}

/** Whether a package.json lists the package. One that is merely installed may be some library's. */
export function dependsOn(project: string, name: string): boolean {
  return foldersUp(project)
    .map(manifestIn)
    .some(({ dependencies, devDependencies }) => name in { ...dependencies, ...devDependencies });
}

/** The places are those that postcss-loader reads. */
export function hasPostcssConfig(project: string): boolean {
  return foldersUp(project).some(
    (folder) =>
      manifestIn(folder).postcss !== undefined ||
      hasFile(folder, /^(postcss\.config\.[cm]?[jt]s|\.postcssrc(\.(json|ya?ml|[cm]?[jt]s))?)$/) ||
      hasFile(join(folder, '.config'), /^postcssrc(\.(json|ya?ml|[cm]?[jt]s))?$/),
  );
}

export function hasBrowserslistConfig(project: string): boolean {
  return foldersUp(project).some(
    (folder) =>
      manifestIn(folder).browserslist !== undefined ||
      hasFile(folder, /^(\.browserslistrc|browserslist)$/),
  );
}
