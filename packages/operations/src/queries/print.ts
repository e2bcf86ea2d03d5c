import { valueAt } from '@presetkit/merge-deep';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { load, subjectOf } from '../tool/subject';
import { readPath } from '../values/leaves';
import { shown } from '../values/shown';
import { whyUnset } from '../values/why-unset';

export const print = defineOperation<Selection & { path?: string }, unknown>({
  name: 'print',
  description: 'Gives the resolved config, or the value at one key path.',
  fields: {
    ...SELECTION,
    path: { type: 'string', description: 'A key path, such as database.poolSize.' },
  },
  async run(input, context) {
    const subject = await subjectOf(input, context, { path: input.path });
    const result = await load(subject, context);
    const config = shown(result, result.masked());
    const path = readPath(input.path ?? '', config);
    const value = valueAt(config, path);
    if (value === undefined) throw whyUnset(result, path, subject);
    return value;
  },
});
