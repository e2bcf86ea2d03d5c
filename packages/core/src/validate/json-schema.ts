import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { compileSchema } from './compile-schema';
import { unknownKey, type Problem } from './problem';
import { pointerKeys } from './structure';
import type { JsonSchema } from './types';

const validators = new WeakMap<JsonSchema, ValidateFunction>();
const TYPES: Record<string, string> = {
  array: 'a list',
  object: 'an object',
  integer: 'an integer',
  null: 'null',
  boolean: 'true or false',
};

function pathOf(pointer: string, root: unknown): Key[] {
  let holder = root;
  return pointerKeys(pointer).map((key) => {
    const typed = Array.isArray(holder) ? Number(key) : key;
    holder = ownValue(holder, key);
    return typed;
  });
}

/** What a `type`, `enum` or `const` error asks for. */
function wanted({
  keyword,
  params,
}: ErrorObject): { types: string[]; values: unknown[] } | undefined {
  if (keyword === 'type')
    return {
      types: [params.type as string].flat().map((type) => TYPES[type] ?? `a ${type}`),
      values: [],
    };
  if (keyword === 'enum') return { types: [], values: params.allowedValues as unknown[] };
  return keyword === 'const' ? { types: [], values: [params.allowedValue] } : undefined;
}

function mustBe(path: Key[], errors: ErrorObject[]): Problem {
  const allowed = errors.flatMap((error) => wanted(error)?.values ?? []);
  const types =
    allowed.length > 0 &&
    errors.every(
      (error) => error.schemaPath.replace(/\w+$/, '') === errors[0]?.schemaPath.replace(/\w+$/, ''),
    )
      ? []
      : errors.flatMap((error) => wanted(error)?.types ?? []);
  const choices = [...new Set([...allowed.map((value) => JSON.stringify(value)), ...types])];
  const last = choices.pop();
  return {
    path,
    message: `must be ${choices.length > 0 ? `${choices.join(', ')} or ` : ''}${last}`,
    showsValue: true,
    allowed,
  };
}

function problemOf(
  path: Key[],
  { keyword, params, message = 'is not valid', propertyName }: ErrorObject,
): Problem {
  const unknown = (params.additionalProperty ?? params.unevaluatedProperty) as string | undefined;
  if (unknown !== undefined) return unknownKey([...path, unknown]);
  if (keyword === 'required')
    return { path: [...path, params.missingProperty as string], message: 'is required' };
  if (propertyName !== undefined)
    return { path: [...path, propertyName], message: `is not allowed as a key: it ${message}` };
  if (keyword === 'not') return { path, message: 'has a value that is not allowed here' };
  if (keyword === 'false schema') return { path, message: 'is not allowed' };
  return {
    path,
    message,
    showsValue: /^(format|pattern|m..imum|exclusiveM..imum|multipleOf)$/.test(keyword),
  };
}

/** ajv reports every branch of an `anyOf`. A person needs the branch that they meant, or one line for all. */
function problemsOf(errors: ErrorObject[], value: unknown): Problem[] {
  const byPointer = new Map<string, ErrorObject[]>();
  const withInnerErrors = new Set<string>();
  for (const error of errors) {
    if (error.keyword === 'if' || error.keyword === 'propertyNames') continue;
    const pointer = error.instancePath;
    if (!byPointer.get(pointer)?.push(error)) byPointer.set(pointer, [error]);
    for (const { index } of pointer.matchAll(/\//g)) withInnerErrors.add(pointer.slice(0, index));
  }
  return [...byPointer].flatMap(([pointer, group]) => {
    const path = pathOf(pointer, value);
    const unions = group.filter(
      ({ keyword, params }) =>
        keyword === 'anyOf' || (keyword === 'oneOf' && !params.passingSchemas),
    );
    const kinds = group.filter((error) => wanted(error) && error.propertyName === undefined);
    const others = group
      .filter((error) => !unions.includes(error) && !kinds.includes(error))
      .map((error) => problemOf(path, error));
    if (unions.length > 0 && (others.length > 0 || withInnerErrors.has(pointer))) return others;
    return kinds.length > 0
      ? [mustBe(path, kinds), ...others]
      : [...others, ...unions.map((error) => problemOf(path, error))];
  });
}

/** Checks `value`, and writes the schema's defaults into it. */
export function checkJsonSchema(schema: JsonSchema, value: unknown): Problem[] | undefined {
  let validate = validators.get(schema);
  if (!validate) validators.set(schema, (validate = compileSchema(schema)));
  return validate(value) ? undefined : problemsOf(validate.errors ?? [], value);
}
