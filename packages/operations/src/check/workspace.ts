import { dirname, join } from 'node:path';
import { Disk, foldersUp, readFile } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { parse } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import type * as Glob from 'tinyglobby';

const LARGEST_FILE = 16 * 1024 * 1024;

function patternsIn(folder: string, disk: Disk): string[] | undefined {
  const read = (name: string): unknown => {
    const file = join(folder, name);
    return disk.isFile(file) ? parse(readFile(file, LARGEST_FILE), file) : undefined;
  };
  const { workspaces } = disk.manifest(folder) ?? {};
  const projects = ownValue(read('rush.json'), 'projects');
  const lists = [
    ownValue(read('pnpm-workspace.yaml'), 'packages'),
    workspaces,
    ownValue(workspaces, 'packages'),
    ownValue(read('lerna.json'), 'packages'),
    Array.isArray(projects) && projects.map((project) => ownValue(project, 'projectFolder')),
  ];
  return lists
    .find(Array.isArray)
    ?.filter((pattern): pattern is string => typeof pattern === 'string');
}

/** The root of the workspace around `cwd`, and then the folders of its packages, in order. */
export function workspaceFolders(cwd: string): string[] {
  const disk = new Disk();
  for (const root of foldersUp(cwd)) {
    const patterns = patternsIn(root, disk);
    if (patterns) {
      const globs = patterns.map((pattern) => `${pattern.replace(/\/+$/, '')}/package.json`);
      const files = (require('tinyglobby') as typeof Glob).globSync(globs, {
        cwd: root,
        ignore: ['**/node_modules/**'],
        expandDirectories: false,
      });
      return [...new Set([root, ...files.sort().map((file) => dirname(join(root, file)))])];
    }
    if (disk.kind(join(root, '.git'))) break;
  }
  throw new PresetkitError('CONFIG_NOT_FOUND', `${cwd} is not in a workspace`, {
    hint: 'Packages are listed by "workspaces" in package.json, or by pnpm-workspace.yaml, lerna.json or rush.json.',
  });
}
