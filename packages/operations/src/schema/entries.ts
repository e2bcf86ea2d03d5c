import type { Plain } from '@presetkit/merge-deep';

/** What `condition && entry` leaves in a list. */
export const SKIPPED = { enum: [null, false] };

const ID = { type: 'string', pattern: '\\S', not: { pattern: '^module:\\s*$' } };
const PARTS = [ID, { anyOf: [{ type: 'object' }, SKIPPED] }, { type: ['string', 'null'] }];

/** What may stand under a key that lists presets or plugins. The draft decides how a tuple is written. */
export function entriesSchema(inline: Plain, draft: string): Plain {
  const parts = draft.includes('2020-12') ? { prefixItems: PARTS } : { items: PARTS };
  const tuple = { type: 'array', minItems: 1, maxItems: 3, ...parts };
  return {
    anyOf: [ID, SKIPPED, { type: 'array', items: { anyOf: [ID, SKIPPED, tuple, inline] } }],
  };
}
