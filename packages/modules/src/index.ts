export { compiledSourceOf } from './compiled-source';
export { libraryFiles, ModuleLoader } from './module-loader';
export { FileFinder } from './resolve/finder';
export { findPeers } from './resolve/peers';
export { isPathId, pathOf, splitName } from './resolve/specifiers';
