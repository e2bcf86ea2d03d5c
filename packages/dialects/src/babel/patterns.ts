import { resolve, sep } from 'node:path';
import type { Surroundings } from '@presetkit/core';
import type { Fields } from '../values';

type Context = Surroundings & { dirname: string };

/** A string is a path and all below it, in which a whole part may be `*`, `*.ext` or `**`. */
function regExpOf(pattern: string, folder: string): RegExp {
  const parts = resolve(folder, pattern)
    .split(sep)
    .map((part) => {
      if (part === '**') return '(?:[^/]+/)*';
      const [, star, rest = ''] = /^(\*(?=\.|$))?(.*)$/s.exec(part) ?? [];
      return `${star ? '[^/]+' : ''}${rest.replace(/[^\w]/g, '\\$&')}/`;
    });
  return new RegExp(`^${parts.join('')}`);
}

export function matches(
  patterns: unknown,
  path: string | undefined,
  { dirname, env }: Pick<Context, 'dirname' | 'env'>,
): boolean {
  return [patterns].flat().some((pattern) => {
    if (typeof pattern === 'function')
      return Boolean(pattern(path, { dirname, envName: env, caller: undefined }));
    if (path === undefined) return false;
    if (typeof pattern === 'string')
      return regExpOf(pattern, dirname).test(`${path.replaceAll(sep, '/')}/`);
    if (Object.prototype.toString.call(pattern) === '[object RegExp]')
      return path.search(pattern as RegExp) >= 0;
    throw new Error('a pattern must be a string, a RegExp or a function');
  });
}

/** Whether a config or a block is for this file. */
export function applies({ test, include, exclude }: Fields, context: Context): boolean {
  const has = (patterns: unknown): boolean => matches(patterns, context.filename, context);
  return (
    (test === undefined || has(test)) &&
    (include === undefined || has(include)) &&
    (exclude === undefined || !has(exclude))
  );
}

export function isIgnored({ ignore, only }: Fields, context: Context): boolean {
  const has = (patterns: unknown): boolean => matches(patterns, context.filename, context);
  return (
    context.filename !== undefined &&
    ((ignore != null && has(ignore)) || (only != null && !has(only)))
  );
}
