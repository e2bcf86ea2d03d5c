export { babel, type BabelConfig } from './babel/babel';
export type { BabelEntry } from './babel/entries';
export { babelExpanded } from './babel/expanded';
export { eslint, type FlatEslintConfig } from './eslint/flat';
export { eslintrc, type EslintConfig } from './eslint/eslintrc';
export { karma, type KarmaConfig } from './karma/karma';
export { stylelint, type StylelintConfig } from './stylelint';
export { tsconfig, type Tsconfig } from './tsconfig/tsconfig';
export { rspack, webpack, type WebpackConfig } from './webpack/webpack';
