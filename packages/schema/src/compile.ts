import { cachedOnDisk } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import type { Ajv, Options, ValidateFunction } from 'ajv';
import type { JsonSchema } from './types';

const OPTIONS = {
  allErrors: true,
  useDefaults: true,
  ownProperties: true,
  strict: false,
  strictNumbers: true,
  logger: false,
} as const;

/** What a validator's code may require. Named here, so that a bundler takes them along. */
const RUNTIME: Record<string, () => unknown> = {
  'ajv/dist/runtime/equal': () => require('ajv/dist/runtime/equal'),
  'ajv/dist/runtime/ucs2length': () => require('ajv/dist/runtime/ucs2length'),
  'ajv-formats/dist/formats': () => require('ajv-formats/dist/formats'),
};

/** By these, a schema that names no draft is known to be of the newest. */
const NEW_KEYWORD =
  /"(prefixItems|unevaluated\w+|dependent(Required|Schemas)|\$dynamicRef|\$anchor|m(in|ax)Contains)":/;

function loadAjv(draft: unknown, text: string): new (options: Options) => Ajv {
  const isNew = draft === undefined && NEW_KEYWORD.test(text);
  if (isNew || /2020-12/.test(String(draft))) return require('ajv/dist/2020') as typeof Ajv;
  return /2019-09/.test(String(draft))
    ? (require('ajv/dist/2019') as typeof Ajv)
    : (require('ajv') as typeof Ajv);
}

function createAjv(draft: unknown, text: string, keepsSource: boolean): Ajv {
  const ajv = new (loadAjv(draft, text))({ ...OPTIONS, code: { source: keepsSource } });
  if (text.includes('"format":')) (require('ajv-formats') as (ajv: Ajv) => void)(ajv);
  return ajv;
}

/** Whether its JSON says all there is to a value, and so can stand for it in the cache. */
function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isPlain(value))
    return Object.values(value).every((inner) => inner === undefined || isJson(inner));
  return value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

function validatorOf(code: string): ValidateFunction | undefined {
  const ids = Array.from(code.matchAll(/= require\("([^"]*)"\)/g), ([, id = '']) => id);
  if (!ids.every((id) => Object.hasOwn(RUNTIME, id))) return undefined;
  const module = { exports: undefined };
  new Function('module', 'require', code)(module, (id: string) => RUNTIME[id]?.());
  return module.exports;
}

/** Loading ajv and compiling take longer than all the rest of a run, so the code that it makes is kept on disk. */
export function compileSchema(given: JsonSchema): ValidateFunction {
  const { $schema: draft, ...rest } = given as { $schema?: unknown };
  const schema = { ...rest, $async: false as const };
  try {
    const text = JSON.stringify(rest);
    const { version } = require('ajv/package.json') as { version: string };
    const key = JSON.stringify([version, OPTIONS, draft]) + text;
    const generate = (): string => {
      const ajv = createAjv(draft, text, true);
      const codeOf = require('ajv/dist/standalone') as (ajv: Ajv, of: ValidateFunction) => string;
      return codeOf(ajv, ajv.compile(schema));
    };
    // ajv would write such an $id into a comment.
    const endsComment = /"\$id":"(?:[^"\\]|\\.)*\*\//.test(text);
    const cached =
      isJson(rest) && !endsComment ? validatorOf(cachedOnDisk(key, key, generate)) : undefined;
    return cached ?? createAjv(draft, text, false).compile(schema);
  } catch (cause) {
    const summary = `The JSON Schema cannot be used: ${describeThrown(cause)}`;
    throw new PresetkitError('INVALID_OPTIONS', summary, { cause });
  }
}
