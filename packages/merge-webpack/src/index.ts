export { createWebpackMerge, webpackMerge, type WebpackMergeOptions } from './webpack-merge';

// For the Karma merger.
export { configRules } from './config-rules';
export { forms } from './forms';
export { listForm, mergeByName, mergeSets, namesRule, SET } from './lists';
