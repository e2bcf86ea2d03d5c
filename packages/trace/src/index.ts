export type { Modules } from './modules';
export { Tracer, type Start, type Trace } from './tracer';
