import { types } from 'node:util';
import { rulesOf, type Rules } from '@presetkit/merge-deep';
import { ENTRY } from './entry';
import { EXTERNALS } from './externals';
import { LIBRARY } from './library';
import { LISTS_REPLACE, namesOr, namesRule, SET } from './lists';
import { RULE_LIST } from './module-rules';
import { pluginsRule, type PluginClass } from './plugins';
import { RESOLVE } from './resolve';

const setsAt = (...keys: string[]): Record<string, Rules> =>
  Object.fromEntries(keys.map((key) => [key, SET]));

/** The rules for a whole webpack config. A list that isn't named here appends. */
export function configRules(unique: readonly PluginClass[] = []): Rules {
  const plugins = pluginsRule(unique);
  return rulesOf(
    {},
    {
      entry: ENTRY,
      externals: EXTERNALS,
      plugins,
      resolve: RESOLVE,
      resolveLoader: RESOLVE,
      target: LISTS_REPLACE,
      devtool: LISTS_REPLACE,
      ...setsAt('dependencies', 'ignoreWarnings'),
      module: rulesOf({}, { rules: RULE_LIST, defaultRules: RULE_LIST, noParse: namesRule() }),
      output: rulesOf(
        {},
        {
          library: LIBRARY,
          libraryExport: LISTS_REPLACE,
          ...setsAt('enabledChunkLoadingTypes', 'enabledLibraryTypes', 'enabledWasmLoadingTypes'),
        },
      ),
      optimization: rulesOf(
        {},
        { minimizer: plugins, splitChunks: rulesOf({}, setsAt('defaultSizeTypes')) },
      ),
      cache: rulesOf({}, { buildDependencies: rulesOf({}, setsAt('*')), ...setsAt('*') }),
      snapshot: rulesOf({}, setsAt('*')),
      watchOptions: rulesOf({}, { ignored: namesOr(types.isRegExp) }),
      devServer: rulesOf(
        {},
        { allowedHosts: namesOr((value) => value === 'all' || value === 'auto') },
      ),
    },
  );
}
