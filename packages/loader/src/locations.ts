import { resolve } from 'node:path';
import { Disk, orNothing } from '@presetkit/disk';
import { treeOf } from './options/source';
import type { PlaceKind } from './search/folders';
import type { Search } from './search/search';
import { DotenvFiles } from './sources/dotenv';
import { variablesIn } from './sources/environment';
import { listTree } from './sources/tree';
import { variableNaming } from './sources/variable-names';
import { namedFile } from './sources/variables';

/** A place where a file is looked for. */
export interface Location {
  file: string;
  /** A `tree` is a folder of a `treeSource`. A `secret` is a file in one, or one that a variable names. */
  kind: 'project' | 'user' | 'system' | 'dotenv' | 'tree' | 'secret';
  /** Whether a config is there, used or not. A package.json must have the tool's key. */
  found: boolean;
  /** Where in the file the config stands, if `searchPlaces` says so. */
  key?: string[];
}

function configLocations(search: Search): Location[] {
  const { folders, asked } = search;
  const single = (file: string, kind: Location['kind']): Location[] => {
    const config = folders.disk.isFile(file) ? folders.configIn(file) : undefined;
    const key = folders.keysFor(file).find((one) => one === config?.inside);
    return [{ file, kind, found: config !== undefined, ...(key && { key }) }];
  };
  const inFolder = (folder: string, places: PlaceKind, kind: Location['kind']): Location[] => {
    const { configs } = folders.contentsOf(folder, places);
    return folders.places[places].map(({ file: name, key }) => {
      const file = resolve(folder, name);
      const config = configs.find(
        (one) => one.file.toLowerCase() === file.toLowerCase() && (!key || one.inside === key),
      );
      return { file: config?.file ?? file, kind, found: config !== undefined, ...(key && { key }) };
    });
  };

  const climbed = asked ? [] : [...search.climb()];
  const project = asked
    ? single(asked, 'project')
    : [
        ...climbed.flatMap((folder) => inFolder(folder, 'project', 'project')),
        ...inFolder(search.realCwd, 'base', 'project'),
        ...search.withoutHome(climbed).flatMap((folder) => inFolder(folder, 'fallback', 'project')),
      ];
  const shared = (['user', 'system'] as const).flatMap((kind) =>
    search
      .sharedPaths(kind)
      .flatMap((path) =>
        search.isListedFile(path) ? single(path, kind) : inFolder(path, 'user', kind),
      ),
  );
  return [...project, ...shared];
}

export function locationsOf(search: Search): Location[] {
  const { name, variables, sources = [] } = search.options;
  const configs = configLocations(search);
  const hasProject = configs.some(({ kind, found }) => found && kind === 'project');
  const dotenv = new DotenvFiles(search, () =>
    hasProject ? search.nearest()?.project : undefined,
  );
  const naming = variableNaming(name, variables);
  // A fault in a .env file or a tree is for a load to report.
  const named = naming.files
    ? [
        ...(orNothing(() => dotenv.variables(naming)) ?? []),
        ...variablesIn(search.processEnv, naming),
      ]
    : [];
  const trees = sources.flatMap((source) => treeOf(source) ?? []).map((one) => search.pathOf(one));

  const disk = new Disk();
  const located = (kind: Location['kind'], files: string[]): Location[] =>
    files.map((file) => ({
      file,
      kind,
      found: disk.kind(file) === (kind === 'tree' ? 'folder' : 'file'),
    }));
  return [
    ...configs,
    ...located('dotenv', dotenv.paths),
    ...located(
      'secret',
      named.flatMap((variable) => namedFile(search, naming, variable) ?? []),
    ),
    ...trees.flatMap((root) => {
      const { folders = [root], files = [] } =
        orNothing(() => listTree(root, search.folders.settings.limits)) ?? {};
      return [
        ...located('tree', folders),
        ...located(
          'secret',
          files.map(({ file }) => file),
        ),
      ];
    }),
  ];
}
