import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '@presetkit/core/internal';
import {
  checkOptions,
  describeValue,
  invalidOption,
  is,
  parsePath,
  type KeyPath,
  type OptionCheck,
} from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import type { Source } from './source';
import type { LoaderOptions, LoadOptions } from './types';

const isKeyPath = (value: unknown): boolean =>
  (typeof value === 'string' ||
    (Array.isArray(value) && value.every((key) => is.string[1](key) || Number.isInteger(key)))) &&
  parsePath(value as KeyPath).length > 0;

export const keyPath: OptionCheck = ['a key path', isKeyPath];

const orFalse = ([expected, test]: OptionCheck): OptionCheck => [
  `${expected}, or false`,
  (value) => value === false || test(value),
];
const names: OptionCheck = [
  'a list of non-empty strings',
  (value) => Array.isArray(value) && value.every(is.name[1]),
];
const fileNames: OptionCheck = ['file names', (value) => names[1]([value].flat())];

export const LOAD_OPTIONS: Readonly<Record<keyof LoadOptions, OptionCheck>> = {
  ...RESOLVE_OPTIONS,
  file: is.name,
  flags: is.object,
  processEnv: is.variables,
};

export const LOADER_OPTIONS: Readonly<Record<keyof LoaderOptions, OptionCheck>> = {
  ...ENGINE_OPTIONS,
  defaults: ['an object or a function', (value) => is.object[1](value) || is.function[1](value)],
  searchPlaces: [
    'a list of non-empty strings or of { file, key }',
    (value) => Array.isArray(value) && value.every((one) => is.name[1](one) || isPlain(one)),
  ],
  basePlaces: names,
  searchFrom: ['"cwd" or "filename"', (value) => value === 'cwd' || value === 'filename'],
  stopAt: ['a folder or a function', (value) => is.name[1](value) || is.function[1](value)],
  skipEmpty: is.boolean,
  redirect: is.function,
  defaultEnv: is.function,
  packageKey: orFalse(keyPath),
  required: ['true, false or "any"', (value) => is.boolean[1](value) || value === 'any'],
  cascade: ['true, false or an object', (value) => is.boolean[1](value) || is.object[1](value)],
  user: is.boolean,
  searchPaths: names,
  variables: orFalse(is.object),
  dotenv: [
    'true, false, file names or an object',
    (value) => is.boolean[1](value) || fileNames[1](value) || isPlain(value),
  ],
  sources: ['a list of sources', Array.isArray],
};

export const VARIABLE_OPTIONS: Readonly<Record<string, OptionCheck>> = {
  prefix: orFalse(is.string),
  separator: is.name,
  files: is.boolean,
  names: [
    'an object of key paths by variable',
    (value) => is.object[1](value) && Object.values(value).every(orFalse(keyPath)[1]),
  ],
};

export const PRIORITY: OptionCheck = ['a number', Number.isFinite];

/** Refuses options that lack one of `required`, or have a wrong one. */
export function checkRequired(
  owner: string,
  options: unknown,
  required: Readonly<Record<string, OptionCheck>>,
): void {
  for (const [name, [expected, test]] of Object.entries(required)) {
    const value = (options as Record<string, unknown> | null | undefined)?.[name];
    if (test(value)) continue;
    throw invalidOption(`${owner} needs "${name}" to be ${expected}, not ${describeValue(value)}`);
  }
}

function checkSources(sources: readonly Source[]): void {
  const seen = new Set<string>();
  for (const [index, source] of sources.entries()) {
    // A source may be an instance with state of its own, so other keys are let through.
    checkRequired(`sources[${index}]`, source, {
      name: is.name,
      priority: PRIORITY,
      load: is.function,
    });
    if (seen.has(source.name))
      throw invalidOption(`Two sources are named "${source.name}"`, 'Give each its own name.');
    seen.add(source.name);
  }
}

function checkPlaces({ searchPlaces = [] }: LoaderOptions<unknown>): void {
  const fields = { file: is.name, key: keyPath };
  for (const [index, place] of searchPlaces.entries()) {
    if (typeof place === 'string') continue;
    checkOptions(`searchPlaces[${index}]`, place, fields);
    checkRequired(`searchPlaces[${index}]`, place, fields);
  }
}

export function checkLoaderOptions(
  owner: string,
  options: LoaderOptions<unknown>,
  checks = LOADER_OPTIONS,
): void {
  checkOptions(owner, options, checks);
  checkRequired(owner, options, { name: is.name });
  if (options.variables) checkOptions('"variables"', options.variables, VARIABLE_OPTIONS);
  if (typeof options.cascade === 'object')
    checkOptions('"cascade"', options.cascade, { rootInPresets: is.boolean });
  if (isPlain(options.dotenv))
    checkOptions('"dotenv"', options.dotenv, {
      files: fileNames,
      local: is.boolean,
      expand: is.boolean,
    });
  checkPlaces(options);
  checkSources(options.sources ?? []);
}
