import { relative, sep } from 'node:path';
import { displayFile } from '@presetkit/errors';
import type { Selection } from '../request/selection';

/** The flags with which a lock is made. `file` and `lock` are absolute. */
type Flags = Omit<Selection, 'cwd'> & { lock?: string };

const quoted = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The flags that have a value, as they are typed in a shell. */
export function typed(flags: Record<string, string | undefined>): string[] {
  return Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${quoted(value)}`,
  );
}

/** How to make a lock with these flags in `cwd`. The values of `set` and `prop` may be secrets, and are not repeated. */
export function renewalHint(flags: Flags, cwd: string, root: string): string {
  const { name, tool, dialect, config, configName, env, file, lock, code } = flags;
  const command = [
    'lock',
    ...typed({ name, tool, dialect, config, 'config-name': configName, env }),
    ...typed({ file: file && displayFile(file, cwd), lock: lock && displayFile(lock, cwd) }),
    ...(code === false ? ['--no-code'] : []),
  ].join(' ');
  const folder = relative(root, cwd).replaceAll(sep, '/');
  const same = (['set', 'prop'] as const).flatMap((flag) => (flags[flag] ? `--${flag}` : []));
  const how = [
    folder && ` in ${folder}`,
    same.length > 0 && ` with the same ${same.join(' and ')}`,
  ];
  return `If that is intended, run "${command}"${how.filter(Boolean).join('')}, and commit the file.`;
}
