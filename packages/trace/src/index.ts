export type { Modules } from './program';
export { Tracer, type Start, type Trace } from './tracer';
