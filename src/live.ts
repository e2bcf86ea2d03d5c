export {
  createStore,
  type Frozen,
  type Rule,
  type Saved,
  type Snapshot,
  type Store,
  type StoreEvents,
  type StoreOptions,
  type Validation,
  type ValueAt,
} from '@presetkit/live';
