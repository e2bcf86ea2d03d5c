import { dirname, join, relative, resolve } from 'node:path';
import { Disk, foldersUp, homeFolder } from '@presetkit/disk';
import type { Loader } from '@presetkit/loader';
import type { ExplorerOptions } from './options';

/** The files that may be the config, in order. As in cosmiconfig, the climb follows the path as it is given. */
export function* candidatesFrom(
  start: string,
  loader: Loader<unknown>,
  { stopDir, searchStrategy = 'global' }: ExplorerOptions,
): Generator<string> {
  const disk = new Disk();
  const last = resolve(stopDir ?? homeFolder({}));
  for (const cwd of foldersUp(disk.isFile(start) ? dirname(start) : start)) {
    for (const { file, found } of loader.locations({ cwd }))
      if (found) yield join(cwd, relative(disk.realPath(cwd), file));
    if (
      searchStrategy === 'global'
        ? cwd === last
        : searchStrategy === 'none' || disk.isFile(join(cwd, 'package.json'))
    )
      return;
  }
}
