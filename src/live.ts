export {
  createStore,
  type Rule,
  type Saved,
  type Snapshot,
  type Store,
  type StoreEvents,
  type StoreOptions,
  type Validation,
} from '@presetkit/live';
