export { ApiError } from './client/api-error';
export { bivrostApi as default, type Options } from './bivrost-api';
export { type Api, type ApiRequest, type Call, type Wrapper } from './client/types';
export { base } from './wrappers/base';
export { cache } from './wrappers/cache';
export { retry } from './wrappers/retry';
export { timeout } from './wrappers/timeout';
