import { join } from 'node:path';
import type { ConfigBuilder, Settings } from '@presetkit/core/internal';
import { Disk, orNothing } from '@presetkit/disk';
import {
  didYouMean,
  displayFile,
  limitExceeded,
  PresetkitError,
  type Key,
} from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import { pathOfDotted, pathsNamed } from '../text/known-paths';
import { constantCase, inNaturalOrder } from '../text/names';
import { Slot } from '../text/slot';
import type { Loading } from './loading';
import { onlyPath, readSecret, writeSecretFile } from './texts';
import { pathsOfName, takesNewKey, variableNaming, type VariableNaming } from './variable-names';

interface TreeFile {
  file: string;
  /** The folders from the root down, and then the file's own name. */
  names: string[];
}

/** What is under `root` right now. Hidden names are left out, among them Kubernetes' `..data` and its target. */
export function listTree(
  root: string,
  { layers }: Settings['limits'],
): { folders: string[]; files: TreeFile[] } {
  const disk = new Disk();
  const [folders, files]: [string[], TreeFile[]] = [[], []];
  const visit = (folder: string, above: string[], open: string[]): void => {
    const real = disk.realPath(folder);
    // A link may lead back up.
    if (open.includes(real)) return;
    folders.push(folder);
    const listing = disk.listing(folder);
    if (!listing)
      throw new PresetkitError('LOAD_FAILED', 'Cannot list the folder', { file: folder });
    for (const name of inNaturalOrder(listing, String)) {
      if (name.startsWith('.')) continue;
      if (folders.length + files.length > layers)
        throw limitExceeded('layers', `The folder has more than ${layers} entries`, { file: root });
      const [file, names] = [join(folder, name), [...above, name]];
      // Kubernetes leaves a link to nothing for a moment when a key is removed.
      if (disk.isFile(file)) files.push({ file, names });
      else if (disk.kind(file)) visit(file, names, [...open, real]);
    }
  };
  visit(root, [], []);
  return { folders, files };
}

/** The paths below `slot` that the name of one file or folder may mean, by the first spelling that fits. */
function pathsOfEntry(slot: Slot, name: string, { prefix, separator }: VariableNaming): Key[][] {
  if (slot.has(name)) return [[name]];
  const dotted = pathOfDotted(slot, name);
  if (dotted) return [dotted];
  const hasPrefix = slot.path.length === 0 && prefix && name.toUpperCase().startsWith(prefix);
  const spellings = hasPrefix ? [name, name.slice(prefix.length)] : [name];
  const known = spellings.flatMap((one) =>
    pathsNamed(slot, one.split('__').map(constantCase).join('__'), '__'),
  );
  if (known.length > 0) return known;
  const joined = spellings.flatMap((one) => pathsNamed(slot, constantCase(one), '_'));
  if (joined.length > 0) return joined;
  if (!hasPrefix && !name.includes(separator) && takesNewKey(slot, name)) return [[name]];
  return pathsOfName(slot, spellings.at(-1) ?? name, separator);
}

function pathsOfFile({ builder, name, files }: Loading, { names }: TreeFile): Key[][] {
  const naming = variableNaming(name, files.search.options.variables || {});
  const root = Slot.root(builder);
  return names.reduce<Key[][]>(
    (paths, entry) =>
      paths.flatMap((path) =>
        pathsOfEntry(root.at(path), entry, naming).map((rest) => [...path, ...rest]),
      ),
    [[]],
  );
}

function warnOfUnknown(builder: ConfigBuilder, { file, names }: TreeFile): void {
  const slot = Slot.root(builder).at(names.slice(0, -1));
  builder.warn('UNKNOWN_KEY', `The file ${names.join('/')} names no known key, and is ignored`, {
    file,
    hint: didYouMean(names.at(-1) ?? '', slot.keys),
  });
}

/** What those of a tree's files that name a key have in them, as far as that can be read. */
export function secretsInTree(loading: Loading, root: string): string[] {
  const { builder } = loading;
  return (orNothing(() => listTree(root, builder.settings.limits))?.files ?? [])
    .filter((one) => pathsOfFile(loading, one).length > 0)
    .flatMap(({ file }) => orNothing(() => readSecret(builder, file)) ?? []);
}

/** Writes each file under a folder to the path that its name spells. */
export function* addTree(
  loading: Loading,
  source: string,
  root: string,
  isOptional?: boolean,
): Task<void> {
  const { builder } = loading;
  const { cwd } = builder.project;
  const kind = new Disk().kind(root);
  if (!kind && isOptional) return;
  if (kind !== 'folder') {
    const shown = displayFile(root, cwd);
    const summary = kind
      ? `${shown} is a file, and not a folder`
      : `Cannot find the folder ${shown}`;
    const hint = kind ? undefined : 'If it may be missing, give treeSource "optional: true".';
    throw new PresetkitError('CONFIG_NOT_FOUND', summary, { file: root, via: [source], hint });
  }
  const written = new Map<string, string>();
  for (const entry of listTree(root, builder.settings.limits).files) {
    const { file } = entry;
    const name = entry.names.join('/');
    const details = { file, via: [source] };
    const path = onlyPath(pathsOfFile(loading, entry), `The file ${name}`, details);
    if (!path) {
      warnOfUnknown(builder, entry);
      continue;
    }
    const other = written.get(path.join('\0'));
    if (other !== undefined)
      throw new PresetkitError(
        'INVALID_CONFIG',
        `The files ${other} and ${name} set the same key`,
        details,
      );
    written.set(path.join('\0'), name);
    yield* writeSecretFile(builder, `${source} ${name}`, path, file);
  }
}
