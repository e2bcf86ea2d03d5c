import { inTurns } from './measure.mjs';

/** @typedef {import('./measure.mjs').Figures} Figures */

/** @param {number} value */
export const rounded = (value) =>
  Math.abs(value) >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));

/**
 * Prints each contender's figures. A wrong answer of presetkit's fails the benchmark.
 * @param {string} title
 * @param {Record<string, Figures>} results
 */
export function table(title, results) {
  console.log(`\n${title}`);
  for (const [name, { wrong, ...figures }] of Object.entries(results)) {
    const cells = Object.entries(figures).map(([unit, value]) =>
      `${rounded(value)} ${unit}`.padStart(18),
    );
    console.log(
      `  ${name.padEnd(26)}${cells.join('')}${wrong ? `   WRONG in ${wrong} answers` : ''}`,
    );
    if (wrong && name.startsWith('presetkit')) process.exitCode = 1;
  }
}

/**
 * @param {string} what
 * @param {number} value
 * @param {{ atLeast?: number, atMost?: number }} target
 */
export function verdict(what, value, { atLeast = -Infinity, atMost = Infinity }) {
  const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  console.log(
    `  ${what}: ${rounded(value)} (target: ${target}, ${value >= atLeast && value <= atMost ? 'met' : 'MISSED'})`,
  );
}

/**
 * Compares presetkit with the best of the peers that answer rightly.
 * @param {Record<string, Figures>} results
 * @param {number | undefined} atLeast
 */
export function againstPeers(results, atLeast) {
  const peers = Object.entries(results).filter(
    ([name, { wrong }]) => !wrong && !/^(presetkit|floor)/.test(name),
  );
  const best = (/** @type {string} */ unit) =>
    Math.min(...peers.map(([, figures]) => figures[unit] ?? NaN));
  const { ms = NaN, 'MB peak': peak = NaN } = results.presetkit ?? {};
  const [speed, memory] = [best('ms') / ms, peak / best('MB peak')];
  if (atLeast) verdict('times as fast as the best peer', speed, { atLeast });
  else console.log(`  times as fast as the best peer: ${rounded(speed)}`);
  console.log(`  peak memory, as a part of the best peer's: ${rounded(memory)}`);
}

/**
 * Lets the contenders take turns, and prints their figures.
 * @param {string} title
 * @param {number} rounds
 * @param {Record<string, () => Figures>} contenders
 */
export function contest(title, rounds, contenders) {
  const results = inTurns(rounds, contenders);
  table(`${title} (lower quartile of ${rounds})`, results);
  return { results, of: (/** @type {string} */ name, unit = 'ms') => results[name]?.[unit] ?? NaN };
}
