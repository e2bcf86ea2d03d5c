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
export { withMoves, type DataText } from './save/renamed-text';
export { encodeLike } from './save/targets';
export { WarmConfig } from './warm';
export { anyChanged, signatureOf } from './watch/signatures';
