export {
  babel,
  babelExpanded,
  eslint,
  eslintrc,
  stylelint,
  tsconfig,
  type BabelConfig,
  type BabelEntry,
  type EslintConfig,
  type FlatEslintConfig,
  type StylelintConfig,
  type Tsconfig,
} from '@presetkit/dialects';
