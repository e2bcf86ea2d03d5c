import type { Plain } from '@presetkit/merge-deep';

/** What `condition && entry` leaves in a list. */
export const SKIPPED = { enum: [null, false] };

const ID = { type: 'string', pattern: '\\S', not: { pattern: '^module:\\s*$' } };
const PARTS = [ID, { anyOf: [{ type: 'object' }, SKIPPED] }, { type: ['string', 'null'] }];

/** The schema of the options of the preset or plugin that has these ids. */
export interface KnownOptions {
  ids: string[];
  schema: Plain;
}

/** What may stand under a key that lists presets or plugins. The draft decides how a tuple is written. */
export function entriesSchema(inline: Plain, draft: string, known: KnownOptions[]): Plain {
  const parts = (all: unknown[]): Plain => ({
    [draft.includes('2020-12') ? 'prefixItems' : 'items']: all,
  });
  const byId = known.map(({ ids, schema }) => ({
    if: parts([{ enum: ids }]),
    then: parts([true, { if: SKIPPED, else: schema }]),
  }));
  const tuple = {
    type: 'array',
    minItems: 1,
    maxItems: 3,
    ...parts(PARTS),
    ...(byId.length > 0 && { allOf: byId }),
  };
  return {
    anyOf: [ID, SKIPPED, { type: 'array', items: { anyOf: [ID, SKIPPED, tuple, inline] } }],
  };
}
