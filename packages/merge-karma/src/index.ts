export { karmaMerge } from './karma-merge';
