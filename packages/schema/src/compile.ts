import { cachedOnDisk } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import type * as AjvModule from 'ajv';
import type { Ajv, KeywordCxt, KeywordDefinition, ValidateFunction } from 'ajv';
import { isMultipleOf, regExpOf } from './keywords';
import { draftOf, prepare, referredDefaults, type Draft } from './prepare';
import type { References } from './references';
import type { JsonSchema } from './types';

/** Raise it when the same schema is to give other code, or the cache would answer with the old. */
const REVISION = 3;

const OPTIONS = {
  allErrors: true,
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
  '#regExpOf': () => regExpOf,
  '#isMultipleOf': () => isMultipleOf,
};

const AJV: Record<Draft, () => unknown> = {
  2017: () => require('ajv'),
  2019: () => require('ajv/dist/2019'),
  2020: () => require('ajv/dist/2020'),
};

/** Which defaults a validator fills in: also those behind a `$ref`, only those that stand at their key, or none. */
export type Filling = 'referred' | 'own' | 'none';

function multipleOf({ _, str }: typeof AjvModule): KeywordDefinition {
  return {
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    error: { message: ({ schemaCode }) => str`must be multiple of ${schemaCode}` },
    code(context: KeywordCxt) {
      const code = _`require("#isMultipleOf")`;
      const test = context.gen.scopeValue('func', { ref: isMultipleOf, code });
      context.fail(_`!${test}(${context.data}, ${context.schemaCode})`);
    },
  };
}

function compile(
  root: JsonSchema,
  references: References,
  filling: Filling,
  keepsSource: boolean,
): [Ajv, ValidateFunction] {
  const used = new Set<unknown>(
    references.reachableFrom([root]).map((node) => references.documentOf(node)),
  );
  const others = Object.entries(references.others).filter(([, one]) => used.has(one));
  const documents = [root, ...others.map(([, one]) => one)];
  const draft = Math.max(...documents.map(draftOf)) as Draft;
  const defaults = filling === 'referred' ? referredDefaults(root, references) : undefined;
  const prepared = new Map(
    documents.map((one) => [one, prepare(one, draft, references, defaults)]),
  );

  const library = AJV[draft]() as typeof AjvModule;
  const regExp = Object.assign((pattern: string) => regExpOf(pattern), {
    code: 'require("#regExpOf")',
  });
  const code = { source: keepsSource, regExp };
  const ajv = new library.default({ ...OPTIONS, useDefaults: filling !== 'none', code });
  ajv.removeKeyword('multipleOf').addKeyword(multipleOf(library));
  if (JSON.stringify(documents).includes('"format":'))
    (require('ajv-formats') as (ajv: Ajv) => void)(ajv);
  // ajv has the meta-schema of its own draft already.
  for (const [uri, one] of others)
    if (!ajv.schemas[uri.replace(/#$/, '')]) ajv.addSchema(prepared.get(one) ?? {}, uri);
  return [ajv, ajv.compile(prepared.get(root) ?? {})];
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

function cannotUse(cause: unknown, root: JsonSchema, references: References): PresetkitError {
  const { missingRef, missingSchema } = Object(cause) as Record<string, string | undefined>;
  const reason = missingRef
    ? `the $ref "${missingRef}" names no known schema`
    : describeThrown(cause).replace(/^Error: /, '');
  const isAbsent = missingSchema && references.follow(missingSchema, root as Plain).length === 0;
  const hint = isAbsent
    ? `Nothing is downloaded. A tool can supply it: schemas: { "${missingSchema}": schema }.`
    : undefined;
  const summary = `The JSON Schema cannot be used: ${reason}`;
  return new PresetkitError('INVALID_OPTIONS', summary, { cause, hint });
}

/** Loading ajv and compiling take longer than all the rest of a run, so the code that it makes is kept on disk. */
export function compileSchema(
  root: JsonSchema,
  references: References,
  filling: Filling,
): ValidateFunction {
  try {
    const given = [root, references.others];
    const { version } = require('ajv/package.json') as { version: string };
    const key = JSON.stringify([REVISION, version, OPTIONS, filling, given]);
    const generate = (): string => {
      const codeOf = require('ajv/dist/standalone') as (ajv: Ajv, of: ValidateFunction) => string;
      return codeOf(...compile(root, references, filling, true));
    };
    // ajv would write such an id into a comment.
    const endsComment = /"\$?id":"(?:[^"\\]|\\.)*\*\//.test(key);
    const cached =
      isJson(given) && !endsComment ? validatorOf(cachedOnDisk(key, key, generate)) : undefined;
    return cached ?? compile(root, references, filling, false)[1];
  } catch (cause) {
    throw cannotUse(cause, root, references);
  }
}
