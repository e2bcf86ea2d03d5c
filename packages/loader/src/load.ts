import type { AnyConfig, Result } from '@presetkit/core';
import type { ConfigBuilder, Session } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import type { Task } from '@presetkit/task';
import type { LoadOptions } from './options/types';
import { configRequired } from './search/not-found';
import type { Search } from './search/search';
import { ConfigFiles, FILE_PRIORITIES } from './sources/config-files';
import { addSource } from './sources/custom';
import { addDotenv, rawDotenv } from './sources/dotenv';
import { addFlags } from './sources/flags';
import type { Loading } from './sources/loading';
import { addVariables, variableNaming } from './sources/variables';
import { typeText, typeVariable } from './text/type-text';

export interface LoadResult<Config = AnyConfig> extends Result<Config> {
  /** The project's config file, the nearest if they cascade; or `null`. */
  file: string | null;
}

type Step = [priority: number, add: () => Task<void>];

function* addSources(builder: ConfigBuilder, search: Search, { flags }: LoadOptions): Task<void> {
  const { name, defaults, variables, sources = [], required } = search.options;
  const nearest = search.nearest();
  if (!nearest && required) throw configRequired(search);
  builder.setProject(nearest?.project ?? search.realCwd, nearest?.file);

  const files = new ConfigFiles(builder, search);
  const loading: Loading = { builder, files, name, processEnv: search.processEnv };
  const naming = variableNaming(name, variables);
  const steps: Step[] = [
    [0, () => files.addDefaults(defaults)],
    [FILE_PRIORITIES.system, () => files.add('system')],
    [FILE_PRIORITIES.user, () => files.add('user')],
    [FILE_PRIORITIES.project, () => files.add('project')],
    [40, () => addDotenv(builder, search.dotenvFiles(nearest?.project), naming)],
    [50, () => addVariables(loading, naming)],
    [60, () => addFlags(builder, flags)],
    // By name, so that equal priorities don't depend on the order in which they were listed.
    ...sources
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((source): Step => [source.priority, () => addSource(loading, source)]),
  ];
  for (const [priority, add] of steps.sort(([a], [b]) => a - b))
    if (!search.skips?.(priority)) yield* add();
  files.warnOfPassedOver();
  for (const file of search.consulted) builder.files.add(search.folders.disk.realPath(file));
}

/** Feeds one run with every source, the weakest first. */
export function* load(
  session: Session,
  search: Search,
  request: LoadOptions,
  sync: boolean,
): Task<LoadResult<unknown>> {
  const addLayers = (builder: ConfigBuilder): Task<void> => addSources(builder, search, request);
  const options = { ...request, env: search.env };
  const rawSources = (): unknown => [
    { ...search.processEnv },
    request.flags,
    orNothing(() => search.dotenvFiles(search.nearest()?.project))?.map((file) =>
      orNothing(() => rawDotenv(file, session.settings.limits.fileBytes)),
    ),
  ];
  const feed = { addLayers, convertStrings: typeText, convertText: typeVariable, rawSources };
  const result = yield* session.run(feed, options, sync);
  return Object.assign(result, { file: search.nearest()?.file ?? null });
}
