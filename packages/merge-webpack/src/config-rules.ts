import { types } from 'node:util';
import { rulesOf, type Rules } from '@presetkit/merge-deep';
import { DEV_SERVER } from './dev-server';
import { ENTRY } from './entry';
import { EXTERNALS } from './externals';
import { HTML } from './html';
import { BY_TYPE } from './kinds';
import { LIBRARY } from './library';
import { APPEND, each, LISTS_REPLACE, namesOr, namesRule, SET } from './lists';
import { RULE_LIST } from './module-rules';
import { newKeysFirst, orderedKeys } from './order';
import { pluginsRule, type PluginClass } from './plugins';
import { RESOLVE } from './resolve';

const under = (below: Record<string, Rules>): Rules => rulesOf({}, below);

/** Like a rule's condition, a later `test` takes the place of the earlier one. */
const HAS_TEST = under({ test: LISTS_REPLACE });

const PARSER = under({
  ...each(SET, 'pureFunctions', 'worker', 'worklet'),
  ...each(APPEND, 'sources', 'urlHints'),
});

const OUTPUT = under({
  library: LIBRARY,
  libraryExport: LISTS_REPLACE,
  html: HTML,
  copy: APPEND,
  clean: under({ keep: under({ glob: APPEND }) }),
  resourceHints: rulesOf({ form: SET.form }, { initial: SET, urlHints: APPEND }),
  ...each(SET, 'enabledChunkLoadingTypes', 'enabledLibraryTypes', 'enabledWasmLoadingTypes'),
  allowOutside: SET,
});

const MINIMIZE = under({
  css: under({ unusedSymbols: SET }),
  xml: under({
    ...each(SET, 'inlineStylePseudoClasses', 'removeAttributes'),
    removeElements: under(each(SET, 'class', 'id')),
  }),
});

const SPLIT_CHUNKS = under({
  defaultSizeTypes: SET,
  // Of two groups that are otherwise equal, the first gets a module.
  cacheGroups: rulesOf({ form: orderedKeys(newKeysFirst) }, { '*': HAS_TEST }),
});

const CACHE = rulesOf(
  { form: BY_TYPE },
  {
    buildDependencies: under({ '*': SET }),
    ...each(SET, 'immutablePaths', 'managedPaths', '*'),
  },
);

const STATS = under({
  ...each(SET, 'exclude', 'excludeAssets', 'excludeModules', 'loggingDebug', 'warningsFilter'),
  // A list has the options for each child compiler, by its index.
  children: rulesOf({ arrays: 'replace' }),
});
(STATS.named.get('children') as Rules).named = STATS.named;

/** The rules for a whole webpack config. Every list in webpack's schema is named here. */
export function configRules(unique: readonly PluginClass[] = []): Rules {
  const plugins = pluginsRule(unique);
  return under({
    entry: ENTRY,
    externals: EXTERNALS,
    externalsPresets: under({ nodeModules: under({ allowlist: SET }) }),
    plugins,
    ...each(RESOLVE, 'resolve', 'resolveLoader'),
    ...each(LISTS_REPLACE, 'target', 'devtool'),
    ...each(SET, 'dependencies', 'ignoreWarnings'),
    extends: APPEND,
    dotenv: under({ prefix: SET, template: APPEND }),
    experiments: under({
      buildHttp: rulesOf({ form: SET.form }, { allowedUris: SET }),
      lazyCompilation: HAS_TEST,
    }),
    module: under({
      ...each(RULE_LIST, 'rules', 'defaultRules'),
      noParse: namesRule(),
      parser: under({ '*': PARSER }),
    }),
    output: OUTPUT,
    optimization: under({
      minimizer: plugins,
      ...each(MINIMIZE, 'minimize', 'minimizeOptions'),
      splitChunks: SPLIT_CHUNKS,
    }),
    cache: CACHE,
    snapshot: under(each(SET, 'immutablePaths', 'managedPaths', 'unmanagedPaths', '*')),
    stats: STATS,
    infrastructureLogging: under({ debug: SET }),
    watchOptions: under({ ignored: namesOr(types.isRegExp) }),
    devServer: DEV_SERVER,
  });
}
