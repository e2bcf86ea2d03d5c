import { dirname, join, relative, resolve, sep } from 'node:path';
import { Disk, writeAtomically } from '@presetkit/disk';
import { displayFile, PresetkitError } from '@presetkit/errors';
import { repositoryRoot, shortName, type LoadOptions } from '@presetkit/loader';
import { ownValue } from '@presetkit/merge-deep';
import type { Logger } from '../request/logger';
import { defineOperation, throwIfCancelled } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { subjectOf, type Subject } from '../tool/subject';
import { changesBetween, type Change } from '../values/changes';
import { caseOf, checkReplaceable, lockText, readLock } from './lock-file';
import { secretsInLock, withoutLocked } from './locked-secrets';
import { overriddenChanges } from './overridden';
import { currentRecord } from './record';
import { renewalHint, typed } from './renewal';

// No interface, which a user's declarations could not name.
type Input = Selection & {
  lock?: string;
  check?: boolean;
};

export interface LockReport {
  /** The lock file. */
  lock: string;
  /** How many values it has, or should have. */
  keys: number;
  /** False for a check, and if the file already had this content. */
  written: boolean;
  changes: Change[];
  /** For a check: the packages whose version is not the locked one. That alone is no difference. */
  upgrades: { package: string; before?: string; after?: string }[];
  /** For a check: the presets' changes that the project overrides, if there are any. They are no difference either. */
  overridden?: Change[];
}

/** ESLint's two dialects share a name, and the locks under that name are an eslintrc's. */
const FLAT = 'eslint-flat';

export function nameOf({ tool, dialect }: Subject): string {
  return dialect === 'eslint' ? FLAT : tool.name;
}

function lockFileOf(subject: Subject, { lock: given, configName }: Input): string {
  const { loader, request } = subject;
  if (given !== undefined) return resolve(request.cwd, given);
  const config = loader.search(request);
  const folder = config ? dirname(config).replace(/[/\\]\.config$/, '') : request.cwd;
  const variant = [configName, request.env].flatMap((part) =>
    part ? part.replace(/[^\w.-]/g, '_') : [],
  );
  return join(folder, [shortName(nameOf(subject)), ...variant, 'lock.json'].join('.'));
}

function checkDialect(locked: string, tool: string, file: string): void {
  if ((locked === FLAT) === (tool === FLAT)) return;
  const dialect = locked === FLAT ? 'eslint' : locked === 'eslint' && 'eslintrc';
  throw new PresetkitError(
    'LOCK_MISMATCH',
    `This is a lock of ${dialect || locked}, and not of ${tool}`,
    {
      file,
      hint: dialect ? `Check it with --dialect ${dialect}.` : undefined,
    },
  );
}

/** Only a check takes `env` and `file` from the lock, so they are easily forgotten when it is renewed. */
function warnOfLostCase(
  old: string,
  now: LoadOptions & { cwd: string },
  folder: string,
  logger: Logger,
): void {
  const { env, file } = caseOf(old);
  const lost = typed({
    env: now.env === undefined ? env : undefined,
    file:
      now.filename === undefined ? file && displayFile(resolve(folder, file), now.cwd) : undefined,
  });
  if (lost.length === 0) return;
  logger.warn(
    `The old lock was made with ${lost.join(' ')}, and the new one is not. If that is a slip, run lock again with ${lost.length > 1 ? 'those flags' : 'that flag'}.`,
    { code: 'LOCK_CASE_DROPPED' },
  );
}

export const lock = defineOperation<Input, LockReport>({
  name: 'lock',
  description: 'Records the resolved config in a file, or checks that it still is as recorded.',
  fields: {
    ...SELECTION,
    lock: {
      type: 'string',
      description:
        'The lock file. Default: NAME.lock.json or NAME.ENV.lock.json, beside the config.',
    },
    check: {
      type: 'boolean',
      description: 'Write nothing, and fail if a value differs from the lock.',
    },
  },
  writes: true,
  async run(input, given) {
    const subject = await subjectOf(input, given);
    const { cwd } = subject.request;
    const context =
      input.cwd === undefined ? given : { ...given, workspaceRoot: repositoryRoot(cwd) };
    const file = lockFileOf(subject, input);
    const folder = new Disk().realPath(dirname(file));
    const locked = input.check ? readLock(file) : undefined;
    if (locked) checkDialect(locked.tool, nameOf(subject), file);
    const env = subject.request.env ?? locked?.env;
    const filename = subject.request.filename ?? (locked?.file && resolve(folder, locked.file));
    const record = await currentRecord(subject, context, { env, filename }, folder);
    const { packages, presetPackages, values } = record;
    const report = { lock: file, keys: values.size, written: false, changes: [], upgrades: [] };

    if (!locked) {
      const target = filename && relative(folder, resolve(cwd, filename)).replaceAll(sep, '/');
      const whole = { tool: nameOf(subject), env, file: target, ...record };
      const text = lockText(whole);
      const old = checkReplaceable(file)?.replaceAll('\r\n', '\n');
      // An upgrade of presetkit alone must not change a committed file.
      const asReleased = {
        ...whole,
        packages: presetPackages,
        options: record.filledOptions ?? {},
        overridden: new Map(),
      };
      const written = old !== text && old !== lockText(asReleased);
      throwIfCancelled(context);
      if (written) writeAtomically(file, text);
      if (written && old) warnOfLostCase(old, subject.request, folder, context.logger);
      return { ...report, written };
    }

    const exposed = secretsInLock(locked, record, record.redactor);
    const changes = withoutLocked(changesBetween(locked, record), 'before', exposed);
    // An import that the lock lacks need not be new, since older locks have none.
    const upgrades = Object.keys({ ...locked.packages, ...presetPackages }).flatMap((name) => {
      const [before, after] = [locked.packages, packages].map(
        (versions) => ownValue(versions, name) as string | undefined,
      );
      return before === after
        ? []
        : { package: name, ...(before && { before }), ...(after && { after }) };
    });
    const overridden = overriddenChanges(locked, record, changes, record.redactor);
    const checked = { ...report, changes, upgrades, ...(overridden.length > 0 && { overridden }) };
    if (changes.length === 0) return checked;
    const request = { ...subject.request, env, filename };
    const isUsual = lockFileOf({ ...subject, request }, { ...input, lock: undefined }) === file;
    const flags = {
      ...input,
      // Another --file could lead to another dialect.
      dialect: subject.dialect,
      env,
      file: filename && resolve(cwd, filename),
      lock: isUsual ? undefined : file,
    };
    throw new PresetkitError(
      'LOCK_MISMATCH',
      `The config differs from ${displayFile(file, cwd)} at ${changes.length} ${changes.length === 1 ? 'key' : 'keys'}`,
      {
        notes: Array.from(
          exposed,
          (path) => `the lock may hold a secret at ${path}; if so, replace that secret`,
        ),
        hint: renewalHint(flags, cwd, repositoryRoot(cwd)),
        data: checked,
      },
    );
  },
});
