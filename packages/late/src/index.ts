export { settle } from './settle';
export type { Host, Settled } from './types';
