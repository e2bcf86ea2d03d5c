import { resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import type { PlaceKind } from './folders';
import type { Search } from './search';

/** A place where a file is looked for. */
export interface Location {
  file: string;
  kind: 'project' | 'user' | 'system' | 'dotenv';
  /** Whether a config is there, used or not. A package.json must have the tool's key. */
  found: boolean;
}

export function locationsOf(search: Search): Location[] {
  const { folders, asked } = search;
  const holdsConfig = (file: string): boolean =>
    folders.disk.isFile(file) && folders.configIn(file) !== undefined;
  const single = (file: string, kind: Location['kind']): Location[] => [
    { file, kind, found: holdsConfig(file) },
  ];
  const inFolder = (folder: string, places: PlaceKind, kind: Location['kind']): Location[] => {
    const { configs } = folders.contentsOf(folder, places);
    return folders.places[places].map((place) => {
      const file = resolve(folder, place);
      const config = configs.find((one) => one.file.toLowerCase() === file.toLowerCase());
      return { file: config?.file ?? file, kind, found: config !== undefined };
    });
  };

  const project = asked
    ? single(asked, 'project')
    : [
        ...[...search.climb()].flatMap((folder) => inFolder(folder, 'project', 'project')),
        ...inFolder(search.realCwd, 'base', 'project'),
      ];
  const shared = (['user', 'system'] as const).flatMap((kind) =>
    search
      .sharedPaths(kind)
      .flatMap((path) =>
        search.isListedFile(path) ? single(path, kind) : inFolder(path, 'user', kind),
      ),
  );
  const nearest = project.some(({ found }) => found) ? search.nearest() : undefined;
  const dotenv = search
    .dotenvFiles(nearest?.project)
    .map((file): Location => ({ file, kind: 'dotenv', found: new Disk().isFile(file) }));
  return [...project, ...shared, ...dotenv];
}
