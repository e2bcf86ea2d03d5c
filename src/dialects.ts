export {
  babel,
  babelExpanded,
  eslintrc,
  stylelint,
  tsconfig,
  type BabelConfig,
  type BabelEntry,
  type EslintConfig,
  type StylelintConfig,
  type Tsconfig,
} from '@presetkit/dialects';
