// Runs the benchmark, or the parts that are named: npm run bench -- start merge
import { cpus } from 'node:os';
import { cost } from './cost.mjs';
import { daemon } from './daemon.mjs';
import { explain } from './explain.mjs';
import { inTurns, run } from './measure.mjs';
import { makeProject } from './project.mjs';
import { againstPeers, table, verdict } from './report.mjs';

/** @typedef {Parameters<typeof makeProject>[0]} Shape */

const withSync = (/** @type {string} */ name) => [name, `${name}, sync`];
const C12 = ['c12 3', 'c12 4'];
/** Each library in every form that it has. lilconfig and cosmiconfig leave the presets to ex-config. */
const ALL = [
  'floor',
  ...['presetkit', 'lilconfig', 'cosmiconfig 9', 'cosmiconfig 10'].flatMap(withSync),
  ...C12,
];
const SCHEMA = 'presetkit with a schema';

/**
 * @param {string[]} names
 * @param {Shape} shape
 */
function loaders(names, shape) {
  const root = makeProject(shape);
  return Object.fromEntries(
    names.map((name) => {
      const own = C12.includes(name) ? makeProject({ ...shape, isReversed: true }) : root;
      return [name, () => run('load.js', name, own)];
    }),
  );
}

/**
 * @param {string} title
 * @param {number} rounds
 * @param {Record<string, () => import('./measure.mjs').Figures>} contenders
 */
function contest(title, rounds, contenders) {
  const results = inTurns(rounds, contenders);
  table(`${title} (median of ${rounds})`, results);
  return { results, of: (/** @type {string} */ name, unit = 'ms') => results[name]?.[unit] ?? NaN };
}

/** @type {Record<string, () => unknown>} */
const PARTS = {
  start() {
    const { results, of } = contest(
      'A project with 12 presets',
      31,
      loaders([...ALL, SCHEMA, 'presetkit, cache off'], {}),
    );
    againstPeers(results, 4);
    verdict("time, as a multiple of the floor's", of('presetkit') / of('floor'), { atMost: 2 });
    verdict('ms more with a JSON Schema', of(SCHEMA) - of('presetkit'), { atMost: 10 });
  },
  typescript() {
    // lilconfig reads no TypeScript, and cosmiconfig 10 leaves it to Node.
    const cosmiconfig = Reflect.get(process.features, 'typescript')
      ? 'cosmiconfig 10'
      : 'cosmiconfig 9';
    const names = [...['presetkit', cosmiconfig].flatMap(withSync), ...C12];
    const contenders = loaders(names, { extension: 'ts' });
    againstPeers(contest('The same with a .ts config', 21, contenders).results, 2);
  },
  packages() {
    againstPeers(
      contest('500 packages that share those presets', 5, loaders(ALL, { packages: 500 })).results,
      3,
    );
  },
  presets() {
    const [small, hundred] = ['presetkit, 100 presets', makeProject({ presets: 100 })];
    const { results, of } = contest('1,000 presets', 7, {
      ...loaders(ALL, { presets: 1000 }),
      [small]: () => run('load.js', 'presetkit', hundred),
    });
    againstPeers(results, 1.5);
    for (const unit of ['ms', 'MB heap'])
      verdict(`${unit}, as a multiple of that for 100`, of('presetkit', unit) / of(small, unit), {
        atMost: 12,
      });
  },
  merge() {
    const names = [
      'presetkit',
      'defu',
      'deepmerge',
      'deepmerge-ts',
      '@fastify/deepmerge',
      'webpack-merge',
    ];
    const contenders = Object.fromEntries(names.map((name) => [name, () => run('merge.js', name)]));
    againstPeers(contest('One deep merge of published ESLint configs', 5, contenders).results, 3);
  },
  reloads() {
    const { of } = contest('1,000 reloads of an edited TypeScript config', 1, {
      presetkit: () => run('reloads.mjs'),
    });
    verdict('MB of heap growth', of('presetkit', 'MB growth'), { atMost: 20 });
  },
  index() {
    const [small, large] = ['presetkit, 1,000', 'presetkit, 10,000'];
    const { of } = contest('Indexing documents', 5, {
      [small]: () => run('index.mjs', '1000'),
      [large]: () => run('index.mjs', '10000'),
    });
    for (const unit of ['ms adding', 'ms replacing'])
      verdict(`${unit}, ten times as many`, of(large, unit) / of(small, unit), { atMost: 12 });
  },
  daemon,
  explain,
  cost,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of names) await PARTS[name]?.();
