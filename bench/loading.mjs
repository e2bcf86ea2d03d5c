// The loading of a project, each time in a fresh process, against the libraries that can do the same.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { runOn, scratch } from './measure.mjs';
import { makeProject } from './project.mjs';
import { againstPeers, contest, verdict } from './report.mjs';

/**
 * @typedef {object} Row
 * @property {string} title
 * @property {import('./project.mjs').Shape} shape
 * @property {number} rounds
 * @property {number | undefined} target how many times as fast as the best peer
 * @property {string[]} peers the fastest form of any peer, and c12 as it comes
 * @property {string[]} [others] more contenders, which are no peers
 * @property {(major: number) => string[]} [unable] how the names of those begin that cannot do it on a Node
 * @property {boolean} [isCold] whether each process starts with empty caches on disk
 * @property {number} [oldest] the first Node that it runs on
 */

const withSync = (/** @type {string} */ name) => [name, `${name}, sync`];
const [BY_REQUIRE, BY_JITI] = ['c12 4, by require', 'c12 4, by jiti for .ts'];
const EVERY_FORM = [
  'presetkit, sync',
  ...['lilconfig', 'cosmiconfig 9', 'cosmiconfig 10'].flatMap(withSync),
  ...['c12 3', 'c12 4'].flatMap((name) => [name, `${name}, required`]),
  BY_REQUIRE,
  BY_JITI,
];
const LILCONFIG = 'lilconfig, sync';

/** lilconfig reads no TypeScript, and cosmiconfig 10 and `require` leave it to Node. */
const withoutTypeScript = (/** @type {number} */ major) =>
  major < 22 ? ['lilconfig', 'cosmiconfig 10', BY_REQUIRE] : ['lilconfig'];

/** @type {Record<string, Row>} */
export const ROWS = {
  start: {
    title: 'A project with 12 presets',
    shape: {},
    rounds: 15,
    target: 2.5,
    peers: ['c12 4', BY_REQUIRE, LILCONFIG],
    others: ['presetkit, cache off', 'presetkit, JSON Schema', 'floor', 'floor: cosmiconfig'],
  },
  typescript: {
    title: 'The same with a TypeScript config',
    shape: { format: 'ts' },
    rounds: 11,
    target: undefined,
    peers: ['c12 4', BY_JITI],
    unable: withoutTypeScript,
  },
  cold: {
    title: 'That TypeScript config with no cache on disk, as in CI',
    shape: { format: 'ts' },
    rounds: 11,
    target: 1.1,
    peers: [BY_REQUIRE],
    unable: withoutTypeScript,
    isCold: true,
    oldest: 24,
  },
  esm: {
    title: 'An ES module with 12 presets that are ES modules',
    shape: { isEsm: true },
    rounds: 11,
    target: 1,
    peers: ['c12 4', BY_REQUIRE],
  },
  yaml: {
    title: 'A YAML config with 12 presets, a Zod schema, a variable and a flag',
    shape: { format: 'yaml' },
    rounds: 11,
    target: 1,
    peers: ['c12 4', BY_REQUIRE],
  },
  bare: {
    title: 'That YAML config without presets',
    shape: { format: 'yaml', presets: 0 },
    rounds: 5,
    target: undefined,
    peers: [LILCONFIG],
  },
  packages: {
    title: '500 packages that share 12 presets, in one process',
    shape: { packages: 500 },
    rounds: 5,
    target: 3,
    peers: [LILCONFIG],
    others: ['floor'],
  },
  presets: {
    title: '1,000 presets',
    shape: { presets: 1000 },
    rounds: 5,
    target: 1.3,
    peers: [LILCONFIG],
    others: ['floor'],
  },
};

/** Each contender has a project and caches of its own, as it would at a user's. */
function contenderOf(
  /** @type {string} */ name,
  /** @type {Pick<Row, 'shape' | 'isCold'>} */ { shape, isCold },
  /** @type {string} */ node,
) {
  const isImport = name === 'floor: cosmiconfig';
  const listing = name.startsWith('c12') ? 'reversed' : isImport ? 'imports' : 'names';
  const fresh = () => {
    const caches = mkdtempSync(join(scratch, 'caches-'));
    return { root: makeProject({ ...shape, listing }), caches };
  };
  let place = fresh();
  return () => {
    if (isCold) place = fresh();
    // jiti's cache is in the project or in the temporary folder.
    const env = { XDG_CACHE_HOME: place.caches, TMPDIR: place.caches, NODE_NO_WARNINGS: '1' };
    return runOn(node, env, 'load.js', name, place.root);
  };
}

/**
 * @param {Row} row
 * @param {{ program: string, version: string }} node
 * @param {boolean} hasEveryForm
 */
export function measureRow(row, { program, version }, hasEveryForm) {
  const { title, shape, rounds, target, peers, others = [], unable, oldest = 0 } = row;
  const major = parseInt(version);
  if (major < oldest) return;
  const names = ['presetkit', ...(hasEveryForm ? EVERY_FORM : peers), ...others].filter(
    (name) => !unable?.(major).some((start) => name.startsWith(start)),
  );
  const contenders = Object.fromEntries(
    names.map((name) => [name, contenderOf(name, row, program)]),
  );
  const hundred = 'presetkit, 100 presets';
  const isLarge = Number(shape.presets) > 100;
  if (isLarge) contenders[hundred] = contenderOf('presetkit', { shape: { presets: 100 } }, program);

  const { results, of } = contest(`${title}, on Node ${version}`, rounds, contenders);
  againstPeers(results, target);
  for (const unit of isLarge ? ['ms', 'MB heap'] : []) {
    const growth = of('presetkit', unit) / of(hundred, unit);
    verdict(`${unit}, as a multiple of that for 100`, growth, { atMost: 12 });
  }
}
