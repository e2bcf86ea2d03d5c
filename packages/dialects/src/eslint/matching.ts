import { basename, dirname, isAbsolute, relative, resolve } from 'node:path';
import type * as Minimatching from 'minimatch';
import { withSlashes, type Fields } from '../values';

type Pattern = string | ((file: string) => unknown);

/** The keys of an item that say which files it is for. */
interface Scope {
  basePath?: string;
  files?: (Pattern | Pattern[])[];
  ignores?: Pattern[];
}

/** A file, and the folder from which patterns start. */
export interface Subject {
  file: string;
  base: string;
}

export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (ending) => `eslint.config.${ending}`,
);

/** What ESLint puts before every config. */
const BUILT_IN: Scope[] = [
  { ignores: ['**/node_modules/', '.git/'] },
  { files: ['**/*.js', '**/*.mjs', '**/*.cjs'] },
];

/** Such a pattern fits every file, but makes ESLint lint none. */
const UNIVERSAL = /^\*$|^!|\/\*{1,2}$/;

const isOutside = (path: string): boolean => /^\.\.(\/|$)/.test(path) || isAbsolute(path);

/** Patterns start from the config's folder. For one that ESLint would have to be given, they start from `cwd`. */
export function baseOf(
  config: string | undefined,
  project: string,
  file: string,
  cwd: string,
): string {
  const isFound =
    CONFIG_NAMES.includes(basename(config ?? '')) || dirname(config ?? '') !== project;
  return isFound && !isOutside(withSlashes(relative(project, file))) ? project : cwd;
}

function pathIn({ basePath = '' }: Scope, { file, base }: Subject): string {
  return withSlashes(relative(resolve(base, basePath), file));
}

const compiled = new Map<string, Minimatching.Minimatch>();

function fits(pattern: Pattern, path: string, file: string, flipNegate = false): boolean {
  if (typeof pattern === 'function') return Boolean(pattern(file));
  const key = `${flipNegate} ${pattern}`;
  if (!compiled.has(key)) {
    const { Minimatch } = require('minimatch') as typeof Minimatching;
    compiled.set(key, new Minimatch(pattern.replace(/^(!?)\.\//, '$1'), { dot: true, flipNegate }));
  }
  return !!compiled.get(key)?.match(path);
}

/** Each pattern may ignore the path, and each that starts with `!` may take that back. */
function afterIgnores(patterns: Pattern[], path: string, file: string, before = false): boolean {
  return patterns.reduce((isIgnored, pattern) => {
    const takesBack = typeof pattern === 'string' && pattern.startsWith('!');
    if (takesBack) return isIgnored && !fits(pattern, path, file, true);
    return isIgnored || fits(pattern, path, file);
  }, before);
}

/** An item with nothing but `ignores` keeps files from ESLint altogether. */
export function isGlobalIgnores(item: object): boolean {
  const keys = Object.keys(item).filter((key) => key !== 'name' && key !== 'basePath');
  return keys.join() === 'ignores';
}

/** A file is ignored if it is, or any folder above it. */
export function isIgnored(items: readonly Scope[], { file, base }: Subject): boolean {
  const lists = [...BUILT_IN, ...items].filter(isGlobalIgnores);
  const whole = pathIn({}, { file, base });
  const parts = whole.split('/');
  return (
    isOutside(whole) ||
    parts.some((_, depth) => {
      const ending = depth < parts.length - 1 ? '/' : '';
      const part = { file: resolve(base, ...parts.slice(0, depth + 1)), base };
      return lists.reduce((before, item) => {
        const path = pathIn(item, part);
        return path === '' || isOutside(path)
          ? before
          : afterIgnores(item.ignores ?? [], path + ending, part.file + ending, before);
      }, false);
    })
  );
}

export function isFor(item: Scope, subject: Subject): boolean {
  const path = pathIn(item, subject);
  const fitsAll = (patterns: Pattern | Pattern[]): boolean =>
    [patterns].flat().every((pattern) => fits(pattern, path, subject.file));
  return (
    !isOutside(path) &&
    (item.files?.some(fitsAll) ?? true) &&
    !afterIgnores(item.ignores ?? [], path, subject.file)
  );
}

/** ESLint lints a file that is not ignored, and that some item's `files` name. */
export function isLinted(items: readonly Scope[], subject: Subject): boolean {
  const namesFiles = (patterns: Pattern | Pattern[]): boolean =>
    ![patterns].flat().every((pattern) => UNIVERSAL.test(String(pattern)));
  return (
    !isIgnored(items, subject) &&
    [...BUILT_IN, ...items].some((item) =>
      isFor({ ...item, files: item.files?.filter(namesFiles) ?? [] }, subject),
    )
  );
}

/** Says what is wrong with the keys that pick an item's files, if anything is. */
export function faultOfScope(item: Fields): string | undefined {
  const { basePath, files, ignores } = item;
  const isPattern = (one: unknown): boolean => typeof one === 'string' || typeof one === 'function';
  if ('basePath' in item && typeof basePath !== 'string') return '"basePath" must be a string';
  if (
    'files' in item &&
    !(Array.isArray(files) && files.length > 0 && files.flat().every(isPattern))
  )
    return '"files" must be a list of patterns that is not empty';
  if ('ignores' in item && !(Array.isArray(ignores) && ignores.every(isPattern)))
    return '"ignores" must be a list of patterns';
  return undefined;
}
