export { rootMerge } from './root-merge';
