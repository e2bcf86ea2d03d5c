import { runAsync, runSync } from '@presetkit/task';
import { Explorer } from './explorer';
import { settingsOf } from './settings';
import type {
  Options,
  OptionsSync,
  PublicExplorer,
  PublicExplorerBase,
  PublicExplorerSync,
} from './types';

function clearersOf({ loads, searches }: Explorer): PublicExplorerBase {
  return {
    clearLoadCache: () => loads.clear(),
    clearSearchCache: () => searches.clear(),
    clearCaches() {
      loads.clear();
      searches.clear();
    },
  };
}

/** Makes an explorer that behaves as that of cosmiconfig 9, and whose results have `explain`. */
export function cosmiconfig(
  moduleName: string,
  options: Readonly<Partial<Options>> = {},
): PublicExplorer {
  const explorer = new Explorer(settingsOf(moduleName, options, false));
  return {
    search: (from) => runAsync(explorer.search(from)),
    load: (filepath) => runAsync(explorer.load(filepath)),
    ...clearersOf(explorer),
  };
}

/** Like `cosmiconfig`, but the explorer gives no promises, and has no loader for `.mjs`. */
export function cosmiconfigSync(
  moduleName: string,
  options: Readonly<Partial<OptionsSync>> = {},
): PublicExplorerSync {
  const explorer = new Explorer(settingsOf(moduleName, options, true));
  return {
    search: (from) => runSync(explorer.search(from)),
    load: (filepath) => runSync(explorer.load(filepath)),
    ...clearersOf(explorer),
  };
}
