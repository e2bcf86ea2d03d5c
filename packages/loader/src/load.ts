import type { AnyConfig, Result } from '@presetkit/core';
import type { ConfigBuilder, Feed, Session } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import type { Task } from '@presetkit/task';
import { treeOf } from './options/source';
import type { LoadOptions } from './options/types';
import { configRequired } from './search/not-found';
import type { Search } from './search/search';
import { ConfigFiles, FILE_PRIORITIES } from './sources/config-files';
import { addSource } from './sources/custom';
import { addDotenv, DotenvFiles } from './sources/dotenv';
import { addVariables, variablesIn } from './sources/environment';
import { addFlags } from './sources/flags';
import type { Loading } from './sources/loading';
import { secretsInTree } from './sources/tree';
import { variableNaming } from './sources/variable-names';
import { secretsNamedBy } from './sources/variables';
import { typeText, typeVariable } from './text/type-text';

export interface LoadResult<Config = AnyConfig> extends Result<Config> {
  /** The project's config file, the nearest if they cascade; or `null`. */
  file: string | null;
}

/** `add` gives nothing for a source that is not there. */
type Step = [priority: number, add: () => Task<void> | undefined, isConfig?: boolean];

function lacksRequiredConfig(search: Search): boolean {
  const { required } = search.options;
  if (!required || search.nearest()) return false;
  return (
    required !== 'any' ||
    [...search.sharedConfigs('user'), ...search.sharedConfigs('system')].length === 0
  );
}

/** Tells the run of the secrets that are files. They are read for this only if it fails, perhaps before it got to them. */
function expectSecretFiles(
  loading: Loading,
  dotenv: () => DotenvFiles,
  hasFailed: () => boolean,
): void {
  const { search } = loading.files;
  const { name, variables, sources = [] } = search.options;
  const naming = variableNaming(name, variables);
  const trees = sources.flatMap((source) => treeOf(source) ?? []);
  if (!naming.files && trees.length === 0) return;
  const read = (): string[] => [
    ...secretsNamedBy(loading, naming, [
      ...dotenv().variables(naming),
      ...variablesIn(search.processEnv, naming),
    ]),
    ...trees.flatMap((folder) => secretsInTree(loading, search.pathOf(folder))),
  ];
  loading.builder.expectSecrets(() => (hasFailed() ? read() : []));
}

function* addSources(
  builder: ConfigBuilder,
  search: Search,
  dotenv: () => DotenvFiles,
  { flags }: LoadOptions,
): Task<void> {
  const { name, defaults, variables, sources = [] } = search.options;
  const nearest = search.nearest();
  if (lacksRequiredConfig(search)) throw configRequired(search);
  builder.setProject(nearest?.project ?? search.realCwd, nearest?.file);

  const files = new ConfigFiles(builder, search);
  const loading: Loading = { builder, files, name, processEnv: search.processEnv };
  const naming = variableNaming(name, variables);
  const steps: Step[] = [
    [0, () => files.addDefaults(defaults), true],
    [FILE_PRIORITIES.system, () => files.add('system'), true],
    [FILE_PRIORITIES.user, () => files.add('user'), true],
    [FILE_PRIORITIES.project, () => files.add('project'), true],
    [40, () => (search.options.dotenv ? addDotenv(loading, dotenv(), naming) : undefined)],
    [50, () => addVariables(loading, naming)],
    [60, () => flags && addFlags(builder, flags)],
    // By name, so that equal priorities don't depend on the order in which they were listed.
    ...sources
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((source): Step => [source.priority, () => addSource(loading, source)]),
  ];
  let hasAddedAll = false;
  expectSecretFiles(loading, dotenv, () => !hasAddedAll);
  for (const [priority, add, isConfig] of steps.sort(([a], [b]) => a - b)) {
    if (search.skips?.(priority)) continue;
    // Not between the configs, so that a plugin which one of them switches off is not loaded.
    if (!isConfig) yield* builder.learnKeys();
    yield* add() ?? [];
  }
  hasAddedAll = true;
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
  let dotenvFiles: DotenvFiles | undefined;
  const dotenv = (): DotenvFiles => (dotenvFiles ??= new DotenvFiles(search));
  const addLayers = (builder: ConfigBuilder): Task<void> =>
    addSources(builder, search, dotenv, request);
  const options = { ...request, env: search.env, readVariables: () => dotenv().all() };
  const { name, variables } = search.options;
  const rawSources = (): unknown => [
    { ...search.processEnv },
    request.flags,
    orNothing(() => dotenv().found)?.map((file) => orNothing(() => dotenv().raw(file))),
    dotenv().expands &&
      orNothing(() => dotenv().variables(variableNaming(name, variables)))?.map((one) => ({
        [one.name]: one.value,
      })),
  ];
  const feed: Feed = {
    addLayers,
    // Wrapped, since reading these two names loads their part of the engine.
    convertStrings: (...args) => typeText(...args),
    convertText: (...args) => typeVariable(...args),
    rawSources,
  };
  const result = yield* session.run(feed, options, sync);
  return Object.assign(result, { file: search.nearest()?.file ?? null });
}
