import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Disk, foldersUp, orNothing, readFile } from '@presetkit/disk';
import { parse } from '@presetkit/formats';
import { valueAt } from '@presetkit/merge-deep';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

const LARGEST_FILE = 64 * 1024 * 1024;
const FIELDS = ['devDependencies', 'dependencies', 'optionalDependencies'];
const TARBALL = /\.(tgz|tar\.gz|tar)$/;
const REMOTE =
  /^(git(\+\w+)?|https?|github|gitlab|bitbucket):|^git@|^[\w-]+\/(?!.*\.t(gz|ar))[\w.-]+(#|$)/;
/** A token in a URL must not get into a package that may be published. */
const CREDENTIALS = /^(git\+)?https?:\/\/([^/]*@|.*\?)|\/\/[^/@]*:[^/@]*@/;

/** The real folder of the presetkit that runs or, in a tool's bundle, of the one that the project has. */
function ownFolder(cwd: string, disk: Disk): string | undefined {
  const folders = [
    ...(typeof __dirname === 'string' ? foldersUp(__dirname) : []),
    ...Array.from(foldersUp(cwd), (folder) => join(folder, 'node_modules/presetkit')),
  ];
  const found = folders.find(
    (folder) => orNothing(() => disk.manifest(folder))?.name === 'presetkit',
  );
  return found && disk.realPath(found);
}

/** What the project asked for, and then what npm notes that it got, each with the folder that a path starts from. */
function* sourcesOf(
  own: string,
  cwd: string,
  disk: Disk,
): Generator<[spec: unknown, from: string]> {
  const modules = [...foldersUp(own)].findLast((folder) => basename(folder) === 'node_modules');
  if (!modules) return;
  const project = dirname(modules);
  for (const folder of new Set([...foldersUp(cwd), project])) {
    const holder = [...foldersUp(folder)].find((one) =>
      disk.kind(join(one, 'node_modules/presetkit')),
    );
    if (!holder || disk.realPath(join(holder, 'node_modules/presetkit')) !== own) continue;
    const manifest = orNothing(() => disk.manifest(folder));
    for (const field of FIELDS) yield [valueAt(manifest, [field, 'presetkit']), folder];
  }
  // As a dependency of the tool, it is in no package.json of the project.
  const file = join(modules, '.package-lock.json');
  const lock = orNothing(() => parse(readFile(file, LARGEST_FILE), file));
  const key = relative(project, own).replaceAll(sep, '/');
  const resolved = valueAt(lock, ['packages', key, 'resolved']);
  const isFromRegistry = /^https?:.*\/presetkit\/-\//.test(String(resolved));
  yield [isFromRegistry ? 'registry' : resolved, project];
}

/** What a package in `folder` lists as its dependency on presetkit, to get it from where this one came. */
export function installedAs(folder: string, cwd: string): string {
  const disk = new Disk();
  const range = `^${PRESETKIT_VERSION}`;
  const own = ownFolder(cwd, disk);
  if (!own) return range;
  // The folder is not there yet, and the one above it may be a link.
  const above = [...foldersUp(folder)].find((one) => disk.kind(one)) ?? folder;
  const real = join(disk.realPath(above), relative(above, folder));
  const fileSpec = (path: string): string => `file:${relative(real, path).replaceAll(sep, '/')}`;
  for (const [spec, from] of sourcesOf(own, cwd, disk)) {
    if (typeof spec !== 'string' || CREDENTIALS.test(spec)) continue;
    if (spec === 'registry') return range;
    const path = resolve(from, spec.replace(/^file:(\/\/(?=\/))?/, ''));
    if (TARBALL.test(spec) && disk.isFile(path)) return fileSpec(path);
    if (REMOTE.test(spec)) return spec;
  }
  // A link or a workspace, or a source that is gone or unknown: the copy that is here.
  return fileSpec(own);
}
