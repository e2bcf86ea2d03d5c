import { MASK } from '@presetkit/core/internal';
import { invalidOption } from '@presetkit/errors';
import { valueAt } from '@presetkit/merge-deep';
import { defineOperation } from '../request/operation';
import { checkInside } from '../request/confinement';
import { SELECTION, type Selection } from '../request/selection';
import { report, subjectOf, tryToLoad } from '../tool/subject';
import { changesBetween, type Change } from '../values/changes';
import { display } from '../values/display';
import { canonical, recordOf } from '../values/record';
import type { Loaded } from '../values/shown';

interface Input extends Selection {
  from?: string;
  to?: string;
  fromEnv?: string;
  toEnv?: string;
}

export const diff = defineOperation<Input, Change[]>({
  name: 'diff',
  description:
    'Compares two configs, or one in two environments. Each change has the layers that caused it.',
  fields: {
    ...SELECTION,
    from: { type: 'string', description: "The first config file. Default: the project's." },
    to: { type: 'string', description: "The second config file. Default: the project's." },
    fromEnv: { type: 'string', description: 'The first environment. Default: env.' },
    toEnv: { type: 'string', description: 'The second environment. Default: env.' },
  },
  async run(input, context) {
    const { from, to, fromEnv, toEnv } = input;
    if ([from, to, fromEnv, toEnv].every((one) => one === undefined))
      throw invalidOption(
        'diff needs something to compare with',
        'Give one or two config files, or an environment for either side.',
      );
    const subject = await subjectOf(input, context, { file: from ?? to });
    const { cwd, file, env } = subject.request;
    for (const path of [from, to]) checkInside(context.confinement, cwd, path);
    const first = await tryToLoad(subject, context, { file: from ?? file, env: fromEnv ?? env });
    const second = await tryToLoad(subject, context, { file: to ?? file, env: toEnv ?? env });
    const [before, after] = [report(first, subject, context), report(second, subject, context)];
    const real = ({ config }: Loaded, keys: string[]): string =>
      canonical(display(valueAt(config, keys), true));
    return changesBetween(
      recordOf(before),
      recordOf(after),
      ({ keys, value }) =>
        canonical(value).includes(MASK) && real(before, keys) !== real(after, keys),
    );
  },
});
