import { statSync } from 'node:fs';
import { basename, dirname, extname, join, normalize, resolve, sep } from 'node:path';
import type { ConfigFile, Settings } from '@presetkit/core/internal';
import { readFile, type Disk } from '@presetkit/disk';
import { invalidOption, parsePath } from '@presetkit/errors';
import { decode, extensionOf, formatOf, isCode, parse } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { LoaderOptions } from '../options/types';
import { fallbackPlaces, MANIFEST, projectPlaces, userPlaces, type Place } from './places';

const LONGEST_BLANK = 4096;
const STICKY_AND_OPEN = 0o1002;

/** What a folder has of the places that are searched. */
export interface Contents {
  /** In the order of the places. The first is the one to use. */
  configs: ConfigFile[];
  /** Files with a config's name, before the first, that cannot be used. */
  unusable: { file: string; reason: string }[];
}

export type PlaceKind = 'project' | 'fallback' | 'base' | 'user';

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
type Group = [folder: string, places: Place[]];

function grouped(places: Place[]): Group[] {
  const groups: Group[] = [];
  for (const { file, key } of places) {
    if (groups.at(-1)?.[0] !== dirname(file)) groups.push([dirname(file), []]);
    groups.at(-1)?.[1].push({ file: basename(file), key });
  }
  return groups;
}

/** Looks into folders, each once. */
export class Folders {
  readonly places: Record<PlaceKind, Place[]>;
  private readonly groups = new Map<PlaceKind, Group[]>();
  private readonly packageKey: string[] | undefined;
  private readonly contents = new Map<string, Contents>();
  private readonly names = new Map<string, Map<string, string> | undefined>();

  constructor(
    private readonly options: LoaderOptions<unknown>,
    readonly disk: Disk,
    readonly settings: Pick<Settings, 'formats' | 'limits'>,
  ) {
    const { name, packageKey = [name] } = options;
    this.places = {
      project: projectPlaces(options),
      fallback: fallbackPlaces(options).map((file) => ({ file })),
      base: (options.basePlaces ?? []).map((file) => ({ file })),
      user: userPlaces(options).map((file) => ({ file })),
    };
    this.packageKey = packageKey === false ? undefined : parsePath(packageKey).map(String);
  }

  /** The config in a file that exists. One that is named like a place with a key must have that key. */
  configIn(file: string): ConfigFile | undefined {
    for (const key of this.keysFor(file)) {
      const config = this.configAt(file, key);
      if (config) return config;
    }
    return undefined;
  }

  /** Where the places that are named like a file have their config. `undefined` stands for the usual spot. */
  keysFor(file: string): Place['key'][] {
    const alike = this.places.project.filter((place) => file.endsWith(sep + normalize(place.file)));
    return alike.length > 0 ? alike.map(({ key }) => key) : [undefined];
  }

  /** A package.json has a config only if it has the tool's key. */
  private configAt(file: string, key: Place['key']): ConfigFile | undefined {
    if (key) return this.hasKey(file, key) ? { file, inside: key } : undefined;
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
      for (const [inner, places] of remember(this.groups, kind, () => grouped(this.places[kind])))
        for (const place of this.filesIn(resolve(folder, inner), places))
          this.look(folder, place, kind, contents);
      return contents;
    });
  }

  private hasKey(file: string, inside: string[]): boolean {
    const { formats, limits } = this.settings;
    const own = formats.get(extensionOf(file));
    if (isCode(file) || typeof own === 'function')
      throw invalidOption(
        `"searchPlaces" has a key for ${basename(file)}, which is not in a built-in data format`,
        'A search runs no code. Use fileSource({ file, key }) for such a file.',
      );
    const { text } = this.disk.text(file, limits.fileBytes);
    const { yamlAliases, objects } = limits;
    const format = own ?? formatOf(file, text);
    const value = parse(text, file, { yamlAliases, objects, format, inside });
    return inside.reduce<unknown>(ownValue, value) != null;
  }

  private look(
    folder: string,
    { file, key }: Place,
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
      if (isFirst && !key && basename(file) !== MANIFEST) unusable.push({ file, reason });
      return;
    }
    if (this.options.skipEmpty && isBlank(file)) return;
    try {
      const config = this.configAt(file, key);
      if (config) configs.push(kind === 'user' ? config : { ...config, project: folder });
    } catch (error) {
      // A broken file that others share matters only if it might have been the one to use.
      if (isFirst) throw error;
    }
  }

  /** The paths of those of `wanted` that are there, whatever the case of their extensions. */
  private filesIn(folder: string, wanted: Place[]): Place[] {
    const names = remember(this.names, folder, () => this.namesIn(folder));
    if (names?.size === 0) return [];
    // A folder may be closed to listing, and still let its files be read.
    return wanted
      .filter(({ file }) => (names ? names.has(file) : this.disk.kind(join(folder, file))))
      .map(({ file, key }) => ({ file: join(folder, names?.get(file) ?? file), key }));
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
