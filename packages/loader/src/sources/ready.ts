import { checkOptions, is, parsePath, type KeyPath, type OptionCheck } from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import { checkRequired, keyPath, PRIORITY, VARIABLE_OPTIONS } from '../options/check';
import { TREE, type Source, type SourceContext } from '../options/source';
import type { VariableOptions } from '../options/types';
import { configMissing } from '../search/not-found';
import { addDictionary, type Dictionary } from './dictionary';
import { Layers, type Loading } from './loading';
import { openConfig } from './preset-id';
import { addTree } from './tree';
import { variableNaming } from './variable-names';
import { addVariables } from './environment';

type Checks = Readonly<Record<string, OptionCheck>>;

function check(owner: string, options: unknown, required: Checks, optional: Checks = {}): void {
  checkOptions(owner, options, { name: is.name, priority: PRIORITY, ...required, ...optional });
  checkRequired(owner, options, { priority: PRIORITY, ...required });
}

/** A config that the tool already has. */
export function valueSource(options: { name: string; priority: number; value: object }): Source {
  check('valueSource', options, { name: is.name, value: is.object });
  const { name, priority, value } = options;
  return { name, priority, load: () => value };
}

/** By `load`, which a copy of the source shares. */
const filesOfSources = new WeakMap<Source['load'], { path: string; inside?: string[] }>();

/** What a `fileSource` reads, so that a store can save there. */
export function fileOfSource({ load }: Source): { path: string; inside?: string[] } | undefined {
  return filesOfSources.get(load);
}

/** A config file in any format, with its presets. */
export function fileSource(options: {
  /** From `cwd`. */
  file: string;
  priority: number;
  /** Default: `file`. */
  name?: string;
  /** Where in the file the config stands. Default: at the top. */
  key?: KeyPath;
  /** Makes a missing file no error. */
  optional?: boolean;
}): Source {
  check('fileSource', options, { file: is.name }, { key: keyPath, optional: is.boolean });
  const { file: path, priority, name = path, key, optional } = options;
  const inside = key === undefined ? undefined : parsePath(key).map(String);

  function* add({ files, builder }: Loading, source: Source): Task<void> {
    const { search } = files;
    const file = search.pathOf(path);
    const isThere = search.folders.disk.isFile(file);
    const found = isThere && (inside ? { file, inside } : search.folders.configIn(file));
    const config = found ? yield* openConfig(builder, found) : undefined;
    if (config && (!inside || (yield* config.content()) != null))
      return yield* files.addSource(config, source.priority);
    if (!optional) throw configMissing(search, file, inside);
  }
  const load = (): Layers => new Layers(add);
  filesOfSources.set(load, { path, inside });
  return { name, priority, load };
}

/** Environment variables, under another prefix or at another priority. */
export function envSource(options: VariableOptions & { priority: number; name?: string }): Source {
  check('envSource', options, {}, VARIABLE_OPTIONS);
  const { priority, name = `env ${options.prefix || ''}`.trim() } = options;
  const add = (loading: Loading): Task<void> =>
    addVariables(loading, variableNaming(loading.name, options));
  return { name, priority, load: () => new Layers(add) };
}

/** One value a file, as Docker and Kubernetes mount them. Each is typed like a variable, and is a secret. */
export function treeSource(options: {
  /** From `cwd`. */
  folder: string;
  priority: number;
  /** Default: `folder`. */
  name?: string;
  /** Makes a missing folder no error. */
  optional?: boolean;
}): Source {
  check('treeSource', options, { folder: is.name }, { optional: is.boolean });
  const { folder, priority, name = folder, optional } = options;
  const add = (loading: Loading, source: Source): Task<void> =>
    addTree(loading, source.name, loading.files.search.pathOf(folder), optional);
  return Object.assign({ name, priority, load: () => new Layers(add) }, { [TREE]: folder });
}

/** Flat values, as in a secret store. Each path of the schema and the lower layers is looked up. */
export function dictionarySource(options: {
  name: string;
  priority: number;
  values: Dictionary | ((context: SourceContext) => Dictionary | PromiseLike<Dictionary>);
  /** The dictionary's key for a path, if it may have one. Default: the path with dots. */
  keyOf?(path: string[]): string | undefined;
}): Source {
  const values: OptionCheck = [
    'an object, a Map or a function',
    (value) => is.object[1](value) || is.function[1](value),
  ];
  check('dictionarySource', options, { name: is.name, values }, { keyOf: is.function });
  const { name, priority, values: given, keyOf = (path: string[]) => path.join('.') } = options;
  return {
    name,
    priority,
    load: (context) =>
      new Layers(({ builder }, source) =>
        addDictionary(
          builder,
          source.name,
          () => (typeof given === 'function' ? given(context) : given),
          keyOf,
        ),
      ),
  };
}
