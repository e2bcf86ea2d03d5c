import type { Location } from '@presetkit/loader';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { subjectOf } from '../tool/subject';

export const locations = defineOperation<Selection, Location[]>({
  name: 'locations',
  description:
    'Lists every place where a config is looked for, in order, and whether one is there.',
  fields: SELECTION,
  async run(input, context) {
    const { loader, request } = await subjectOf(input, context);
    return loader.locations(request);
  },
});
