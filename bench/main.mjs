// Runs the benchmark, or the parts that are named: npm run bench -- start merge
import { cpus } from 'node:os';
import { NODES, programOf } from '../scripts/runtimes.mjs';
import { cost } from './cost.mjs';
import { daemon } from './daemon.mjs';
import { explain } from './explain.mjs';
import { measureRow, ROWS } from './loading.mjs';
import { run } from './measure.mjs';
import { againstPeers, contest, verdict } from './report.mjs';

const EVERY_FORM = '--every-form';
const given = process.argv.slice(2);

/** @param {import('./loading.mjs').Row} row */
function onEachNode(row) {
  for (const runtime of NODES.filter((one) => /@2[04]\./.test(one))) {
    const node = { program: programOf(runtime), version: runtime.replace('node@', '') };
    measureRow(row, node, given.includes(EVERY_FORM));
  }
}

/** @type {Record<string, () => unknown>} */
const PARTS = {
  ...Object.fromEntries(Object.entries(ROWS).map(([name, row]) => [name, () => onEachNode(row)])),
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
    againstPeers(contest('One deep merge of published ESLint configs', 3, contenders).results, 3);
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

/** The others take minutes, and run only when they are named. */
const USUAL = [...Object.keys(ROWS), 'merge'];

const asked = given.filter((name) => name !== EVERY_FORM);
const names = asked.length > 0 ? asked : USUAL;
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of names) await PARTS[name]?.();
