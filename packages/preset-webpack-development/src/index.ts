export { development as default, type Options } from './development';
