import type { Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { ErrorObject } from 'ajv';
import { pointerKeys } from './keywords';
import { unknownKey, type Problem } from './issues';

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

const isAboutKind = ({ keyword }: ErrorObject): boolean => /^(type|enum|const)$/.test(keyword);

/** One sentence for the `type`, `enum` and `const` errors of one value. */
function mustBe(path: Key[], errors: ErrorObject[]): Problem {
  const allowed = errors.flatMap(({ keyword, params }): unknown[] =>
    keyword === 'const' ? [params.allowedValue] : ((params.allowedValues ?? []) as unknown[]),
  );
  // Where one subschema has both, its values say more than its type.
  const subschemas = new Set(errors.map(({ schemaPath }) => schemaPath.replace(/\w+$/, '')));
  const types = (allowed.length > 0 && subschemas.size === 1 ? [] : errors)
    .flatMap(({ params }) => (params.type ?? []) as string[])
    .map((type) => TYPES[type] ?? `a ${type}`);
  const choices = [...new Set([...allowed.map((value) => JSON.stringify(value)), ...types])];
  const last = choices.pop();
  const message = `must be ${choices.length > 0 ? `${choices.join(', ')} or ` : ''}${last}`;
  return { path, message, showsValue: true, allowed };
}

function problemOf(path: Key[], error: ErrorObject): Problem {
  const { keyword, params, message = 'is not valid', propertyName } = error;
  const unknown = (params.additionalProperty ?? params.unevaluatedProperty) as string | undefined;
  if (unknown !== undefined) return unknownKey([...path, unknown]);
  if (keyword === 'required')
    return { path: [...path, params.missingProperty as string], message: 'is required' };
  if (propertyName !== undefined)
    return { path: [...path, propertyName], message: `is not allowed as a key: it ${message}` };
  if (keyword === 'not') return { path, message: 'has a value that is not allowed here' };
  if (keyword === 'false schema') return { path, message: 'is not allowed' };
  const showsValue = /^(format|pattern|m..imum|exclusiveM..imum|multipleOf)$/.test(keyword);
  return { path, message, showsValue };
}

/** ajv reports every branch of an `anyOf`. A person needs the branch that they meant, or one line for all. */
export function problemsOf(errors: ErrorObject[], value: unknown): Problem[] {
  const byPointer = new Map<string, ErrorObject[]>();
  const withInnerErrors = new Set<string>();
  for (const error of errors) {
    if (error.keyword === 'if' || error.keyword === 'propertyNames') continue;
    const pointer = error.instancePath;
    remember(byPointer, pointer, () => []).push(error);
    for (const { index } of pointer.matchAll(/\//g)) withInnerErrors.add(pointer.slice(0, index));
  }
  return [...byPointer].flatMap(([pointer, group]) => {
    const path = pathOf(pointer, value);
    const unions = group.filter(
      ({ keyword, params }) =>
        keyword === 'anyOf' || (keyword === 'oneOf' && !params.passingSchemas),
    );
    const kinds = group.filter((error) => isAboutKind(error) && error.propertyName === undefined);
    const others = group
      .filter((error) => !unions.includes(error) && !kinds.includes(error))
      .map((error) => problemOf(path, error));
    if (unions.length > 0 && (others.length > 0 || withInnerErrors.has(pointer))) return others;
    return kinds.length > 0
      ? [mustBe(path, kinds), ...others]
      : [...others, ...unions.map((error) => problemOf(path, error))];
  });
}
