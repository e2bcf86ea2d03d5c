import { basename } from 'node:path';
import { parsePath } from '@presetkit/errors';
import { DATA_EXTENSIONS } from '@presetkit/formats';
import type { LoaderOptions } from '../options/types';

export const MANIFEST = 'package.json';

/** A file from a folder, and the keys that lead to the config in it. */
export interface Place {
  file: string;
  key?: string[];
}

// In cosmiconfig's order, so that both pick the same file where a folder has several.
const CODE = ['.js', '.ts', '.cjs', '.mjs', '.cts', '.mts'];
const USER = ['.toml', '.yaml', '.yml', '.json', '.jsonc', '.json5'];

function ownExtensions({ formats = {} }: LoaderOptions<unknown>): string[] {
  return Object.keys(formats)
    .filter((key) => key && key !== '*')
    .map((extension) => extension.replace(/^\.?/, '.').toLowerCase());
}

/** The tool's name in file names and variables: without a scope. */
export function shortName(name: string): string {
  return basename(name);
}

/** The places of a tool that names none, without `fallbackPlaces`. */
export function usualPlaces(options: LoaderOptions<unknown>): string[] {
  const name = shortName(options.name);
  const data = [...DATA_EXTENSIONS, ...ownExtensions(options)];
  const rc = ['', ...data, ...CODE];
  return [
    MANIFEST,
    ...rc.map((extension) => `.${name}rc${extension}`),
    ...rc.map((extension) => `.config/${name}rc${extension}`),
    ...[...CODE, ...data].map((extension) => `${name}.config${extension}`),
  ];
}

/** The files to look for in each folder of a project, in order. */
export function projectPlaces(options: LoaderOptions<unknown>): Place[] {
  return [...new Set(options.searchPlaces ?? usualPlaces(options))]
    .map((place): Place =>
      typeof place === 'string'
        ? { file: place }
        : { file: place.file, key: parsePath(place.key).map(String) },
    )
    .filter(({ file, key }) => key || options.packageKey !== false || basename(file) !== MANIFEST);
}

/** The files to look for in each folder of a project that has none of `projectPlaces`, in order. */
export function fallbackPlaces(options: LoaderOptions<unknown>): string[] {
  if (options.searchPlaces) return [];
  const name = shortName(options.name);
  const extensions = [...new Set([...CODE, ...DATA_EXTENSIONS, ...ownExtensions(options)])];
  return [name, `${name}.config`].flatMap((stem) =>
    extensions.map((extension) => `.config/${stem}${extension}`),
  );
}

/** The files to look for in a user's or the system's folder for the tool, in order. */
export function userPlaces(options: LoaderOptions<unknown>): string[] {
  return [...new Set([...USER, ...ownExtensions(options)])].map(
    (extension) => `config${extension}`,
  );
}
