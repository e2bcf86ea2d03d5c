import { rulesOf } from '@presetkit/merge-deep';
import { each, LISTS_REPLACE, SET } from './lists';

/** `output.html`, and an entry's `html`. A later layer must be able to tighten a `csp` directive. */
export const HTML = rulesOf(
  {},
  { ...each(LISTS_REPLACE, 'csp', 'favicon'), ...each(SET, 'inline', 'integrity') },
);
