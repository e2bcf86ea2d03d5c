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
  APPEND,
  BY_TYPE,
  configRules,
  each,
  forms,
  LATER_FIRST,
  laterLast,
  listForm,
  LISTS_REPLACE,
  mergeInOrder,
  mergeSteps,
  namesRule,
  SET,
  STEPS,
  TLS,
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
  ...listForm(mergeInOrder(patternOf)),
  nameOf: patternOf,
  testFor: (pattern) =>
    typeof pattern === 'string' ? (file) => patternOf(file) === patternOf(pattern) : undefined,
};

const THRESHOLDS = rulesOf({}, { '*': rulesOf({}, { excludes: SET }) });

/** For karma-coverage and karma-coverage-istanbul-reporter. A watermark is a pair: low and high. */
const COVERAGE = rulesOf(
  {},
  { watermarks: LISTS_REPLACE, ...each(SET, 'reporters', 'reports'), check: THRESHOLDS },
);

export const KARMA_RULES = rulesOf(
  {},
  {
    files: rulesOf({ form: FILES }, { '*': rulesOf({ form: FILE }) }),
    ...each(SET, 'exclude', 'browsers'),
    frameworks: STEPS,
    reporters: namesRule(mergeSteps, (value) =>
      typeof value === 'string' ? value.split(',') : value,
    ),
    preprocessors: rulesOf({}, { '*': namesRule(mergeSteps) }),
    // The first one that answers a request ends it.
    ...each(LATER_FIRST, 'middleware', 'beforeMiddleware'),
    plugins: rulesOf({ form: SET.form }, { '*': rulesOf({ strategy: 'reference' }) }),
    transports: LISTS_REPLACE,
    customHeaders: APPEND,
    loggers: rulesOf({ arrays: 'append' }, { '*': rulesOf({ form: BY_TYPE }) }),
    // An extension has the last type that names it.
    mime: laterLast({ '*': SET }),
    client: rulesOf(
      {},
      { args: APPEND, allowedReturnUrlPatterns: SET, mocha: rulesOf({}, { require: STEPS }) },
    ),
    customLaunchers: rulesOf({}, { '*': rulesOf({}, { flags: APPEND }) }),
    httpsServerOptions: TLS,
    ...each(COVERAGE, 'coverageReporter', 'coverageIstanbulReporter'),
    webpack: configRules(),
  },
);

/** Merges Karma configs: files by pattern, names without repeats, and `webpack` as webpack's. */
export const karmaMerge: DeepMerger = createVariant({
  name: 'karmaMerge',
  rules: KARMA_RULES,
  traits: { pluginsAreData: true, forms },
});
