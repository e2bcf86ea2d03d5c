import { MASK } from '@presetkit/core/internal';
import { invalidOption } from '@presetkit/errors';
import { valueAt } from '@presetkit/merge-deep';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { report, subjectOf, tryToLoad } from '../tool/subject';
import { changesBetween, type Change } from '../values/changes';
import { display } from '../values/display';
import { canonical, recordOf } from '../values/record';
import type { Loaded } from '../values/shown';
import { changesWithLocks } from './with-locks';

// No interface, which a user's declarations could not name.
type Input = Selection & {
  from?: string;
  to?: string;
  fromEnv?: string;
  toEnv?: string;
};

export const diff = defineOperation<Input, Change[]>({
  name: 'diff',
  description:
    'Compares two configs or lock files, or one config in two environments. Each change has the layers that caused it.',
  fields: {
    ...SELECTION,
    from: { type: 'string', description: "The first config or lock file. Default: the project's." },
    to: { type: 'string', description: "The second config or lock file. Default: the project's." },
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
    const withLocks = await changesWithLocks(
      [
        { file: from, env: fromEnv },
        { file: to, env: toEnv },
      ],
      input,
      context,
    );
    if (withLocks) return withLocks;
    const subject = await subjectOf(input, context, { file: from ?? to });
    const { file, env } = subject.request;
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
