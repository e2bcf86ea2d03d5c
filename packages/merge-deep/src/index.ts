export { createDeepMerge, deepMerge, type DeepMergeOptions, type DeepMerger } from './deep-merge';
export { defer, type Deferred } from './deferred';
export type { Directives, ListPatch } from './directives';
export type { Customizer } from './customized';
export type { ArrayStrategy, Strategy } from './rules';
export { opaque } from './values';

// For presetkit's own packages, which must all agree on what data, a directive and a pattern are.
export {
  checkDirectives,
  isDirective,
  isDirectiveKey,
  operandsAndPatternsOf,
  operandsOf,
} from './directives';
export type { FoldListeners } from './fold';
export { computeOf, isDeferInUse } from './deferred';
export { fingerprint } from './fingerprint';
export { matches } from './matches';
export { directiveLike, isOneSlipFrom } from './misspelt';
export { warnProcess } from './process-warning';
export { visitPattern } from './pattern';
export { tooDeep } from './too-deep';
export { isList, isPlain, labelOf, mapValues, ownValue, valueAt, type Plain } from './values';
export { keysOf, symbolsOf, type Fields } from './values';

// For the mergers that are built on this one.
export { createVariant, MERGE_OPTIONS } from './deep-merge';
export {
  overlayRules,
  rulesAt,
  rulesOf,
  withoutForm,
  type Form,
  type Merging,
  type Rules,
} from './rules';
