export { karma as default, type Options } from './karma';
