import { statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { ConfigFile } from '@presetkit/core/internal';
import { readFile, type Disk } from '@presetkit/disk';
import { parsePath } from '@presetkit/errors';
import { decode } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { LoaderOptions } from '../options/types';
import { MANIFEST, projectPlaces, userPlaces } from './places';

const LONGEST_BLANK = 4096;
const STICKY_AND_OPEN = 0o1002;

/** What a folder has of the places that are searched. */
export interface Contents {
  /** In the order of the places. The first is the one to use. */
  configs: ConfigFile[];
  /** Files with a config's name, before the first, that cannot be used. */
  unusable: { file: string; reason: string }[];
}

export type PlaceKind = 'project' | 'base' | 'user';

/** In a folder such as /tmp anyone may leave a config, and have their code run by whoever works below. */
function isPlanted(file: string, folder: string): boolean {
  try {
    const { mode, uid: keeper } = statSync(folder);
    if ((mode & STICKY_AND_OPEN) !== STICKY_AND_OPEN) return false;
    return ![keeper, process.getuid?.()].includes(statSync(file).uid);
  } catch {
    return false;
  }
}

function isBlank(file: string): boolean {
  try {
    return decode(readFile(file, LONGEST_BLANK), file).trim() === '';
  } catch {
    // Loading it will say what is wrong.
    return false;
  }
}

/** Places that follow each other in one folder, as those in `.config` do. */
type Group = [folder: string, names: string[]];

function grouped(places: string[]): Group[] {
  const groups: Group[] = [];
  for (const place of places) {
    if (groups.at(-1)?.[0] !== dirname(place)) groups.push([dirname(place), []]);
    groups.at(-1)?.[1].push(basename(place));
  }
  return groups;
}

/** Looks into folders, each once. */
export class Folders {
  readonly places: Record<PlaceKind, string[]>;
  private readonly groups: Record<PlaceKind, Group[]>;
  private readonly packageKey: string[] | undefined;
  private readonly contents = new Map<string, Contents>();
  private readonly names = new Map<string, Map<string, string> | undefined>();

  constructor(
    private readonly options: LoaderOptions<unknown>,
    readonly disk: Disk,
  ) {
    const { name, packageKey = [name] } = options;
    this.places = {
      project: projectPlaces(options),
      base: [...(options.basePlaces ?? [])],
      user: userPlaces(options),
    };
    const { project, base, user } = this.places;
    this.groups = { project: grouped(project), base: grouped(base), user: grouped(user) };
    this.packageKey = packageKey === false ? undefined : parsePath(packageKey).map(String);
  }

  /** The config in a file that exists. A package.json has one only if it has the tool's key. */
  configIn(file: string): ConfigFile | undefined {
    const { packageKey } = this;
    if (basename(file) !== MANIFEST || !packageKey) return { file };
    const manifest = this.disk.manifest(dirname(file));
    const whole = [packageKey.join('.')];
    const inside = [packageKey, whole].find(
      (keys) => keys.reduce<unknown>(ownValue, manifest) != null,
    );
    return inside && { file, inside };
  }

  contentsOf(folder: string, kind: PlaceKind): Contents {
    return remember(this.contents, `${kind} ${folder}`, () => {
      const contents: Contents = { configs: [], unusable: [] };
      if (this.disk.kind(folder) !== 'folder') return contents;
      for (const [inner, names] of this.groups[kind])
        for (const file of this.filesIn(resolve(folder, inner), names))
          this.look(folder, file, kind, contents);
      return contents;
    });
  }

  private look(
    folder: string,
    file: string,
    kind: PlaceKind,
    { configs, unusable }: Contents,
  ): void {
    if (this.disk.kind(file) === 'folder') return;
    const isFirst = configs.length === 0;
    const reason = !this.disk.isFile(file)
      ? 'it is a link to nothing, or cannot be reached'
      : isPlanted(file, folder) &&
        'it belongs to another user, in a folder that everyone can write to';
    if (reason) {
      if (isFirst && basename(file) !== MANIFEST) unusable.push({ file, reason });
      return;
    }
    if (this.options.skipEmpty && isBlank(file)) return;
    try {
      const config = this.configIn(file);
      if (config) configs.push(kind === 'user' ? config : { ...config, project: folder });
    } catch (error) {
      // A broken package.json matters only if it might have been the one to use.
      if (isFirst) throw error;
    }
  }

  /** The paths of those of `wanted` that are there, whatever the case of their extensions. */
  private filesIn(folder: string, wanted: string[]): string[] {
    const names = remember(this.names, folder, () => this.namesIn(folder));
    // A folder may be closed to listing, and still let its files be read.
    const found = wanted.map((name) =>
      names ? names.get(name) : this.disk.kind(join(folder, name)) && name,
    );
    return found.filter((name) => name !== undefined).map((name) => join(folder, name));
  }

  private namesIn(folder: string): Map<string, string> | undefined {
    const names = new Map<string, string>();
    if (this.disk.kind(folder) !== 'folder') return names;
    const listed = this.disk.listing(folder);
    for (const name of listed ?? []) {
      const extension = extname(name);
      const usual = name.slice(0, name.length - extension.length) + extension.toLowerCase();
      if (!names.has(usual)) names.set(usual, name);
      names.set(name, name);
    }
    return listed && names;
  }
}
