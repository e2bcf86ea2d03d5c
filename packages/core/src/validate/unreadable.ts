import type { ErrorDetails } from '@presetkit/errors';
import type { SchemaShape } from '@presetkit/schema';
import type { Warn } from '../model/origin';

/** Warns of a schema that may mark secrets which cannot be found. `name` is the option that gave it. */
export function warnIfUnreadable(
  { unreadable }: SchemaShape,
  name: string,
  warn: Warn,
  place?: ErrorDetails,
): void {
  if (unreadable === undefined) return;
  const hint =
    name === 'schema'
      ? 'The tool can give a whole JSON Schema of it as the option "jsonSchema".'
      : 'Its author can give a JSON Schema in its place.';
  const summary = `The ${name} cannot be read for its secrets: ${unreadable}`;
  warn('UNREADABLE_SCHEMA', summary, { ...place, hint });
}
