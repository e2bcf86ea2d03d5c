export { indexTemplates as default, type Options } from './index-templates';
