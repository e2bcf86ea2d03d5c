import { isPlain } from '@presetkit/merge-deep';

/** The keywords by which a schema can say something about a whole config. */
const CHECKS =
  /^(type|enum|const|(all|any|one)Of|not|if|required|\w*[pP]roperties|propertyNames|dependen\w+|\w*[iI]tems|\w*[cC]ontains|\$\w*[rR]ef|m(in|ax)(imum|Length)|pattern|format)$/;
const NOTES = /^(\$.*|x-.*|id|title|description|examples|definitions|deprecated|(read|write)Only)$/;

/** Whether a value is a library's schema. A JSON Schema that Zod exported only hides a `~standard`. */
export function isOfLibrary(value: unknown): boolean {
  if (Object(value) !== value || !('~standard' in (value as object))) return false;
  return !isPlain(value) || Object.keys(value).includes('~standard');
}

/** Why an object that is given as a schema would check nothing. JSON Schema ignores what it doesn't know. */
export function whyNoSchema(schema: object): string | undefined {
  const has = (holder: unknown, method: string): boolean =>
    typeof Reflect.get(Object(holder) as object, method) === 'function';
  if ('~standard' in schema)
    return has(schema['~standard'], 'validate') ? undefined : 'its "~standard" has no "validate"';
  const method = ['validate', 'parse', 'then'].find((name) => has(schema, name));
  if (method === 'then') return 'it is a promise';
  if (method) return `it has a method "${method}", but no "~standard"`;
  const entries = Object.entries(schema);
  const field = entries.find(([, value]) => isOfLibrary(value))?.[0];
  if (field !== undefined)
    return `its key "${field}" holds a library's schema. Put the keys in an object schema, such as z.object()`;
  if (entries.some(([key]) => CHECKS.test(key))) return undefined;
  const stray = entries.find(([key]) => !NOTES.test(key))?.[0];
  if (stray === undefined) return isPlain(schema) ? undefined : 'it has no keyword of JSON Schema';
  return `it checks nothing. If "${stray}" is a key of the config, put it under "properties"`;
}
