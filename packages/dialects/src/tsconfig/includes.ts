import { withSlashes, type Fields } from '../values';

export interface Tsconfig extends Fields {
  /** As written, with absolute paths. `pathsBasePath` is the folder of the file that set `paths`. */
  compilerOptions?: Fields;
  files?: string[];
  include?: string[];
  exclude?: string[];
}

const NO_PACKAGES = '(?!(?:node_modules|bower_components|jspm_packages)/)';

/** One part of a path, with its slash. A wildcard of `include` passes over packages and hidden names. */
function sourceOf(part: string, isInclude: boolean): string {
  const isWild = /[*?]/.test(part);
  const guard = isInclude && isWild ? NO_PACKAGES + (/^[*?]/.test(part) ? '(?!\\.)' : '') : '';
  if (part === '**') return `(?:${guard}[^/]+/)*`;
  const name = part.replace(/\W/g, (sign) => ({ '*': '[^/]*', '?': '[^/]' })[sign] ?? `\\${sign}`);
  return `${guard}${name}/`;
}

/** In `include` a last part without a dot or a wildcard is a folder. `exclude` always covers all that is below. */
function matches(path: string, pattern: string, isInclude: boolean): boolean {
  const parts = pattern.split('/');
  if (isInclude && !/[.*?][^/]*$/.test(pattern)) parts.push('**', '*');
  const source = parts.map((part) => sourceOf(part, isInclude)).join('');
  return new RegExp(`^${source}${isInclude ? '$' : ''}`).test(`${path}/`);
}

/** Whether `files` or `include` of the tsconfig in `folder` covers a file. The file need not exist. */
export function includes(config: Tsconfig, folder: string, file: string): boolean {
  const { allowJs, checkJs, outDir, declarationDir } = config.compilerOptions ?? {};
  const {
    files,
    include = files ? [] : [`${withSlashes(folder)}/**/*`],
    exclude = [outDir, declarationDir].filter((one) => typeof one === 'string'),
  } = config;
  const path = withSlashes(file);
  if (files?.includes(path)) return true;
  if (/\.([cm]?js|jsx)$/.test(path) && !(allowJs ?? checkJs)) return false;
  const usable = include.filter((one) => !path.endsWith('.json') || one.endsWith('.json'));
  return (
    usable.some((pattern) => matches(path, pattern, true)) &&
    !exclude.some((pattern) => matches(path, pattern, false))
  );
}
