import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  assembleEngine,
  Caches,
  installedPackages,
  shortId,
  type Disk,
  type Naming,
} from '@presetkit/core';
import { formatPath } from '@presetkit/errors';
import { shortName } from '@presetkit/loader';
import { isPlain } from '@presetkit/merge-deep';
import { packageFinder } from '../package-of';
import type { Loaded, Subject } from '../tool/subject';
import { display } from '../values/display';
import { leavesOf } from '../values/leaves';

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

type Kinds = Record<Package['kind'], Naming>;

function readmeIn(folder: string, disk: Disk): Listed['readme'] {
  const name = disk.list(folder).find((one) => /^readme(\.(md|markdown|txt))?$/i.test(one));
  const file = name && join(folder, name);
  // A link could lead to any file of this machine.
  if (!file || !disk.isFile(file) || dirname(disk.realPath(file)) !== folder) return undefined;
  const { size, ctimeMs } = statSync(file);
  return { file, version: `${size} ${ctimeMs}` };
}

/** Where ids have no prefix, as in a tsconfig, a package counts if it has the tool's name in its own. */
function kindOf(
  name: string,
  kinds: Kinds,
  tool: string,
): Pick<Package, 'id' | 'kind'> | undefined {
  for (const kind of ['plugin', 'preset'] as const) {
    const prefixes = kinds[kind].prefixes.filter(Boolean);
    const id = prefixes.length > 0 && shortId(name, { ...kinds[kind], prefixes });
    if (id) return { id, kind };
  }
  const hasPrefix = kinds.preset.prefixes.some(Boolean);
  return !hasPrefix && name !== tool && name.includes(tool)
    ? { id: name, kind: 'preset' }
    : undefined;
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
  const { settings } = assembleEngine({ ...tool, use: undefined }).setup;
  const { resolver } = new Caches(settings);
  const { disk, finder } = resolver;
  const classify = (name: string): ReturnType<typeof kindOf> =>
    kindOf(name, settings.naming, shortName(tool.name));
  const used = result ? packagesInUse(result, cwd) : new Map<string, never>();
  // Yarn PnP has no node_modules to list.
  const { dependencies, devDependencies } = manifestIn(disk.packageRoot(cwd), disk);
  const declared = [dependencies, devDependencies].flatMap((names) =>
    isPlain(names) ? Object.keys(names) : [],
  );

  const names = new Map(
    [...used.keys()].map((folder) => [folder, String(manifestIn(folder, disk).name)]),
  );
  for (const name of new Set([...installedPackages(resolver, cwd), ...declared])) {
    const folder = classify(name) && finder.packageFolder(name, cwd);
    if (folder) names.set(disk.realPath(folder), name);
  }
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return [...names].sort().map(([folder, name]) => {
    const { version, description, keywords } = manifestIn(folder, disk);
    const use = used.get(folder);
    const { id = `module:${name}`, kind = use?.kind ?? 'preset' } = classify(name) ?? {};
    return {
      about: {
        name,
        id,
        kind,
        version: text(version),
        description: text(description),
        folder,
        inUse: use !== undefined,
      },
      keywords: [keywords].flat().flatMap((word) => text(word) ?? []),
      keys: [...(use?.keys ?? [])],
      readme: readmeIn(folder, disk),
    };
  });
}
