export { FileFinder } from './finder';
export { ModuleLoader } from './module-loader';
export { findPeers } from './peers';
export { isPathId, pathOf, splitName } from './specifiers';
