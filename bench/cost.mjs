import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, scratch } from './measure.mjs';
import { rounded, verdict } from './report.mjs';
import { CASES } from './runs/cost-cases.js';

const SCRIPT = fileURLToPath(new URL('runs/cost.js', import.meta.url));
const ROUNDS = 3;
/** A run that takes longer is steady enough to stand alone. */
const REPEATED_BELOW_MS = 1000;
const PATIENCE_S = 90;

/** @typedef {{ ms: number, isRight?: boolean, isRefused?: boolean, failure?: string }} Outcome */

/** @type {(name: string, size: number, heapMb?: number) => Outcome} */
function once(name, size, heapMb) {
  const flags = heapMb ? [`--max-old-space-size=${heapMb}`] : [];
  const { error, output, signal, status } = spawnSync(
    process.execPath,
    [...flags, SCRIPT, name, String(size)],
    {
      cwd: scratch,
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      timeout: PATIENCE_S * 1000,
      killSignal: 'SIGKILL',
    },
  );
  if (output?.[3]) return JSON.parse(output[3]);
  if (error && signal) return { ms: NaN, failure: `NO ANSWER in ${PATIENCE_S} s` };
  const cause = /out of memory/.test(output?.[2] ?? '')
    ? 'out of memory'
    : (signal ?? `status ${status}`);
  return { ms: NaN, failure: `ABORTED, ${cause}` };
}

/** @type {typeof once} */
function measured(name, size, heapMb) {
  const runs = [once(name, size, heapMb)];
  while (runs.length < ROUNDS && runs.every(({ ms, isRight }) => isRight && ms < REPEATED_BELOW_MS))
    runs.push(once(name, size, heapMb));
  const last = /** @type {Outcome} */ (runs.at(-1));
  return last.failure ? last : { ...last, ms: median(runs.map(({ ms }) => ms)) };
}

/** Work that must grow in proportion to its input, at one size and at ten times that. */
export function cost() {
  console.log(`\nCPU time in a fresh process (median of ${ROUNDS}, or one run of over a second)`);
  for (const [name, { size, unit, heapMb }] of Object.entries(CASES)) {
    console.log(`${name}${heapMb ? `, with a heap of ${heapMb} MB` : ''}`);
    let hasRefused = false;
    const [small = NaN, large = NaN] = [size, size * 10].map((one) => {
      const { ms, isRight, isRefused, failure } = measured(name, one, heapMb);
      const note = isRefused ? '   LIMIT_EXCEEDED' : isRight ? '' : '   WRONG';
      const figure = failure ? `   ${failure}` : `${rounded(ms)} ms`.padStart(18) + note;
      console.log(`  ${`${one.toLocaleString('en')} ${unit}`.padEnd(26)}${figure}`);
      if (!isRight) process.exitCode = 1;
      hasRefused ||= Boolean(isRefused);
      return ms;
    });
    if (Number.isNaN(large / small)) console.log('  time, at ten times the size: none (MISSED)');
    // A refusal is quick, and says nothing of how the work grows.
    else if (!hasRefused) verdict('time, at ten times the size', large / small, { atMost: 13 });
  }
}
