export type { Modules } from './program/modules';
export { findSyntaxError, parseScript } from './syntax/plain';
export { Tracer, type Start, type Trace } from './tracer';
