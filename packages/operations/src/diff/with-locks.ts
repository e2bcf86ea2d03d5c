import { dirname, resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import { displayFile, invalidOption, parsePath, PresetkitError } from '@presetkit/errors';
import { repositoryRoot } from '@presetkit/loader';
import { checkReplaceable, readLock, type Lock } from '../lock/lock-file';
import { nameOf } from '../lock/lock';
import { secretsInLock, withoutLocked } from '../lock/locked-secrets';
import { currentRecord } from '../lock/record';
import { checkInside } from '../request/confinement';
import type { ServedContext } from '../request/context';
import type { Selection } from '../request/selection';
import { folderOf, subjectOf } from '../tool/subject';
import { changesBetween, type Change } from '../values/changes';
import type { LiveRecord } from '../values/record';

/** One side of a diff. Without a file, it is the project's config. */
interface Side {
  file?: string;
  env?: string;
}

/** A lock is known by its content, since `--lock` may give it any name. */
function isLock(file: string): boolean {
  try {
    return checkReplaceable(file)?.trimStart().startsWith('{') ?? false;
  } catch (error) {
    return error instanceof PresetkitError && error.code === 'UNSUPPORTED_VERSION';
  }
}

function lockAt({ file: given, env }: Side, cwd: string): (Lock & { path: string }) | undefined {
  const path = given && resolve(cwd, given);
  if (!path || !isLock(path)) return undefined;
  const lock = readLock(path);
  if (env === undefined || env === lock.env) return { ...lock, path };
  throw invalidOption(
    `${displayFile(path, cwd)} is a lock, and has no values for the environment "${env}"`,
    'Give the environment for the other side, or name the lock of that environment.',
  );
}

function recordOfLock(lock: Lock): LiveRecord {
  const values = Array.from(
    lock.values,
    ([path, entry]) => [path, { ...entry, keys: parsePath(path).map(String) }] as const,
  );
  return { ...lock, values: new Map(values) };
}

function checkTool({ tool, path }: Lock & { path: string }, other: string, cwd: string): void {
  if (tool !== other)
    throw invalidOption(
      `${displayFile(path, cwd)} is a lock of ${tool}, and cannot be compared with a config of ${other}`,
    );
}

/** The changes between two sides, if one or both are lock files. A config is then read as `lock` reads it. */
export async function changesWithLocks(
  sides: [from: Side, to: Side],
  selection: Selection,
  context: ServedContext,
): Promise<Change[] | undefined> {
  const cwd = folderOf(selection, context);
  for (const { file } of sides) checkInside(context.confinement, cwd, file);
  const [from, to] = sides.map((side) => lockAt(side, cwd));
  if (from && to) {
    checkTool(from, to.tool, cwd);
    // The newer may have masked what the older has in full.
    const changes = withoutLocked(
      changesBetween(from, recordOfLock(to)),
      'before',
      secretsInLock(from, to),
    );
    return withoutLocked(changes, 'after', secretsInLock(to, from));
  }
  const lock = from ?? to;
  if (!lock) return undefined;
  const { file, env } = sides[from ? 1 : 0];
  const subject = await subjectOf(selection, context, { file });
  const { request } = subject;
  checkTool(lock, nameOf(subject), cwd);
  const folder = new Disk().realPath(dirname(lock.path));
  const filename = request.filename ?? (lock.file && resolve(folder, lock.file));
  checkInside(context.confinement, cwd, filename);
  const record = await currentRecord(
    subject,
    selection.cwd === undefined ? context : { ...context, workspaceRoot: repositoryRoot(cwd) },
    { file: file ?? request.file, env: env ?? request.env ?? lock.env, filename },
    folder,
  );
  const changes = from ? changesBetween(from, record) : changesBetween(record, recordOfLock(lock));
  return withoutLocked(
    changes,
    from ? 'before' : 'after',
    secretsInLock(lock, record, record.redactor),
  );
}
