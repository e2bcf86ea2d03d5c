import type { Surroundings } from '../model/context';
import type { Origin } from '../model/origin';
import type { Project } from '../model/project';

/** Adds to a context the fields that say where in the run it stands. Its own `env` stays. */
export type AddSurroundings = <Context extends object>(
  origin: Origin,
  context: Context,
) => Context & Surroundings;

interface RunFacts {
  project: Project;
  find(id: string, folder: string): string | undefined;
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

// Getters, since most taps read none of them.
const FIELDS: { [Name in keyof Surroundings]: TypedPropertyDescriptor<Surroundings[Name]> } = {
  source: field((_, origin) => origin.source),
  via: field<readonly string[]>((_, origin) => [...origin.via]),
  from: field((_, origin) => (origin.parent ?? origin).dirname),
  project: field(({ project }, origin) => project.disk.realPath(project.folderOf(origin))),
  cwd: field(({ project }) => project.disk.realPath(project.cwd)),
  env: field(({ project }) => project.env),
  filename: field(({ project }) => project.realFilename),
  find: field((facts, origin) => (id, folder) => facts.find(id, folder ?? origin.dirname)),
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
  const folders: string[] = [];
  for (
    let origin = (context as Partial<Placed> | undefined)?.[PLACE]?.[1];
    origin;
    origin = origin.parent
  )
    folders.push(origin.dirname);
  return folders;
}
