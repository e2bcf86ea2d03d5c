import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foldersUp, homeFolder } from '@presetkit/disk';
import type { CommonOptions } from './types';

const DATA = ['.json', '.yaml', '.yml'];
const CODE_SYNC = ['.js', '.ts', '.cjs'];
const CODE = [...CODE_SYNC, '.mjs'];
const MANIFESTS = ['package.json', 'package.yaml'];

const named = (stem: string, extensions: string[]): string[] =>
  extensions.map((extension) => stem + extension);

function projectPlaces(name: string, code: string[]): string[] {
  const all = ['', ...DATA, ...code];
  return [
    'package.json',
    ...named(`.${name}rc`, all),
    ...named(`.config/${name}rc`, all),
    ...named(`${name}.config`, code),
  ];
}

/** The files that `cosmiconfig` tries in each folder, in order. */
export function getDefaultSearchPlaces(moduleName: string): string[] {
  return projectPlaces(moduleName, CODE);
}

/** The files that `cosmiconfigSync` tries in each folder, in order. */
export function getDefaultSearchPlacesSync(moduleName: string): string[] {
  return projectPlaces(moduleName, CODE_SYNC);
}

/** The files that `cosmiconfig` tries in the user's folder for the tool. */
export const globalConfigSearchPlaces: string[] = named('config', ['', ...DATA, ...CODE]);

/** The files that `cosmiconfigSync` tries in the user's folder for the tool. */
export const globalConfigSearchPlacesSync: string[] = named('config', ['', ...DATA, ...CODE_SYNC]);

/** Where the working folder may have a meta config. */
export const META_PLACES = [...MANIFESTS, ...named('.config/config', [...DATA, ...CODE])];

/** On macOS and Windows, this is not the folder that the loader uses. */
function userFolder(name: string): string {
  const { platform, env } = process;
  const home = homeFolder({});
  if (platform === 'darwin') return join(home, 'Library/Preferences', name);
  return platform === 'win32'
    ? join(env.APPDATA || join(home, 'AppData/Roaming'), name, 'Config')
    : join(env.XDG_CONFIG_HOME || join(home, '.config'), name);
}

/** The folders of a search, in order. The climb follows the path as it is given, links and all. */
export function* foldersFrom(
  start: string,
  name: string,
  { searchStrategy, stopDir }: Pick<CommonOptions, 'searchStrategy' | 'stopDir'>,
): Generator<{ folder: string; isUsers?: true }, undefined> {
  const last = searchStrategy === 'global' && resolve(stopDir ?? homeFolder({}));
  const isPackage = (folder: string): boolean =>
    MANIFESTS.some((manifest) => existsSync(join(folder, manifest)));
  for (const folder of foldersUp(start)) {
    yield { folder };
    if (last ? folder === last : searchStrategy === 'none' || isPackage(folder)) break;
  }
  if (last) yield { folder: userFolder(name), isUsers: true };
}
