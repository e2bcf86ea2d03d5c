import type { AnyConfig } from '@presetkit/core';
import { Reading } from '../state/reading';
import type { StoreOptions } from '../state/types';
import { isStronger, type Rank } from '../state/destination';

/** A Standard Schema that accepts anything. Only its library's own fields may say which keys are secret. */
function lenient(schema: StoreOptions<unknown>['schema']): StoreOptions<unknown>['schema'] {
  if (!schema || !('~standard' in schema)) return undefined;
  const validate = (value: unknown): unknown => ({ value });
  return Object.create(Object.getPrototypeOf(schema) as object | null, {
    ...Object.getOwnPropertyDescriptors(schema),
    '~standard': { value: { ...(schema['~standard'] as object), validate } },
  }) as typeof schema;
}

/**
 * Reads again, with other texts in place of files. With `upTo`, it leaves out the stronger sources,
 * and so the checks and the settling of references, which may need those.
 */
export function previewOf(reading: Reading, upTo?: Rank, previews?: Map<string, string>): Reading {
  const { options, sources, answers, session } = reading;
  const jsonSchema = session.settings.shape.root as AnyConfig | undefined;
  const preview = upTo
    ? new Reading(
        { ...options, schema: lenient(options.schema), jsonSchema, rules: [] },
        sources.filter((source) => !isStronger(source, upTo)),
        { previews, upTo: upTo.priority },
      )
    : new Reading(options, sources, { previews });
  for (const [source, answer] of answers) preview.answers.set(source, answer);
  return preview;
}
