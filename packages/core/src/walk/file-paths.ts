import { join, sep } from 'node:path';
import type { Key } from '@presetkit/errors';
import { operandsAndPatternsOf, valueAt, visitPattern, type Plain } from '@presetkit/merge-deep';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';

const ROOT = '<rootDir>';

/** `./x` starts from `dirname`, and `<rootDir>/x` from `project`. Any other text is no path. */
export function absolutePath(text: string, dirname: string, project: string): string {
  if (/^\.\.?([/\\]|$)/.test(text)) return join(dirname, text);
  const isRooted = text.startsWith(ROOT) && ['', '/', sep].includes(text.charAt(ROOT.length));
  return isRooted ? join(project, text.slice(ROOT.length)) : text;
}

/** A layer in which `change` has rewritten the strings under `paths`; or `undefined` if that changes none. */
export function rewritePaths(
  layer: Plain,
  change: (text: string, path: Key[]) => string,
  { paths, engineKeys }: Pick<Settings, 'paths' | 'engineKeys'>,
  values: Values,
): Plain | undefined {
  let copy: Plain | undefined;
  const rewrite = (value: unknown, path: Key[]): void => {
    const [top = ''] = path;
    const changed = typeof value === 'string' ? change(value, path) : value;
    if (Object.is(changed, value) || engineKeys.has(String(top))) return;
    copy ??= { ...layer };
    if (copy[top] === layer[top]) copy[top] = values.copy(layer[top]);
    const holders = path.map((_, depth) => valueAt(copy, path.slice(0, depth)));
    // What is kept by reference is not ours to change.
    if (holders.every((holder) => values.isPlain(holder) || values.isList(holder)))
      (holders.at(-1) as Plain)[path.at(-1) ?? ''] = changed;
  };
  const rewriteItem = (item: unknown, path: Key[]): void => {
    if (typeof path.at(-1) === 'number' || path.includes('$patch')) rewrite(item, path);
  };
  for (const pattern of paths) {
    visitPattern(layer, pattern, rewrite, operandsAndPatternsOf);
    visitPattern(layer, [...pattern, '*'], rewriteItem, operandsAndPatternsOf);
  }
  return copy;
}

/** `config` with absolute paths where a schema's defaults have added to `given`. They start from the project. */
export function withDefaultPaths(
  config: Plain,
  given: unknown,
  project: string,
  settings: Pick<Settings, 'paths' | 'engineKeys'>,
  values: Values,
): Plain {
  const change = (text: string, path: Key[]): string =>
    valueAt(given, path) === undefined ? absolutePath(text, project, project) : text;
  return rewritePaths(config, change, settings, values) ?? config;
}
