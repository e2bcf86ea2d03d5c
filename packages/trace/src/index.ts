export type { Modules } from './program/modules';
export { findSyntaxError } from './syntax/syntax-error';
export { Tracer, type Start, type Trace } from './tracer';
