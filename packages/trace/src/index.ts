export type { Modules } from './program/modules';
export { Tracer, type Start, type Trace } from './tracer';
