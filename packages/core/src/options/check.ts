import {
  checkOptions,
  describeValue,
  didYouMean,
  invalidOption,
  is,
  type OptionCheck,
} from '@presetkit/errors';
import { DATA_FORMATS } from '@presetkit/formats';
import { isPlain, mapValues } from '@presetkit/merge-deep';
import { whyNoSchema } from '@presetkit/schema';
import { DEFAULT_LIMITS } from '../model/limits';
import type { EngineOptions } from './types';

const PROCESSES = ['append', 'prepend', 'replace', 'deep'];

const [isName, isObject, isFunction] = [is.name[1], is.object[1], is.function[1]];

function listOf(expected: string, test: (item: unknown) => boolean): OptionCheck {
  return [expected, (value) => Array.isArray(value) && value.every(test)];
}

function recordOf(expected: string, test: (value: unknown) => boolean): OptionCheck {
  return [expected, (value) => isObject(value) && Object.values(value).every(test)];
}

const objectOrFalse: OptionCheck = ['an object or false', (one) => one === false || isObject(one)];
const keyPaths = listOf('a list of key paths', isName);
const schema: OptionCheck = [
  'a JSON Schema or a Standard Schema',
  (value) => isObject(value) || (typeof value === 'function' && '~standard' in value),
];

export const ENGINE_OPTIONS: Readonly<Record<keyof EngineOptions, OptionCheck>> = {
  name: is.name,
  presets: objectOrFalse,
  plugins: objectOrFalse,
  merger: is.function,
  keys: is.object,
  schema,
  jsonSchema: is.object,
  schemas: recordOf('an object of JSON Schemas by URI', isPlain),
  layerSchema: schema,
  call: is.function,
  props: is.object,
  api: is.anything,
  paths: keyPaths,
  secrets: keyPaths,
  references: is.boolean,
  renamed: recordOf('an object of new key paths by old ones', isName),
  deprecated: recordOf('an object of advice by key path', is.string[1]),
  allowCode: is.boolean,
  formats: recordOf(
    `an object of parser functions, or of ${DATA_FORMATS.join(', ')}`,
    (value) => isFunction(value) || DATA_FORMATS.includes(value as string),
  ),
  blocks: recordOf('an object of { when, omit, presetsFirst }', (value) =>
    isFunction((value as { when?: unknown } | null)?.when),
  ),
  items: is.object,
  plain: is.boolean,
  skipImports: listOf('a list of package names', isName),
  tsconfig: ['a file, or false', (value) => value === false || isName(value)],
  limits: is.object,
  use: listOf(
    'a list of { name, apply }',
    (plugin) => isObject(plugin) && isName(plugin.name) && isFunction(plugin.apply),
  ),
};

export const RESOLVE_OPTIONS = { cwd: is.name, env: is.string, filename: is.name };

const NAMING_OPTIONS = {
  key: [
    'a key or a list of keys',
    (value) => [value].flat().length > 0 && [value].flat().every(isName),
  ],
  prefix: is.strings,
  org: is.name,
  orgPrefix: is.strings,
  strict: is.boolean,
  alias: recordOf('an object of ids', isName),
} satisfies Record<string, OptionCheck>;

const PRESET_OPTIONS = {
  ...NAMING_OPTIONS,
  dedupe: is.boolean,
  unusedOptions: ['"error" or "ignore"', (value) => value === 'error' || value === 'ignore'],
} satisfies Record<string, OptionCheck>;
const LIMITS = mapValues(DEFAULT_LIMITS, () => is.count) as Record<string, OptionCheck>;
const BLOCK_OPTIONS = { when: is.function, omit: keyPaths, presetsFirst: is.boolean };
const ITEM_OPTIONS = { when: is.function, omit: keyPaths, name: is.function, single: is.boolean };
const KEY_OPTIONS = { preprocess: is.function, validate: is.function, process: is.anything };

/** Checks what lies inside the engine's options, whose own names and types are already checked. */
export function checkNestedOptions(options: EngineOptions<unknown>): void {
  const { presets, plugins, limits, items, keys = {}, blocks = {} } = options;
  for (const name of ['schema', 'layerSchema', 'jsonSchema'] as const) {
    const reason = options[name] && whyNoSchema(options[name]);
    if (reason) throw invalidOption(`The option "${name}" is not a schema: ${reason}`);
  }
  if (presets) checkOptions('"presets"', presets, PRESET_OPTIONS);
  if (plugins) checkOptions('"plugins"', plugins, NAMING_OPTIONS);
  if (limits) checkOptions('"limits"', limits, LIMITS);
  if (items) checkOptions('"items"', items, ITEM_OPTIONS);
  for (const [key, block] of Object.entries(blocks))
    checkOptions(`"blocks.${key}"`, block, BLOCK_OPTIONS);
  for (const [key, hooks] of Object.entries(keys)) {
    const owner = `"keys.${key}"`;
    checkOptions(owner, hooks, KEY_OPTIONS);
    const { process } = hooks;
    if (process === undefined || typeof process === 'function' || PROCESSES.includes(process))
      continue;
    const given = typeof process === 'string' ? `"${process}"` : describeValue(process);
    throw invalidOption(
      `The option "process" of ${owner} must be a function or one of ${PROCESSES.join(', ')}, not ${given}`,
      didYouMean(String(process), PROCESSES),
    );
  }
}
