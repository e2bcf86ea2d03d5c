export { production as default, type Options } from './production';
