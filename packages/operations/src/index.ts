export { check, type CheckReport, type Problem } from './check/check';
export type { Conflict } from './check/conflicts';
export { createContext, type Context } from './request/context';
export { describe } from './describe/describe';
export type {
  Comparison,
  DescribedBlock,
  DescribedKey,
  DescribedOption,
  Description,
  Difference,
  ListedPreset,
} from './describe/description';
export { defineOperation } from './own/define';
export type { OperationContext, OperationDefinition, ToolOperation } from './own/types';
export { diff } from './diff/diff';
export { explain, type Explained } from './queries/explain';
export type { Field } from './request/field';
export { graph, type PresetNode } from './queries/graph';
export { initPreset } from './init/init-preset';
export { inspect } from './inspect/inspect';
export { locations } from './queries/locations';
export { lock, type LockReport } from './lock/lock';
export { migrate, type MigrateReport, type OldKey } from './migrate/migrate';
export { createLogger, type Logger, type LogRecord } from './request/logger';
export type { Operation } from './request/operation';
export { print } from './queries/print';
export { schema } from './queries/schema';
export { search, type Found } from './search/search';
export type { Selection } from './request/selection';
export type { Change } from './values/changes';

// For the transports.
export { DIALECTS } from './request/selection';
export { placeOfStep, winnerOf } from './values/steps';
export type { ServedContext } from './request/context';
export { READING } from './reading';
export type { Confinement } from './request/confinement';
export { confinementOf, folderOf } from './tool/subject';
export { commandOf, OPERATIONS } from './own/define';
export type { Parameter } from './own/parameters';
