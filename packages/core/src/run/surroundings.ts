import { basename, dirname, join, resolve } from 'node:path';
import type { Origin } from '../graph/origin';
import type { Surroundings } from '../options/types';
import { isPathId } from '../resolve/names';
import { pathOf } from '../resolve/resolver';
import type { Run } from './run';

// Registered, since a ready preset may bring its own copy of this file.
const PLACE = Symbol.for('presetkit.place');

interface Placed {
  [PLACE]: [Run, Origin];
}

const FIELDS: { [Name in keyof Surroundings]: (run: Run, origin: Origin) => Surroundings[Name] } = {
  source: (_, { source }) => source,
  via: (_, { via }) => [...via],
  from: (_, origin) => (origin.parent ?? origin).dirname,
  project: (run, { project = run.project }) => run.caches.resolver.disk.realPath(project),
  cwd: ({ caches, cwd }) => caches.resolver.disk.realPath(cwd),
  env: ({ env }) => env,
  filename({
    caches: {
      resolver: { disk },
    },
    cwd,
    filename,
  }) {
    if (filename === undefined) return undefined;
    const file = resolve(disk.realPath(cwd), filename);
    return join(disk.realPath(dirname(file)), basename(file));
  },
  find:
    ({ caches }, origin) =>
    (given, folder = origin.dirname) => {
      const { resolver } = caches;
      const id =
        (given.startsWith('#') && resolver.finder.byImportMap(given, folder, 'require')) || given;
      return resolver.find(
        isPathId(id) ? { path: pathOf(id, folder) } : { names: [id] },
        folder,
        undefined,
      )?.file;
    },
};

// Getters, since most taps read none of them.
const DESCRIPTORS = Object.fromEntries(
  Object.entries(FIELDS).map(([name, read]) => [
    name,
    {
      get(this: Placed): unknown {
        return read(...this[PLACE]);
      },
    },
  ]),
);

/** Adds to a context where it stands in the run. A field that it has already stays. */
export function surrounded<Context extends object>(
  run: Run,
  origin: Origin,
  context: Context,
): Context & Surroundings {
  const { env, ...others } = DESCRIPTORS;
  return Object.defineProperties(context, {
    ...('env' in context ? others : DESCRIPTORS),
    [PLACE]: { value: [run, origin] },
  }) as Context & Surroundings;
}

export function originOf(context: Surroundings): Origin | undefined {
  return (context as Partial<Placed>)[PLACE]?.[1];
}
