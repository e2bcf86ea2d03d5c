import { resolve } from 'node:path';
import { PresetkitError } from '@presetkit/errors';
import { createLoader, usualPlaces, type Loader } from '@presetkit/loader';
import { isPlain } from '@presetkit/merge-deep';
import { defaultMergeFunc } from './default-merge';
import type { ExplorerOptions } from './options';

/** The loader that has cosmiconfig's rules, and `extends` besides. */
export function explorerLoader(name: string, options: ExplorerOptions): Loader<unknown> {
  const {
    loaders = {},

    merge = defaultMergeFunc,
    validate,
  } = options;
  const parsers = Object.entries(loaders).map(([extension, load]) => [
    { noExt: '', default: '*' }[extension] ?? extension,
    (text: string, file: string) => load(file, text),
  ]);
  const formats = { '.json': 'json5', ...(Object.fromEntries(parsers) as object) } as const;
  const loader = createLoader<unknown>({
    name,
    searchPlaces: options.searchPlaces ?? usualPlaces({ name, formats }),
    packageKey: options.packageProp,
    // The explorer climbs, since it must load a file to know whether to pass over it.
    stopAt: () => true,
    user: false,
    variables: false,
    formats,
    plain: true,
    presets: { key: 'extends', prefix: [], orgPrefix: [], dedupe: false },
    plugins: false,
    // A function that a file exports is its config.
    call: (fn) => fn,
    merger(parent: unknown, current: unknown) {
      if (isPlain(parent) && Object.keys(parent).length === 0) return current;
      if (isPlain(parent) && isPlain(current)) return merge(current, parent);
      throw new PresetkitError(
        'INVALID_CONFIG',
        'Only a config that is an object can extend another, or be extended',
      );
    },
  });

  const aliases = Object.entries(options.resolve?.alias ?? {}).sort(
    ([a], [b]) => b.length - a.length,
  );
  loader.hooks.resolve.tap('alias', ({ id, find }) => {
    const [alias, target] = aliases.find(([one]) => id === one || id.startsWith(`${one}/`)) ?? [];
    if (alias === undefined || target === undefined) return undefined;
    const meant = (target.startsWith('.') ? resolve(target) : target) + id.slice(alias.length);
    const file = find(meant) ?? find(meant, process.cwd());
    if (!file)
      throw new PresetkitError('PRESET_NOT_FOUND', `Cannot find preset "${id}"`, {
        notes: [`tried ${meant}, by the alias "${alias}"`],
      });
    return file;
  });
  if (validate)
    loader.hooks.validate.tap('validate', ({ value, file = '' }) =>
      validate({ config: value, filepath: file }),
    );
  return loader;
}
