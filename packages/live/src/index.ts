export { createStore } from './create-store';
export type { Rule, Saved, Snapshot, Store, StoreEvents, StoreOptions, Validation } from './types';
