// Measures the CPU time of one case at one size. The figures go to descriptor 3, as a command has the others.
const { mkdtempSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { CASES } = require('./cost-cases.js');

const BIN = join(__dirname, '../../dist/cli.js');

/** @type {(start: NodeJS.CpuUsage, isRight: boolean, isRefused?: boolean) => void} */
function report(start, isRight, isRefused = false) {
  const { user, system } = process.cpuUsage(start);
  writeFileSync(3, JSON.stringify({ ms: (user + system) / 1000, isRight, isRefused }));
}

async function measure() {
  const [name = '', size] = process.argv.slice(2);
  process.chdir(mkdtempSync('cost-'));
  writeFileSync('.git', '');
  const work = await CASES[name]?.prepare(Number(size));
  const start = process.cpuUsage();
  if (!work) throw new Error(`There is no case "${name}"`);
  if (typeof work === 'function') return report(start, await work());

  let output = '';
  // The command exits in the callback of its last write.
  const write = (/** @type {unknown} */ text, /** @type {unknown} */ done) => {
    output += String(text);
    if (typeof done === 'function') done();
    return true;
  };
  process.stdout.write = process.stderr.write = write;
  process.argv = [process.execPath, BIN, ...work.args, '--name', 'demo'];
  process.on('exit', (status) => {
    const isRefused =
      Boolean(work.canBeRefused) &&
      status !== 0 &&
      /\(limits\.\w+\)|in the memory of this process/.test(output);
    report(start, isRefused || (status === 0 && work.isRight(output)), isRefused);
  });
  require(BIN);
}

void measure();
