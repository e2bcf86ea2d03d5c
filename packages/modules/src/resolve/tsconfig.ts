import { dirname, join, resolve } from 'node:path';
import { foldersUp, inFolder, type Disk } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { remember } from '@presetkit/task';
import type * as GetTsconfig from 'get-tsconfig';

type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

interface TsProject {
  options: CompilerOptions;
  /** The paths that an alias may stand for. */
  aliases(specifier: string): string[];
  includes(file: string): boolean;
  /** The files of the projects that it refers to. */
  references: string[];
}

const reasonOf = (error: unknown): string =>
  error instanceof PresetkitError ? error.summary : describeThrown(error);

function readProject(path: string, disk: Disk): TsProject {
  const library = require('get-tsconfig') as typeof GetTsconfig;
  // The text goes in through the library's cache: it would wait for ever on a pipe, and reads only UTF-8.
  const read = new Map([[`readFileSync:${path}:utf8`, disk.text(path, Infinity).text]]);
  const config = library.parseTsconfig(path, read);
  const matchPaths = library.createPathsMatcher({ path, config });
  let matchFiles: GetTsconfig.FileMatcher | undefined;
  return {
    options: config.compilerOptions ?? {},
    aliases: (specifier) => matchPaths?.(specifier) ?? [],
    includes: (file) =>
      (matchFiles ??= library.createFilesMatcher({ path, config }))(file) !== undefined,
    references: (config.references ?? [])
      .map((one) => resolve(dirname(path), one.path))
      .map((one) => (disk.kind(one) === 'folder' ? join(one, 'tsconfig.json') : one)),
  };
}

/** Finds the tsconfig that applies to a file. */
export class Tsconfigs {
  /** The one file to use, or `false` for none. */
  chosen: string | false | undefined;
  /** Why each tsconfig that was passed over could not be read. */
  readonly faults = new Map<string, string>();
  private readonly projects = new Map<string, TsProject | undefined>();
  private readonly byFile = new Map<string, TsProject[]>();

  constructor(private readonly disk: Disk) {}

  /** The paths that a specifier in `file` may stand for, in order. */
  aliases(specifier: string, file: string): string[] {
    return this.projectsOf(file).flatMap((project) => project.aliases(specifier));
  }

  optionsOf(file: string): CompilerOptions {
    return this.projectsOf(file)[0]?.options ?? {};
  }

  /** The project that includes the file, and then the nearest one, which serves a config that none includes. */
  private projectsOf(file: string): TsProject[] {
    const { chosen, disk } = this;
    if (chosen !== undefined) return chosen ? [this.chosenProject(chosen)] : [];
    return remember(this.byFile, file, () => {
      const above = Array.from(foldersUp(dirname(file)), (one) => inFolder(one, 'tsconfig.json'));
      let nearest: TsProject[] | undefined;
      for (const path of above) {
        if (!disk.isFile(path)) continue;
        nearest ??= [this.project(path) ?? []].flat();
        const including = this.including(file, path);
        if (including) return [...new Set([including, ...nearest])];
      }
      return nearest ?? [];
    });
  }

  private including(file: string, start: string): TsProject | undefined {
    const paths = new Set([start]);
    for (const path of paths) {
      const project = this.project(path);
      if (project?.includes(file)) return project;
      for (const other of project?.references ?? []) paths.add(other);
    }
    return undefined;
  }

  private project(path: string): TsProject | undefined {
    return remember(this.projects, path, () => {
      try {
        return this.disk.isFile(path) ? readProject(path, this.disk) : undefined;
      } catch (error) {
        // A tsconfig whose base isn't installed, as in production, must not stop ordinary imports.
        this.faults.set(path, reasonOf(error));
        return undefined;
      }
    });
  }

  private chosenProject(file: string): TsProject {
    try {
      return this.project(file) ?? readProject(file, this.disk);
    } catch (cause) {
      const summary = `The file of the option "tsconfig" cannot be used: ${reasonOf(cause)}`;
      throw new PresetkitError('INVALID_OPTIONS', summary, { file, cause });
    }
  }
}
