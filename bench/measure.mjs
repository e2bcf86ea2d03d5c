import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'presetkit-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true }));
for (const name of ['CACHE_HOME', 'CONFIG_HOME', 'RUNTIME_DIR'])
  process.env[`XDG_${name}`] = join(scratch, name);

/** @typedef {Record<string, number>} Figures */

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * Other work on the machine only ever adds time, and comes in bursts that can move a median by half.
 * @param {number[]} values
 */
const lowerQuartile = (values) => values.toSorted((a, b) => a - b)[values.length >> 2] ?? NaN;

/**
 * Runs a script of the folder `runs` in a fresh process.
 * @param {string} node its program
 * @param {NodeJS.ProcessEnv} env more variables
 * @param {string} script
 * @param {string[]} args
 * @returns {Figures} what it prints
 */
export function runOn(node, env, script, ...args) {
  const file = fileURLToPath(new URL(`runs/${script}`, import.meta.url));
  const options = { cwd: scratch, env: { ...process.env, ...env } };
  return JSON.parse(execFileSync(node, [file, ...args], options).toString());
}

export const run = (/** @type {string} */ script, /** @type {string[]} */ ...args) =>
  runOn(process.execPath, {}, script, ...args);

/**
 * Lets the contenders take turns, after a round that only warms the caches on disk.
 * @template {string} Name
 * @param {number} rounds
 * @param {Record<Name, () => Figures>} contenders
 * @returns {Record<Name, Figures>} the lower quartile of each figure; for `wrong`, the worst
 */
export function inTurns(rounds, contenders) {
  const all = Object.entries(contenders).map(([name, once]) => ({
    name,
    once,
    runs: /** @type {Figures[]} */ ([]),
  }));
  for (let round = 0; round <= rounds; round++) for (const { once, runs } of all) runs.push(once());
  const summary = (/** @type {Figures[]} */ runs) =>
    Object.keys(runs[0] ?? {}).map((key) => {
      const values = runs.map((figures) => figures[key] ?? NaN);
      return [key, key === 'wrong' ? Math.max(...values) : lowerQuartile(values.slice(1))];
    });
  return /** @type {Record<Name, Figures>} */ (
    Object.fromEntries(all.map(({ name, runs }) => [name, Object.fromEntries(summary(runs))]))
  );
}
