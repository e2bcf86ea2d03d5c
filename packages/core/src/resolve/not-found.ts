import { basename, dirname, extname, join } from 'node:path';
import { closest, displayFile, PresetkitError, type ErrorDetails } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import type { Run } from '../run/run';
import { foldersUp } from './disk';
import { OWN_SCOPE, shortId, splitName, type EntryKind } from './names';
import { ownPresets } from './own-presets';
import type { Request, Resolver } from './resolver';

export function installedPackages({ disk }: Resolver, from: string): string[] {
  return [...foldersUp(from)].flatMap((folder) => {
    const modules = join(folder, 'node_modules');
    return disk
      .list(modules)
      .flatMap((name) =>
        name.startsWith('@')
          ? disk.list(join(modules, name)).map((inner) => `${name}/${inner}`)
          : name,
      );
  });
}

/** The id with its last part corrected to a file that lies where `path` was looked for. */
function nearbyFile(resolver: Resolver, id: string, path: string): string | undefined {
  const wanted = basename(path);
  const folder = dirname(path);
  const withoutExtension = (name: string): string => basename(name, extname(name));
  const files = resolver.disk
    .list(folder)
    .filter((name) => resolver.finder.byPath(join(folder, name)));
  const best =
    files.find((name) => withoutExtension(name) === withoutExtension(wanted)) ??
    closest(wanted, extname(wanted) ? files : files.map(withoutExtension));
  return best && id.endsWith(wanted)
    ? `Did you mean "${id.slice(0, -wanted.length)}${best}"?`
    : undefined;
}

function insidePackage(resolver: Resolver, id: string, specifier: string, folder: string): string {
  const [name, subpath] = splitName(specifier);
  const { exports } = resolver.disk.manifest(folder) ?? {};
  const subpaths = isPlain(exports)
    ? Object.keys(exports).filter((key) => key.startsWith('.'))
    : [];
  if (exports != null && !(subpaths.length > 0 ? subpaths : ['.']).includes(`.${subpath}`)) {
    const offered = subpaths.length > 0 ? ` It exports: ${subpaths.join(', ')}` : '';
    return `${name} is installed, but does not export ".${subpath}".${offered}`;
  }
  if (!subpath || exports != null)
    return `${name} is installed, but the file that its package.json names is missing. Is it built?`;
  return `${name} is installed, but has no file "${subpath.slice(1)}". ${nearbyFile(resolver, id, join(folder, subpath)) ?? ''}`.trim();
}

/** Each suggestion is checked first: following it will find a file. */
function hintForName(
  run: Run,
  id: string,
  kind: EntryKind,
  names: string[],
  from: string,
): string | undefined {
  const { resolver } = run.caches;
  const { finder } = resolver;
  const naming = run.settings.naming[kind];
  for (const specifier of names) {
    const folder = finder.packageFolder(splitName(specifier)[0], from);
    if (folder) return insidePackage(resolver, id, specifier, folder);
  }
  if (finder.byName(id, from))
    return `The package "${splitName(id)[0]}" is installed. To use it without a prefix, write "module:${id}".`;
  if (finder.byPath(join(from, id))) return `Did you mean "./${id}"? A path starts with "./".`;

  if (kind === 'preset' && id.startsWith(`${OWN_SCOPE}/`)) {
    const ready = [...ownPresets(resolver.disk).keys()].map((name) =>
      name.replace('/preset-', '/'),
    );
    if (ready.length > 0) return `The ready presets are: ${ready.join(', ')}.`;
  }

  const [written, subpath] = splitName(id);
  const packages = new Map<string, string>();
  for (const name of installedPackages(resolver, from)) {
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

export function notFound(
  run: Run,
  id: string,
  kind: EntryKind,
  request: Request,
  from: string,
  place: ErrorDetails,
): PresetkitError {
  const { path, names } = request;
  const show = (file: string): string => displayFile(file, run.cwd);
  return new PresetkitError(
    kind === 'preset' ? 'PRESET_NOT_FOUND' : 'PLUGIN_NOT_FOUND',
    `Cannot find ${kind} "${id}"`,
    {
      ...place,
      path: undefined,
      notes: [
        path === undefined
          ? `tried ${names.join(', ')}, from ${show(from)}`
          : `tried ${show(path)}, as a file and as a folder`,
      ],
      hint:
        path === undefined
          ? hintForName(run, id, kind, names, from)
          : nearbyFile(run.caches.resolver, id, path),
    },
  );
}
