// One contender merges published ESLint configs, again and again.
const { readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { isDeepStrictEqual } = require('node:util');

/** @typedef {Record<string, unknown>} Config */

const [WARM_UP, BATCHES, BATCH] = [300, 9, 50];
const folder = join(dirname(require.resolve('eslint-config-airbnb-base')), 'rules');
/** @type {Config[]} */
const configs = [
  ...readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => join(folder, name)),
  ...['standard', 'google', 'prettier'].map((name) => `eslint-config-${name}`),
].map((id) => require(id));
const text = JSON.stringify(configs);

/** @type {Record<string, () => (...all: any[]) => unknown>} */
const CONTENDERS = {
  presetkit: () => require('presetkit').deepMerge,
  defu: () =>
    (
      (merge) =>
      (...all) =>
        merge({}, ...all.reverse())
    )(require('defu').defu),
  deepmerge: () =>
    (
      (merge) =>
      (...all) =>
        merge(all)
    )(require('deepmerge').all),
  'deepmerge-ts': () => require('deepmerge-ts').deepmerge,
  '@fastify/deepmerge': () => require('@fastify/deepmerge')({ all: true }),
  'webpack-merge': () => require('webpack-merge').merge,
};

/**
 * The plain meaning of a deep merge. defu puts a later list first.
 * @param {any} a
 * @param {any} b
 * @returns {unknown}
 */
function reference(a, b) {
  if (Array.isArray(a) && Array.isArray(b))
    return process.argv[2] === 'defu' ? [...b, ...a] : [...a, ...b];
  if (![a, b].every((one) => one?.constructor === Object)) return b;
  return {
    ...a,
    ...Object.fromEntries(Object.entries(b).map(([key, value]) => [key, reference(a[key], value)])),
  };
}

const merge = CONTENDERS[process.argv[2] ?? '']?.();
let answer;
for (let n = 0; n < WARM_UP; n++) answer = merge?.(...configs);
const times = Array.from({ length: BATCHES }, () => {
  const start = performance.now();
  for (let n = 0; n < BATCH; n++) answer = merge?.(...configs);
  return (performance.now() - start) / BATCH;
});
const isRight =
  isDeepStrictEqual(answer, configs.reduce(reference, {})) && JSON.stringify(configs) === text;
console.log(
  JSON.stringify({
    ms: times.sort((a, b) => a - b)[BATCHES >> 1],
    'MB peak': process.resourceUsage().maxRSS / 1024,
    wrong: isRight ? 0 : 1,
  }),
);
