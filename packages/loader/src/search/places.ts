import { basename } from 'node:path';
import { DATA_EXTENSIONS } from '@presetkit/formats';
import type { LoaderOptions } from '../options/types';

export const MANIFEST = 'package.json';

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

/** The files to look for in each folder of a project, in order. */
export function projectPlaces(options: LoaderOptions<unknown>): string[] {
  const name = shortName(options.name);
  const data = [...DATA_EXTENSIONS, ...ownExtensions(options)];
  const rc = ['', ...data, ...CODE];
  const places = options.searchPlaces ?? [
    MANIFEST,
    ...rc.map((extension) => `.${name}rc${extension}`),
    ...rc.map((extension) => `.config/${name}rc${extension}`),
    ...[...CODE, ...data].map((extension) => `${name}.config${extension}`),
  ];
  return [...new Set(places)].filter(
    (place) => options.packageKey !== false || basename(place) !== MANIFEST,
  );
}

/** The files to look for in a user's or the system's folder for the tool, in order. */
export function userPlaces(options: LoaderOptions<unknown>): string[] {
  return [...new Set([...USER, ...ownExtensions(options)])].map(
    (extension) => `config${extension}`,
  );
}
