import type { ItemOptions, LifecycleContext, PresetContext } from '@presetkit/core';
import { defineTool } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import { isFields, type Fields } from '../values';
import { checkSeverities, mergeLanguageOptions, mergePlugins, mergeRules } from './keys';
import { mergeSettings, takeProcessor } from './keys';
import { baseOf, CONFIG_NAMES, faultOfScope, isFor, isGlobalIgnores } from './matching';
import { isIgnored, isLinted } from './matching';

export interface FlatEslintConfig extends Fields {
  /** Each as `[severity, ...options]`. */
  rules: Record<string, unknown[]>;
  plugins?: Record<string, object>;
  language?: string;
  languageOptions?: Fields;
  linterOptions?: Fields;
  processor?: string | object;
  settings?: Fields;
  /** ESLint does not lint the file: it is ignored, or no item's `files` name it. */
  ignored?: true;
}

const KEYS = [
  'language',
  'languageOptions',
  'linterOptions',
  'plugins',
  'processor',
  'rules',
  'settings',
];

/** Where each key of an eslintrc has gone. */
const MOVED: Fields = {
  env: 'languageOptions.globals',
  extends: 'defineConfig() from "eslint/config"',
  globals: 'languageOptions.globals',
  ignorePatterns: 'ignores',
  noInlineConfig: 'linterOptions.noInlineConfig',
  overrides: 'more items with "files"',
  parser: 'languageOptions.parser',
  parserOptions: 'languageOptions.parserOptions',
  reportUnusedDisableDirectives: 'linterOptions.reportUnusedDisableDirectives',
};

const when: ItemOptions['when'] = (item, { items, file: config, filename: file, project, cwd }) => {
  const fault = faultOfScope(item);
  if (fault) throw new Error(fault);
  const nested = items.findIndex(Array.isArray);
  if (nested >= 0)
    throw new Error(`item ${nested + 1} of its list is a list. Spread that, or use defineConfig()`);
  if (file === undefined) return !item.files && !isGlobalIgnores(item);
  const subject = { file, base: baseOf(config, project, file, cwd) };
  // An item with a fault is reported when its own turn comes.
  const all = items.filter(isFields).filter((one) => !faultOfScope(one));
  if (!isGlobalIgnores(item)) return isFor(item, subject) && isLinted(all, subject);
  const verdict = isIgnored([item], subject);
  return (
    verdict !== isIgnored([], subject) &&
    verdict === isIgnored(all, subject) &&
    (verdict || isLinted(all, subject))
  );
};

/** ESLint's own lowest layer. */
function defaults(_: unknown, { filename: file, project }: PresetContext): Fields {
  return {
    language: '@/js',
    linterOptions: { reportUnusedDisableDirectives: 'warn' },
    ...(file?.endsWith('.cjs') && {
      languageOptions: { sourceType: 'commonjs', ecmaVersion: 'latest' },
    }),
    ...(file !== undefined && !isLinted([], { file, base: project }) && { ignored: true }),
  };
}

/** An item applies only to a file that is linted, unless it is the one that ignores the file. */
function settleIgnored(context: LifecycleContext<Fields>): Fields | undefined {
  const { value, condition, config, filename: file, project } = context;
  if (!condition || file === undefined) return undefined;
  if (isGlobalIgnores({ ...condition, ...value }))
    return { ignored: !isIgnored([], { file, base: project }) };
  return config.ignored ? { ...value, ignored: false } : undefined;
}

function refuseUnknown({ key }: LifecycleContext & { key: string }): void {
  if (KEYS.includes(key) || key === 'ignored') return;
  const advice = Object.hasOwn(MOVED, key)
    ? `Use ${MOVED[key]}`
    : `Its keys are ${KEYS.join(', ')}`;
  throw new Error(`a flat config has no key "${key}". ${advice}.`);
}

/** ESLint's flat config: `loadConfig({ ...eslint, cwd, filename })`. */
export const eslint = defineTool<FlatEslintConfig>({
  name: 'eslint',
  searchPlaces: CONFIG_NAMES,
  searchFrom: 'filename',
  stopAt: () => false,
  user: false,
  variables: false,
  presets: false,
  plugins: false,
  // Configs for FlatCompat, such as Next's, require it, and it throws unless ESLint is the caller.
  skipImports: ['@rushstack/eslint-patch'],
  defaults,
  merger: createDeepMerge({
    rules: {
      'plugins.*': 'reference',
      processor: 'reference',
      'languageOptions.parser': 'reference',
    },
  }),
  items: {
    when,
    omit: ['name', 'basePath', 'files', 'ignores'],
    name: ({ name }) => name as string | undefined,
    single: true,
  },
  keys: {
    rules: { validate: checkSeverities, process: mergeRules },
    settings: { process: mergeSettings },
    languageOptions: { process: mergeLanguageOptions },
    plugins: { process: mergePlugins },
    processor: { process: takeProcessor },
  },
  use: [
    {
      name: 'eslint',
      apply({ hooks }) {
        hooks.preprocess.tap('eslint', settleIgnored);
        hooks.process.tap('eslint', refuseUnknown);
        hooks.postProcess.tap('eslint', ({ value: { ignored, ...config } }) =>
          ignored ? { rules: {}, ignored } : { ...config, rules: config.rules ?? {} },
        );
      },
    },
  ],
});
