import { describeValue, formatPath, invalidOption, parsePath } from '@presetkit/errors';
import type { ModuleLoader } from '@presetkit/modules';
import type { Surroundings } from '../model/context';
import { placeOf, siteIn, type Origin, type Warn } from '../model/origin';
import type { Project } from '../model/project';

/** Adds to a context the fields that say where in the run it stands. Its own `env` stays. */
export type AddSurroundings = <Context extends object>(
  origin: Origin,
  context: Context,
) => Context & Surroundings;

interface RunFacts {
  project: Project;
  resolver: {
    findExact(id: string, folder: string, build?: 'require' | 'import'): string | undefined;
  };
  modules: Pick<ModuleLoader, 'skippedBy' | 'fileExporting'>;
  warn: Warn;
}

// Registered, since a ready preset may read it through its own copy of presetkit.
const PLACE = Symbol.for('presetkit.place');

interface Placed {
  [PLACE]: [RunFacts, Origin];
}

function field<T>(read: (facts: RunFacts, origin: Origin) => T): TypedPropertyDescriptor<T> {
  return {
    get(this: Placed) {
      return read(...this[PLACE]);
    },
  };
}

function chainOf(origin: Origin | undefined): Origin[] {
  return origin ? [origin, ...chainOf(origin.parent)] : [];
}

function warnAt(origin: Origin, warn: Warn, message: unknown, given: unknown = []): void {
  if (typeof message !== 'string')
    throw invalidOption(`context.warn takes a message, not ${describeValue(message)}`);
  // As the callback of `forEach`, it gets an index here.
  const path = typeof given === 'string' || Array.isArray(given) ? parsePath(given) : [];
  const place = placeOf(siteIn(origin, ...path));
  const isLost = path.length > 0 && place.line === undefined;
  warn('CUSTOM', isLost ? `${formatPath(path)}: ${message}` : message, place);
}

// Getters, since most taps read none of them.
const FIELDS: {
  [Name in keyof Surroundings]-?: TypedPropertyDescriptor<Required<Surroundings>[Name]>;
} = {
  source: field((_, origin) => origin.source),
  via: field<readonly string[]>((_, origin) => [...origin.via]),
  from: field((_, origin) => (origin.parent ?? origin).dirname),
  project: field(({ project }, origin) => project.disk.realPath(project.folderOf(origin))),
  cwd: field(({ project }) => project.disk.realPath(project.cwd)),
  env: field(({ project }) => project.env),
  processEnv: field(({ project }) => project.processEnv),
  filename: field(({ project }) => project.realFilename),
  find: field(
    ({ resolver }, origin) =>
      (id, folder, build) =>
        resolver.findExact(id, folder ?? origin.dirname, build),
  ),
  fileOf: field(
    ({ modules }, { file }) =>
      (value) =>
        file && modules.fileExporting(value, file),
  ),
  warn: field(
    ({ warn }, origin) =>
      (message, path) =>
        warnAt(origin, warn, message, path),
  ),
  skippedImports: field<readonly string[]>(({ modules }, origin) => [
    ...new Set(chainOf(origin).flatMap(({ file }) => (file ? modules.skippedBy(file) : []))),
  ]),
};

export function surroundingsAdder(facts: RunFacts): AddSurroundings {
  const { env, ...others } = FIELDS;
  return (origin, context) => {
    const fields = { ...('env' in context ? others : FIELDS), [PLACE]: { value: [facts, origin] } };
    return Object.defineProperties(context, fields) as typeof context & Surroundings;
  };
}

/** The folder of a context's layer, and of each layer that led to it. Under pnpm, only they may see a package. */
export function foldersOfChain(context: Surroundings | undefined): string[] {
  return chainOf((context as Partial<Placed> | undefined)?.[PLACE]?.[1]).map(
    ({ dirname }) => dirname,
  );
}
