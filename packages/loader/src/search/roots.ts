import { join } from 'node:path';
import { Disk, foldersUp } from '@presetkit/disk';
import { ownValue } from '@presetkit/merge-deep';

const MARKS = ['.git', '.hg', '.jj', '.svn', 'pnpm-workspace.yaml', 'lerna.json', 'rush.json'];

/** Whether a folder is the root of a repository or of a workspace. */
export function isRoot(disk: Disk, folder: string): boolean {
  const names = disk.listing(folder);
  const has = (name: string): boolean =>
    names ? names.includes(name) : disk.kind(join(folder, name)) !== undefined;
  if (MARKS.some(has)) return true;
  // A member may have "workspaces" too, for Yarn's nohoist, but then it lists no packages.
  const { workspaces } = (has('package.json') && disk.manifest(folder)) || {};
  return Array.isArray(workspaces) || Array.isArray(ownValue(workspaces, 'packages'));
}

/** The nearest such root from `start` up, or else `start`. */
export function repositoryRoot(start: string): string {
  const disk = new Disk();
  try {
    return [...foldersUp(disk.realPath(start))].find((folder) => isRoot(disk, folder)) ?? start;
  } catch {
    // A broken package.json is reported by whatever needs to read it.
    return start;
  }
}
