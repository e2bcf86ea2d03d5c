export { isCategory, type ErrorCategory, type ErrorCode } from './codes';
export { describeThrown, describeValue } from './describe';
export { closest, didYouMean, Speller } from './did-you-mean';
export { escapeControl, formatPath, parsePath, type Key, type KeyPath } from './key-path';
export { limitExceeded } from './limit-exceeded';
export { displayFile } from './message';
export { checkOptions, invalidOption, is, type OptionCheck } from './options';
export { asError, PresetkitError } from './presetkit-error';
export type { ErrorDetails, Issue, Place } from './details';
