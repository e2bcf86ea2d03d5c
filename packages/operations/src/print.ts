import { defineOperation } from './operation';
import { SELECTION, type Selection } from './tool/selection';
import { load, subjectOf } from './tool/subject';
import { shown } from './values/shown';
import { notSet, readPath, valueAt } from './values/leaves';

export const print = defineOperation<Selection & { path?: string }, unknown>({
  name: 'print',
  description: 'Gives the resolved config, or the value at one key path.',
  fields: {
    ...SELECTION,
    path: { type: 'string', description: 'A key path, such as database.poolSize.' },
  },
  async run(input, context) {
    const result = await load(await subjectOf(input, context), context);
    const config = shown(result, result.masked());
    const path = readPath(input.path ?? '', config);
    const value = valueAt(config, path);
    if (value === undefined) throw notSet(path, config);
    return value;
  },
});
