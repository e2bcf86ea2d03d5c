import { statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { settingsOf, shortId, type Settings } from '@presetkit/core/internal';
import { Disk } from '@presetkit/disk';
import { formatPath } from '@presetkit/errors';
import { shortName } from '@presetkit/loader';
import { isPlain, ownValue } from '@presetkit/merge-deep';
import { FileFinder } from '@presetkit/modules';
import { packageFinder } from '../values/package-of';
import type { Subject } from '../tool/subject';
import { display } from '../values/display';
import { leavesOf } from '../values/leaves';
import type { Loaded } from '../values/shown';

/** An installed preset or plugin. */
export interface Package {
  name: string;
  /** What to write in a config. */
  id: string;
  kind: 'preset' | 'plugin';
  version?: string;
  description?: string;
  folder: string;
  inUse: boolean;
}

/** All that is indexed of a package, but for its README's text. */
export interface Listed {
  about: Package;
  keywords: string[];
  keys: string[];
  readme?: { file: string; version: string };
}

type Named = Pick<Package, 'id' | 'kind'>;
type Kinds = Settings['naming'];

function readmeIn(folder: string, disk: Disk): Listed['readme'] {
  const name = disk.list(folder).find((one) => /^readme(\.(md|markdown|txt))?$/i.test(one));
  const file = name && join(folder, name);
  // A link could lead to any file of this machine.
  if (!file || !disk.isFile(file) || dirname(disk.realPath(file)) !== folder) return undefined;
  const { size, ctimeMs } = statSync(file);
  return { file, version: `${size} ${ctimeMs}` };
}

function byPrefix(name: string, kinds: Kinds): Named | undefined {
  for (const kind of ['plugin', 'preset'] as const) {
    const prefixes = kinds[kind].prefixes.filter(Boolean);
    const id = prefixes.length > 0 && shortId(name, { ...kinds[kind], prefixes });
    if (id) return { id, kind };
  }
  return undefined;
}

/** For a tool whose ids have no prefix: the customs by which its packages are named and tagged. */
function byCustom(name: string, tool: string, folder: string, disk: Disk): Named | undefined {
  const { keywords, main } = manifestIn(folder, disk);
  const bare = name.replace(`@${tool}/`, `${tool}-`).replace(/^@.*\//, '');
  const says = (word: string): boolean =>
    `${bare}-`.startsWith(`${tool}-${word}-`) || [keywords].flat().includes(`${tool}-${word}`);
  if (says('plugin')) return { id: name, kind: 'plugin' };
  const isData = !main && disk.isFile(join(folder, `${tool}.json`));
  return says('preset') || says('config') || isData ? { id: name, kind: 'preset' } : undefined;
}

/** Whether a tool that loads its plugins itself lists this one, by name or by a file. */
function isListed(
  { name, id, folder }: Pick<Package, 'name' | 'id' | 'folder'>,
  result: Loaded | undefined,
): boolean {
  const entries = [ownValue(result?.config, 'plugins')]
    .flat()
    .map((entry) => ownValue(entry, 'file') ?? ownValue(entry, 'name') ?? [entry].flat()[0]);
  return entries.some(
    (entry) =>
      typeof entry === 'string' && ([name, id].includes(entry) || entry.startsWith(folder + sep)),
  );
}

/** By folder: the packages that the config uses, with the keys that each sets. */
function packagesInUse(
  result: Loaded,
  cwd: string,
): Map<string, { kind: Package['kind']; keys: Set<string> }> {
  const packageOf = packageFinder(result, cwd);
  const used = new Map<string, { kind: Package['kind']; keys: Set<string> }>();
  for (const { file, value } of result.layers) {
    const folder = packageOf(file)?.folder;
    if (!folder) continue;
    const { keys = new Set<string>() } = used.get(folder) ?? {};
    for (const [path] of leavesOf(display(value))) if (path.length > 0) keys.add(formatPath(path));
    used.set(folder, { kind: 'preset', keys });
  }
  for (const { file } of result.plugins) {
    const folder = packageOf(file)?.folder;
    if (folder && !used.has(folder)) used.set(folder, { kind: 'plugin', keys: new Set() });
  }
  return used;
}

function manifestIn(folder: string | undefined, disk: Disk): Record<string, unknown> {
  try {
    return (folder && disk.manifest(folder)) || {};
  } catch {
    // One broken package must not hide the others.
    return {};
  }
}

/** The tool's packages that can be named from `cwd`, and those that the config uses. It runs none of them. */
export function listPackages(
  { tool, request: { cwd } }: Subject,
  result: Loaded | undefined,
): Listed[] {
  const settings = settingsOf(tool);
  const disk = new Disk();
  const finder = new FileFinder(disk, []);
  const own = shortName(tool.name);
  const hasPrefix = settings.naming.preset.prefixes.some(Boolean);
  const classify = (name: string, folder: string): Named | undefined =>
    byPrefix(name, settings.naming) ?? (hasPrefix ? undefined : byCustom(name, own, folder, disk));
  const used = result ? packagesInUse(result, cwd) : new Map<string, never>();
  // Yarn PnP has no node_modules to list.
  const { dependencies, devDependencies } = manifestIn(disk.packageRoot(cwd), disk);
  const declared = [dependencies, devDependencies].flatMap((names) =>
    isPlain(names) ? Object.keys(names) : [],
  );

  const names = new Map(
    [...used.keys()].map((folder) => [folder, String(manifestIn(folder, disk).name)]),
  );
  for (const name of new Set([...finder.installedPackages(cwd), ...declared])) {
    const folder =
      (name.includes(own) || byPrefix(name, settings.naming)) && finder.packageFolder(name, cwd);
    if (folder && classify(name, folder)) names.set(disk.realPath(folder), name);
  }
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return [...names].sort().map(([folder, name]) => {
    const { version, description, keywords } = manifestIn(folder, disk);
    const use = used.get(folder);
    const { id = hasPrefix ? `module:${name}` : name, kind = use?.kind ?? 'preset' } =
      classify(name, folder) ?? {};
    return {
      about: {
        name,
        id,
        kind,
        version: text(version),
        description: text(description),
        folder,
        inUse: use !== undefined || (kind === 'plugin' && isListed({ name, id, folder }, result)),
      },
      keywords: [keywords].flat().flatMap((word) => text(word) ?? []),
      keys: [...(use?.keys ?? [])],
      readme: readmeIn(folder, disk),
    };
  });
}
