export { webpackApp as default, type Options } from './app';
export { assets, type AssetsOptions } from './parts/assets';
export { scripts, type ScriptsOptions } from './parts/scripts';
export { styles, type StylesOptions } from './parts/styles';
