import type * as ChildProcess from 'node:child_process';
import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { Disk, type Variables } from '@presetkit/disk';

const LEFT_OUT = ['node_modules', '.git'];

/** None, outside a repository or without git. */
function filesOfGit(cwd: string, env: Variables): string[] {
  const { status, stdout } = (require('node:child_process') as typeof ChildProcess).spawnSync(
    'git',
    // A repository's settings may name a program as its monitor.
    ['-c', 'core.fsmonitor=', 'ls-files', '-zco', '--exclude-standard', '--exclude=node_modules'],
    { cwd, env, encoding: 'utf8', maxBuffer: Infinity },
  );
  const depthOf = (file: string): number => file.split('/').length;
  return [...new Set(status === 0 ? stdout.split('\0') : [])]
    .filter((file) => file && !file.split('/').some((name) => LEFT_OUT.includes(name)))
    .sort((a, b) => depthOf(a) - depthOf(b));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A tool could not read its files either.
    return [];
  }
}

function* filesOnDisk(cwd: string): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(join(cwd, folder))) {
      if (LEFT_OUT.includes(entry.name)) continue;
      if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
      else yield folder + entry.name;
    }
  }
}

/** The files below `cwd` that git does not ignore. The shallowest come first, for whoever stops early. */
export function* projectFiles(cwd: string, env: Variables): Generator<string> {
  const disk = new Disk();
  const known = filesOfGit(cwd, env);
  // Git also lists submodules, links to folders, and files that were deleted.
  for (const file of known.length > 0 ? known : filesOnDisk(cwd))
    if (disk.isFile(join(cwd, file))) yield file;
}
