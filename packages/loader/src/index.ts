export { createLoader, defineTool, loadConfig, loadConfigSync, type Loader } from './create-loader';
export type { LoadResult } from './load';
export type {
  DotenvOptions,
  LoaderOptions,
  SimpleLoaderOptions,
  LoadOptions,
  SearchOptions,
  SearchPlace,
  VariableOptions,
} from './options/types';
export type { Location } from './locations';
export { dictionarySource, envSource, fileSource, treeSource, valueSource } from './sources/ready';
export type { Source, SourceContext } from './options/source';

// For presetkit's own packages.
export { describePlaces } from './search/not-found';
export { treeOf } from './options/source';
export { shortName, usualPlaces } from './search/places';
export { kebabCase } from './text/names';
export { repositoryRoot } from './search/roots';
export { assembleLoader } from './create-loader';
export { checkLoaderOptions, LOAD_OPTIONS, LOADER_OPTIONS } from './options/check';
export { locationsOf } from './locations';
export { userPlaces } from './search/places';
export type { Search } from './search/search';
export { fileOfSource } from './sources/ready';
export { pathWrites } from './sources/path-writes';
export { listingOf } from './sources/preset-id';
export { FILE_PRIORITIES } from './sources/config-files';
export { typeText, typeVariable } from './text/type-text';
