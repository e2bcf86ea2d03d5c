import { describeValue, invalidOption, PresetkitError } from '@presetkit/errors';
import { runSync } from '@presetkit/task';
import { Explorer, type Settings } from './explorer';
import { defaultLoaders, defaultLoadersSync } from './loaders';
import { getDefaultSearchPlaces, getDefaultSearchPlacesSync, META_PLACES } from './places';
import { loaderFor } from './read';
import type { Options } from './types';

const withoutUndefined = (options: object): object =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

function withDefaults(name: string, options: Partial<Options>, sync: boolean): Settings {
  return {
    ignoreEmptySearchPlaces: true,
    cache: true,
    mergeImportArrays: true,
    mergeSearchPlaces: true,
    searchStrategy: options.stopDir ? 'global' : 'none',
    transform: (result) => result,
    // An unknown option is no error to cosmiconfig.
    ...withoutUndefined(options),
    searchPlaces:
      options.searchPlaces ?? (sync ? getDefaultSearchPlacesSync : getDefaultSearchPlaces)(name),
    packageProp: options.packageProp ?? name,
    loaders: { ...(sync ? defaultLoadersSync : defaultLoaders), ...options.loaders },
    name,
    sync,
  };
}

/** Lays the options that a user has for every tool, under the key `cosmiconfig`, over one tool's. */
function withMetaConfig(settings: Settings): Settings {
  // cosmiconfig 9 takes no options from code, since it doesn't wait for the module.
  const unread = (): undefined => undefined;
  const loaders = { '.js': unread, '.ts': unread, '.cjs': unread, '.mjs': unread };
  const options = { searchPlaces: META_PLACES, ignoreEmptySearchPlaces: false, loaders };
  const reading = { ...withDefaults('cosmiconfig', options, true), isMeta: true };
  const meta = runSync(new Explorer(reading).search());
  if (!meta) return settings;

  const own = withoutUndefined(Object(meta.config) as object) as Partial<Options>;
  const refuse = (key: string, rule: string): PresetkitError => {
    const { file = meta.filepath, line, column } = meta.explain([key]).steps.at(-1) ?? {};
    const summary = `"${key}" in the meta config ${rule}`;
    return new PresetkitError('INVALID_CONFIG', summary, { file, line, column });
  };
  for (const key of ['loaders', 'searchStrategy'] as const)
    if (own[key]) throw refuse(key, 'is not allowed, since only a tool can set it');
  const { searchPlaces, mergeSearchPlaces = true } = own;
  const listed: unknown = searchPlaces ?? [];
  if (!Array.isArray(listed) || listed.some((place) => typeof place !== 'string'))
    throw refuse('searchPlaces', 'must be a list of paths');

  const { name, sync } = settings;
  return {
    ...settings,
    ...own,
    searchPlaces: [
      ...(searchPlaces ?? []).map((place) => place.replace('{name}', name)),
      ...(mergeSearchPlaces || !searchPlaces ? settings.searchPlaces : []),
    ],
    loaders: settings.loaders,
    metaFile: meta.filepath,
    name,
    sync,
  };
}

export function settingsOf(name: string, options: Partial<Options>, sync: boolean): Settings {
  const { searchStrategy = 'global', stopDir } = options;
  if (!['none', 'project', 'global'].includes(searchStrategy))
    throw invalidOption(
      `"searchStrategy" must be "none", "project" or "global", not ${describeValue(searchStrategy)}`,
    );
  if (stopDir && searchStrategy !== 'global')
    throw invalidOption(`"stopDir" needs the searchStrategy "global", not "${searchStrategy}"`);
  const settings = withMetaConfig(withDefaults(name, options, sync));
  for (const place of settings.searchPlaces)
    loaderFor(place, settings.loaders, (why) =>
      invalidOption(why, `The search place "${place}" needs one in the option "loaders".`),
    );
  return settings;
}
