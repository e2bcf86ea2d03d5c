import { Stack, type AnyConfig, type Result, type Run, type Task } from '@presetkit/core';
import type { LoaderOptions, LoadOptions } from './options/types';
import { configRequired } from './search/not-found';
import type { Search } from './search/search';
import { ConfigFiles, FILE_PRIORITIES } from './sources/config-files';
import { addSource } from './sources/custom';
import { addDotenv } from './sources/dotenv';
import { addFlags } from './sources/flags';
import type { Loading } from './sources/types';
import { addVariables, variableNaming } from './sources/variables';
import { typeText } from './text/type-text';

export interface LoadResult<Config = AnyConfig> extends Result<Config> {
  /** The project's config file, the nearest if they cascade; or `null`. */
  file: string | null;
}

type Step = [priority: number, add: () => Task<void>];

function* addDefaults({ run, stack, files }: Loading, defaults: object | undefined): Task<void> {
  if (!defaults) return;
  const earlier = run.prepared.length;
  yield* files.addBelow(yield* stack.openValue('defaults', defaults), 0);
  run.fold.takeAsDefaults(run.prepared.slice(earlier));
}

function* addSources(
  run: Run,
  search: Search,
  options: LoaderOptions<unknown>,
  { flags }: LoadOptions,
): Task<void> {
  const { name, defaults, variables, sources = [], required } = options;
  const nearest = search.nearest();
  if (!nearest && required) throw configRequired(search);
  run.project = nearest?.project ?? search.realCwd;
  run.rootFile = nearest && run.caches.resolver.disk.realPath(nearest.file);
  run.typeText = typeText;

  const stack = new Stack(run);
  const files = new ConfigFiles(run, stack, search);
  const loading: Loading = { run, stack, files, name, processEnv: search.processEnv };
  const naming = variableNaming(name, variables);
  const steps: Step[] = [
    [0, () => addDefaults(loading, defaults)],
    [FILE_PRIORITIES.system, () => files.add('system')],
    [FILE_PRIORITIES.user, () => files.add('user')],
    [FILE_PRIORITIES.project, () => files.add('project')],
    [40, () => addDotenv(loading, search.dotenvFiles(nearest?.project), naming)],
    [50, () => addVariables(loading, naming)],
    [60, () => addFlags(loading, flags)],
    // By name, so that equal priorities don't depend on the order in which they were listed.
    ...sources
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((source): Step => [source.priority, () => addSource(loading, source)]),
  ];
  for (const [, add] of steps.sort(([a], [b]) => a - b)) yield* add();
  files.warnOfPassedOver();
}

/** Feeds one run with every source, the weakest first. */
export function* load(
  run: Run,
  search: Search,
  options: LoaderOptions<unknown>,
  request: LoadOptions,
): Task<LoadResult<unknown>> {
  const result = yield* run.complete(addSources(run, search, options, request));
  const nearest = search.nearest();
  return Object.assign(result, { file: nearest?.file ?? null });
}
