export { check, type CheckReport, type Problem } from './check/check';
export { createContext, type Context } from './context';
export { diff } from './diff';
export { explain, type Explained } from './explain';
export { graph, type PresetNode } from './graph';
export { initPreset } from './init/init-preset';
export { inspect } from './inspect/inspect';
export { locations } from './locations';
export { lock, type LockReport } from './lock/lock';
export { createLogger, type Logger, type LogRecord } from './logger';
export type { Operation } from './operation';
export { print } from './print';
export { schema } from './schema';
export { search, type Found } from './search/search';
export type { Selection } from './tool/selection';
export type { Change } from './values/changes';

// For the transports.
export { DIALECTS } from './tool/choose';
export { placeOfStep, winnerOf } from './values/steps';
export type { ServedContext } from './context';
export { READING } from './reading';
export type { Confinement } from './tool/confinement';
export { confinementOf, folderOf } from './tool/subject';
