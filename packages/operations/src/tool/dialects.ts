import type * as Dialects from '@presetkit/dialects';
import type { LoaderOptions } from '@presetkit/loader';

export type Tool = LoaderOptions<unknown>;

/** What is known of a dialect's configs without reading one. */
export interface Traits {
  /** The names that its config files are given by custom. */
  names: RegExp;
  /** The top-level keys that the tool defines. */
  keys: string[];
  /** Its plugins and other programs add keys of their own. */
  isOpen?: boolean;
  /** Scripts rely on the choice among these, so a config of another dialect does not upset it. */
  isPreferred?: boolean;
}

const words = (text: string): string[] => text.split(/\s+/);

const BUNDLER_KEYS = words(`amd bail cache context dependencies devServer devtool dotenv entry
  experiments externals externalsPresets externalsType ignoreWarnings incremental
  infrastructureLogging lazyCompilation loader mode module name node optimization output parallelism
  performance plugins profile recordsInputPath recordsOutputPath recordsPath resolve resolveLoader
  snapshot stats target validate watch watchOptions`);

/** The dialects that can be chosen without a flag. */
export const TRAITS: Readonly<Record<string, Traits>> = {
  eslint: {
    names: /^eslint\.(.*\.)?config\.(.*\.)?[cm]?[jt]s$/,
    keys: words('ignored language languageOptions linterOptions plugins processor rules settings'),
  },
  eslintrc: {
    names: /\beslintrc\b/,
    keys: words(`env globals ignorePatterns noInlineConfig parser parserOptions plugins processor
      reportUnusedDisableDirectives rules settings`),
    isPreferred: true,
  },
  babel: {
    names: /\bbabel(rc)?\./,
    keys: words(`assumptions auxiliaryCommentAfter auxiliaryCommentBefore babelrc babelrcRoots
      browserslistConfigFile browserslistEnv comments compact generatorOpts highlightCode ignored
      inputSourceMap minified moduleId moduleIds moduleRoot parserOpts passPerPreset plugins presets
      retainLines shouldPrintComment sourceFileName sourceMaps sourceRoot sourceType targets`),
    isPreferred: true,
  },
  stylelint: {
    names: /\bstylelint(rc)?\./,
    keys: words(`allowEmptyInput cache computeEditInfo configurationComment customSyntax
      defaultSeverity fix formatter ignoreDisables ignoreFiles languageOptions maxWarnings plugins
      processors quiet referenceFiles reportDescriptionlessDisables reportInvalidScopeDisables
      reportNeedlessDisables reportUnscopedDisables rules validate`),
    isPreferred: true,
  },
  tsconfig: {
    names: /\b[jt]sconfig\b.*\.json$/,
    keys: words(`compileOnSave compilerOptions exclude files include references typeAcquisition
      watchOptions`),
    isOpen: true,
    isPreferred: true,
  },
  karma: {
    names: /\bkarma\b/,
    // Only those that another tool has too: any other key may be Karma's anyway.
    keys: words('exclude files plugins'),
    isOpen: true,
  },
  webpack: { names: /\bwebpack(file)?\b/, keys: BUNDLER_KEYS },
  rspack: { names: /\brspack\b/, keys: BUNDLER_KEYS },
};

export const BUNDLERS = ['webpack', 'rspack'];

export function dialectNamed(name: string): Tool {
  const dialects = require('@presetkit/dialects') as typeof Dialects;
  return dialects[name.replace('-e', 'E') as keyof typeof Dialects] as Tool;
}
