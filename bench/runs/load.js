// One contender loads each folder of a project, timed from before its import to the last result.
const { readFileSync } = require('node:fs');

const { join, sep } = require('node:path');

/** @typedef {Record<string, any>} Config */
/** @typedef {(cwd: string) => Config | Promise<Config>} Load */

const [name = '', root = ''] = process.argv.slice(2);
const read = (/** @type {string} */ file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

const SCHEMA = {
  type: 'object',
  properties: {
    rules: {
      type: 'object',
      additionalProperties: {
        type: 'object',
        properties: {
          level: { enum: ['warn', 'error'] },
          options: { type: 'object', properties: { max: { type: 'integer', minimum: 0 } } },
        },
        required: ['level'],
        additionalProperties: false,
      },
    },
    settings: { type: 'object', properties: { target: { type: 'string', pattern: '^es' } } },
    list: { type: 'array', items: { type: 'string' }, default: [] },
  },
  additionalProperties: false,
};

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
  const { extends: names = [], ...own } = require(file);
  for (const preset of names)
    foldByHand(draft, require('node:module').createRequire(file).resolve(preset));
  return mergeByHand(draft, own);
}

/** @typedef {{ config: Config } | null} Found */

const exConfigOptions = (/** @type {string} */ baseDirectory) =>
  /** @type {const} */ ({ baseDirectory, presets: 'extends', plugins: false });

/**
 * @param {{ search(cwd: string): Promise<Found> }} explorer
 * @returns {Load}
 */
function withExConfig(explorer) {
  const { exConfig } = require('ex-config');
  return async (cwd) => exConfig((await explorer.search(cwd))?.config ?? {}, exConfigOptions(cwd));
}

/**
 * @param {{ search(cwd: string): Found }} explorer
 * @returns {Load}
 */
function withExConfigSync(explorer) {
  const { exConfigSync } = require('ex-config');
  return (cwd) => exConfigSync(explorer.search(cwd)?.config ?? {}, exConfigOptions(cwd));
}

/**
 * c12 has no sync form. It is quickest without its look for an rc file.
 * @param {{ loadConfig(options: object): Promise<{ config: Config }> }} c12
 * @returns {Load}
 */
function withC12({ loadConfig }) {
  return async (cwd) => (await loadConfig({ name: 'demo', cwd, rcFile: false })).config;
}

/**
 * @param {{ schema?: import('presetkit').JsonSchema }} options
 * @returns {Load}
 */
function withPresetkit(options) {
  const loader = require('presetkit').createLoader({ name: 'demo', ...options });
  return async (cwd) => (await loader.load({ cwd })).config;
}

/** @type {Record<string, () => Load | Promise<Load>>} */
const CONTENDERS = {
  floor: () => (cwd) => foldByHand({}, `${cwd}${sep}demo.config.js`),
  presetkit: () => withPresetkit({}),
  'presetkit, sync'() {
    const loader = require('presetkit').createLoader({ name: 'demo' });
    return (cwd) => loader.loadSync({ cwd }).config;
  },
  'presetkit, cache off': () => ((process.env.PRESETKIT_DISABLE_CACHE = '1'), withPresetkit({})),
  'presetkit with a schema': () => withPresetkit({ schema: SCHEMA }),
  lilconfig: () => withExConfig(require('lilconfig').lilconfig('demo')),
  'lilconfig, sync': () => withExConfigSync(require('lilconfig').lilconfigSync('demo')),
  'cosmiconfig 9': () => withExConfig(require('cosmiconfig-9').cosmiconfig('demo')),
  'cosmiconfig 9, sync': () => withExConfigSync(require('cosmiconfig-9').cosmiconfigSync('demo')),
  'cosmiconfig 10': () => withExConfig(require('cosmiconfig-10').cosmiconfig('demo')),
  'cosmiconfig 10, sync': () => withExConfigSync(require('cosmiconfig-10').cosmiconfigSync('demo')),
  'c12 3': async () => withC12(await import('c12-3')),
  'c12 4': async () => withC12(await import('c12-4')),
};

async function main() {
  /** @type {string[]} */
  const folders = read('folders.json');
  const answers = [];

  const heapBefore = process.memoryUsage().heapUsed / 2 ** 20;
  const start = process.hrtime.bigint();
  const load = await CONTENDERS[name]?.();
  for (const folder of folders) answers.push(await load?.(join(root, folder)));
  const ms = Number(process.hrtime.bigint() - start) / 1e6;
  const peak = process.resourceUsage().maxRSS / 1024;
  const heap = require('./heap').heapMb() - heapBefore;

  const expected = read('expected.json');
  const wrong = answers.filter(({ list = [], ...answer } = {}, index) => {
    const right = { ...expected, settings: { ...expected.settings, name: folders[index] } };
    // c12 puts a later list first.
    return !require('node:util').isDeepStrictEqual(
      { ...answer, list: name.startsWith('c12') ? list.toReversed() : list },
      right,
    );
  }).length;
  // `load` is used here, so that what it keeps is still in the heap above.
  console.log(
    JSON.stringify({ ms, 'MB peak': peak, 'MB heap': heap, wrong: load ? wrong : answers.length }),
  );
}

void main();
