import {
  createVariant,
  fingerprint,
  isPlain,
  rulesOf,
  withoutForm,
  type DeepMerger,
  type Form,
} from '@presetkit/merge-deep';
import {
  configRules,
  forms,
  listForm,
  mergeByName,
  mergeSets,
  namesRule,
  SET,
} from '@presetkit/merge-webpack';

function patternOf(file: unknown): string {
  const pattern = isPlain(file) ? file.pattern : file;
  return typeof pattern === 'string' ? pattern.replace(/^(\.\/)+/, '') : fingerprint(file);
}

const FILE: Form = {
  merge(current, next, rules, merging) {
    // A bare pattern only asks for the file to be there, and must not wipe its settings.
    if (current && typeof next === 'string') return current;
    return merging.merge(
      typeof current === 'string' ? { pattern: current } : current,
      next,
      withoutForm(rules),
    );
  },
};

const FILES: Form = {
  ...listForm(mergeByName(patternOf)),
  testFor: (pattern) =>
    typeof pattern === 'string' ? (file) => patternOf(file) === patternOf(pattern) : undefined,
};

const rules = rulesOf(
  {},
  {
    files: rulesOf({ form: FILES }, { '*': rulesOf({ form: FILE }) }),
    exclude: SET,
    frameworks: SET,
    browsers: SET,
    middleware: SET,
    beforeMiddleware: SET,
    reporters: namesRule((value) => (typeof value === 'string' ? value.split(',') : value)),
    preprocessors: rulesOf({}, { '*': namesRule() }),
    plugins: rulesOf({ form: listForm(mergeSets) }, { '*': rulesOf({ strategy: 'reference' }) }),
    webpack: configRules(),
  },
);

/** Merges Karma configs: files by pattern, names without repeats, and `webpack` as webpack's. */
export const karmaMerge: DeepMerger = createVariant({
  name: 'karmaMerge',
  rules,
  traits: { pluginsAreData: true, forms },
});
