import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { orNothing } from './or-nothing';
import { retryWhileBusy } from './retry';

export function writeFailed(file: string, cause: unknown): PresetkitError {
  const code = String((cause as { code?: unknown } | undefined)?.code);
  const category = /^(EACCES|EPERM|EROFS)$/.test(code)
    ? 'permission'
    : /^(ENOENT|ENOTDIR)$/.test(code)
      ? 'not_found'
      : undefined;
  // Node's message goes on with the path, which is that of the temporary file.
  const reason =
    code === 'ENOENT'
      ? 'its folder does not exist'
      : describeThrown(cause).replace(/, \w+ '.*/s, '');
  return new PresetkitError('WRITE_FAILED', `Cannot write the file: ${reason}`, {
    file,
    category,
    cause,
  });
}

/** The file that a path leads to through any links, whether or not it exists yet. */
export function targetOf(file: string): string {
  let target = resolve(file);
  for (
    let hops = 0;
    hops < 40 && lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
    hops++
  )
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  return join(realpathSync(dirname(target)), basename(target));
}

/** A reader, or a crash, finds the old file or the new one, whole. Its mode, its owner and links to it stay. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  let discard = (): void => undefined;
  try {
    const target = targetOf(file);
    const old = statSync(target, { throwIfNoEntry: false });
    // A rename would put a regular file in the place of a device, and get round a read-only mode.
    if (old && !old.isFile()) throw new Error('it is not a regular file');
    const isWritable = (): boolean => Boolean(old && old.mode & 0o200);
    if (old) closeSync(retryWhileBusy(() => openSync(target, 'r+'), isWritable));
    const own = join(
      dirname(target),
      `.${basename(target)}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`,
    );
    const descriptor = openSync(own, 'wx', old ? 0o600 : 0o666);
    discard = () => rmSync(own, { force: true });
    try {
      writeFileSync(descriptor, content);
      if (old && process.getuid?.() === 0) fchownSync(descriptor, old.uid, old.gid);
      if (old) fchmodSync(descriptor, old.mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    retryWhileBusy(() => renameSync(own, target));
  } catch (cause) {
    orNothing(() => retryWhileBusy(discard));
    throw writeFailed(file, cause);
  }
}
