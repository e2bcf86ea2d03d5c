import { dirname, sep } from 'node:path';
import { Disk } from '@presetkit/disk';
import type { Loaded } from './shown';

export interface Owner {
  name: string;
  version?: string;
  folder: string;
}

/** Makes a function that gives the package that a file is in, unless that is the project's own. */
export function packageFinder(
  result: Pick<Loaded, 'file'>,
  cwd: string,
): (file: string | undefined) => Owner | undefined {
  const disk = new Disk();
  const project = (result.file ? disk.realPath(dirname(result.file)) : cwd) + sep;
  return function packageOf(file): Owner | undefined {
    const folder = file && disk.packageRoot(dirname(file));
    if (!folder || project.startsWith(folder + sep)) return undefined;
    const { name, version } = disk.manifest(folder) ?? {};
    // A build folder may have a package.json that only sets the module type.
    if (typeof name !== 'string') return dirname(folder) === folder ? undefined : packageOf(folder);
    return { name, folder, ...(typeof version === 'string' && { version }) };
  };
}
