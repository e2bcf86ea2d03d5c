export { cosmiconfig, cosmiconfigSync } from './cosmiconfig/cosmiconfig';
export { defaultLoaders, defaultLoadersSync } from './cosmiconfig/loaders';
export {
  getDefaultSearchPlaces,
  getDefaultSearchPlacesSync,
  globalConfigSearchPlaces,
  globalConfigSearchPlacesSync,
} from './cosmiconfig/places';
export type * from './cosmiconfig/types';
export { exConfig, exConfigSync } from './ex-config/ex-config';
export type { ExConfigLifecycle, ExConfigOptions } from './ex-config/types';
export { defaultMergeFunc } from './explorer/default-merge';
export { createExplorer, type Explorer } from './explorer/explorer';
export type { ExplorerOptions, ExplorerResult } from './explorer/options';
export { mergeExtends, merger, type Customiser, type Getter } from './merge-extends';
