export { createWebpackMerge, webpackMerge, type WebpackMergeOptions } from './webpack-merge';

// For the Karma merger.
export { configRules } from './config-rules';
export { forms } from './forms';
export { TLS } from './dev-server';
export { BY_TYPE } from './kinds';
export { APPEND, each, listForm, LISTS_REPLACE, namesRule, SET } from './lists';
export { LATER_FIRST, laterLast, mergeInOrder, mergeSteps, STEPS } from './order';
