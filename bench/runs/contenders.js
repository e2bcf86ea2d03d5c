// How each library loads a project. A library is required only when it is its turn.
const { sep } = require('node:path');
const { jsonSchema } = require('./schemas');

/** @typedef {Record<string, any>} Config */
/** @typedef {(cwd: string) => Config | Promise<Config>} Load */
/** @typedef {{ config: Config } | null} Found */

/**
 * @typedef {object} Job
 * @property {string} format
 * @property {boolean} isEsm
 * @property {boolean} hasPresets
 * @property {import('zod').ZodType<Config>} [schema]
 * @property {Config} [flags] With them, the variable DEMO_PORT applies too.
 */

/**
 * @param {Config} draft
 * @param {Config} next
 * @returns {Config}
 */
function mergeByHand(draft, next) {
  for (const [key, value] of Object.entries(next)) {
    if (Array.isArray(value)) draft[key] = [...(draft[key] ?? []), ...value];
    else draft[key] = typeof value === 'object' ? mergeByHand(draft[key] ?? {}, value) : value;
  }
  return draft;
}

/**
 * @param {Config} draft
 * @param {string} file
 * @returns {Config}
 */
function foldByHand(draft, file) {
  const exports = require(file);
  const { extends: names = [], ...own } = exports.default ?? exports;
  for (const preset of names)
    foldByHand(draft, require('node:module').createRequire(file).resolve(preset));
  return mergeByHand(draft, own);
}

/** No peer reads variables, so they get the one that is set. */
const overridesOf = (/** @type {Job} */ { flags }) =>
  flags && { port: Number(process.env.DEMO_PORT), ...flags };

/**
 * lilconfig and cosmiconfig find a config, and ex-config applies its presets.
 * @param {{ search(cwd: string): Found | Promise<Found> }} explorer
 * @param {Job} job
 * @param {'exConfig' | 'exConfigSync'} form
 * @returns {Load}
 */
function withExConfig(explorer, job, form) {
  const extend = job.hasPresets ? require('ex-config')[form] : (/** @type {Config} */ one) => one;
  const options = (/** @type {string} */ baseDirectory) =>
    /** @type {const} */ ({ baseDirectory, presets: 'extends', plugins: false });
  const finish = (/** @type {Config} */ config) =>
    job.schema?.parse({ ...config, ...overridesOf(job) }) ?? config;
  const configOf = (/** @type {any} */ found) => found.config.default ?? found.config;
  return form === 'exConfigSync'
    ? (cwd) => finish(extend(configOf(explorer.search(cwd)), options(cwd)))
    : async (cwd) => finish(await extend(configOf(await explorer.search(cwd)), options(cwd)));
}

/** lilconfig has no parser of its own. js-yaml loads faster than yaml does. */
const lilconfigOptions = (/** @type {Job} */ { format }) =>
  format === 'yaml'
    ? {
        searchPlaces: ['package.json', '.demorc.json', '.demorc.yaml', 'demo.config.js'],
        loaders: {
          '.yaml': (/** @type {string} */ _, /** @type {string} */ text) =>
            require('js-yaml').load(text),
        },
      }
    : {};

/**
 * c12 has no sync form. It is quickest without its look for an rc file.
 * @param {{ loadConfig(options: object): Promise<{ config: Config }> }} c12
 * @param {Job} job
 * @param {(file: string) => object} [load] for the option `import` of c12 4, in place of `import()`
 * @returns {Load}
 */
function withC12({ loadConfig }, job, load) {
  // c12 deletes `extends` from what it gets, so each folder needs a copy.
  const more = load && { import: (/** @type {string} */ file) => ({ ...load(file) }) };
  return async (cwd) => {
    const overrides = overridesOf(job);
    const { config } = await loadConfig({ name: 'demo', cwd, rcFile: false, overrides, ...more });
    return job.schema?.parse(config) ?? config;
  };
}

/**
 * @param {Job} job
 * @param {import('presetkit').Schema | undefined} schema
 * @returns {Load}
 */
function withPresetkit({ flags }, schema) {
  const loader = require('presetkit').createLoader({ name: 'demo', schema });
  return async (cwd) => (await loader.load({ cwd, flags })).config;
}

/** @type {Record<string, (job: Job) => Load | Promise<Load>>} */
module.exports = {
  floor: () => (cwd) => foldByHand({}, `${cwd}${sep}demo.config.js`),
  // Its `$import` takes no package names, so this project lists its presets by their paths.
  'floor: cosmiconfig'() {
    const explorer = require('cosmiconfig-10').cosmiconfigSync('demo');
    return (cwd) => explorer.search(cwd)?.config;
  },
  presetkit: (job) => withPresetkit(job, job.schema),
  'presetkit, sync'({ schema, flags }) {
    const loader = require('presetkit').createLoader({ name: 'demo', schema });
    return (cwd) => loader.loadSync({ cwd, flags }).config;
  },
  'presetkit, cache off'(job) {
    process.env.PRESETKIT_DISABLE_CACHE = '1';
    return withPresetkit(job, job.schema);
  },
  'presetkit, JSON Schema': (job) => withPresetkit(job, jsonSchema),
  lilconfig: (job) =>
    withExConfig(require('lilconfig').lilconfig('demo', lilconfigOptions(job)), job, 'exConfig'),
  'lilconfig, sync': (job) =>
    withExConfig(
      require('lilconfig').lilconfigSync('demo', lilconfigOptions(job)),
      job,
      'exConfigSync',
    ),
  'cosmiconfig 9': (job) =>
    withExConfig(require('cosmiconfig-9').cosmiconfig('demo'), job, 'exConfig'),
  'cosmiconfig 9, sync': (job) =>
    withExConfig(require('cosmiconfig-9').cosmiconfigSync('demo'), job, 'exConfigSync'),
  'cosmiconfig 10': (job) =>
    withExConfig(require('cosmiconfig-10').cosmiconfig('demo'), job, 'exConfig'),
  'cosmiconfig 10, sync': (job) =>
    withExConfig(require('cosmiconfig-10').cosmiconfigSync('demo'), job, 'exConfigSync'),
  'c12 3': async (job) => withC12(await import('c12-3'), job),
  'c12 3, required': (job) => withC12(require('c12-3'), job),
  'c12 4': async (job) => withC12(await import('c12-4'), job),
  'c12 4, required': (job) => withC12(require('c12-4'), job),
  'c12 4, by require': (job) => withC12(require('c12-4'), job, require),
  // jiti keeps what it compiles on disk, which Node does not.
  'c12 4, by jiti for .ts': (job) =>
    withC12(require('c12-4'), job, (file) =>
      (file.endsWith('.ts') ? require('jiti').createJiti(file) : require)(file),
    ),
};
