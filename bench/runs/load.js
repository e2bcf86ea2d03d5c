// One contender loads each folder of a project, timed from before its import to the last result.
const { readFileSync, writeSync } = require('node:fs');
const { join } = require('node:path');
const contenders = require('./contenders');
const { zodSchema } = require('./schemas');

const [name = '', root = ''] = process.argv.slice(2);
const read = (/** @type {string} */ file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

async function main() {
  /** @type {import('./contenders').Job & { folders: string[] }} */
  const { folders, ...job } = read('project.json');
  const isApp = job.format === 'yaml';
  if (isApp) {
    process.env.DEMO_PORT = '8080';
    // Loading Zod costs every contender the same, so it is not timed.
    Object.assign(job, { schema: zodSchema(require('zod')), flags: { verbose: true } });
  }
  const answers = [];

  const heapBefore = process.memoryUsage().heapUsed / 2 ** 20;
  const start = process.hrtime.bigint();
  const load = await contenders[name]?.(job);
  for (const folder of folders) answers.push(await load?.(join(root, folder)));
  const ms = Number(process.hrtime.bigint() - start) / 1e6;
  const peak = process.resourceUsage().maxRSS / 1024;
  const heap = require('./heap').heapMb() - heapBefore;

  const expected = { ...read('expected.json'), ...(isApp && { port: 8080, verbose: true }) };
  const wrong = answers.filter(({ list = [], ...answer } = {}, index) => {
    const right = { ...expected, settings: { ...expected.settings, name: folders[index] } };
    // c12 puts a later list first.
    return !require('node:util').isDeepStrictEqual(
      { ...answer, list: name.startsWith('c12') ? list.toReversed() : list },
      right,
    );
  }).length;
  // `load` is used here, so that what it keeps is still in the heap above.
  const figures = { 'MB peak': peak, 'MB heap': heap, wrong: load ? wrong : answers.length };
  // What a library leaves for the exit, as presetkit does with its bytecode, is its work too.
  let exit = 0n;
  process.prependListener('exit', () => (exit = process.hrtime.bigint()));
  process.on('exit', () => {
    writeSync(
      1,
      JSON.stringify({ ms: ms + Number(process.hrtime.bigint() - exit) / 1e6, ...figures }),
    );
  });
}

void main();
