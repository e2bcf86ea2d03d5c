export { createStore } from './create-store';
export type {
  Rule,
  Saved,
  Snapshot,
  Store,
  StoreEvents,
  StoreOptions,
  Validation,
} from './state/types';
export type { Frozen, ValueAt } from './state/typed-paths';

// For presetkit's own packages.
export { WarmConfig } from './warm';
export { anyChanged, signatureOf } from './watch/signatures';
