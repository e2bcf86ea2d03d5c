export { createStore } from './create-store';
export type { Rule, Saved, Snapshot, Store, StoreEvents, StoreOptions, Validation } from './types';

// For presetkit's own packages.
export { ProcessLock } from './process-lock';
export { WarmConfig } from './warm';
export { anyChanged, signatureOf } from './watch/signatures';
