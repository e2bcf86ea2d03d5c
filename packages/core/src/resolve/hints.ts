import { basename, dirname, extname, join } from 'node:path';
import { closest } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { splitName, type FileFinder } from '@presetkit/modules';
import type { Naming } from '../options/naming';
import { OWN_SCOPE, shortId } from './names';
import { ownPresets } from './own-presets';

/** The id with its last part corrected to a file that lies where `path` was looked for. */
export function hintForPath(finder: FileFinder, id: string, path: string): string | undefined {
  const wanted = basename(path);
  const folder = dirname(path);
  const withoutExtension = (name: string): string => basename(name, extname(name));
  const files = finder.disk.list(folder).filter((name) => finder.byPath(join(folder, name)));
  const best =
    files.find((name) => withoutExtension(name) === withoutExtension(wanted)) ??
    closest(wanted, extname(wanted) ? files : files.map(withoutExtension));
  return best && id.endsWith(wanted)
    ? `Did you mean "${id.slice(0, -wanted.length)}${best}"?`
    : undefined;
}

function insidePackage(finder: FileFinder, id: string, specifier: string, folder: string): string {
  const [name, subpath] = splitName(specifier);
  const { exports } = finder.disk.manifest(folder) ?? {};
  const subpaths = isPlain(exports)
    ? Object.keys(exports).filter((key) => key.startsWith('.'))
    : [];
  if (exports != null && !(subpaths.length > 0 ? subpaths : ['.']).includes(`.${subpath}`)) {
    const offered = subpaths.length > 0 ? ` It exports: ${subpaths.join(', ')}` : '';
    return `${name} is installed, but does not export ".${subpath}".${offered}`;
  }
  if (!subpath || exports != null)
    return `${name} is installed, but the file that its package.json names is missing. Is it built?`;
  return `${name} is installed, but has no file "${subpath.slice(1)}". ${hintForPath(finder, id, join(folder, subpath)) ?? ''}`.trim();
}

/** For an id that may mean these package `names`. Each suggestion is checked first: following it will find a file. */
export function hintForName(
  finder: FileFinder,
  naming: Naming,
  id: string,
  names: string[],
  from: string,
): string | undefined {
  for (const specifier of names) {
    const folder = finder.packageFolder(splitName(specifier)[0], from);
    if (folder) return insidePackage(finder, id, specifier, folder);
  }
  if (finder.byName(id, from))
    return `The package "${splitName(id)[0]}" is installed. To use it without a prefix, write "module:${id}".`;
  if (finder.byPath(join(from, id))) return `Did you mean "./${id}"? A path starts with "./".`;

  if (naming.kind === 'preset' && id.startsWith(`${OWN_SCOPE}/`)) {
    const ready = [...ownPresets(finder.disk).keys()].map((name) => name.replace('/preset-', '/'));
    if (ready.length > 0) return `The ready presets are: ${ready.join(', ')}.`;
  }

  const [written, subpath] = splitName(id);
  const packages = new Map<string, string>();
  for (const name of finder.installedPackages(from)) {
    const short = shortId(name, naming);
    if (short) packages.set(short, name).set(name, name);
  }
  const [wanted = written] = splitName(names[0] ?? id);
  // Without their common prefix, or every two short names would look alike.
  const best =
    closest(shortId(wanted, naming) ?? written, packages.keys()) ??
    (written === wanted ? closest(written, packages.values()) : undefined);
  const name = best && packages.get(best);
  if (name && finder.byName(name + subpath, from))
    return `Did you mean "${best}${subpath}"? ${name} is installed.`;
  const alias = closest(id, naming.alias.keys());
  if (alias) return `Did you mean "${alias}"?`;
  return /^(@[\w.-]+\/)?\w[\w.-]*$/.test(wanted)
    ? `If the name is right, install it: npm install --save-dev ${wanted}`
    : undefined;
}
