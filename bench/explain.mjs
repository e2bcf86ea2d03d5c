import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inTurns } from './measure.mjs';
import { table, verdict } from './report.mjs';

const pathOf = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));
const EXAMPLE = pathOf('../examples/flat-config/');
const ROUNDS = 9;

/**
 * Times a whole process in the example project.
 * @param {string[]} args
 */
function timed(...args) {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, {
    cwd: `${EXAMPLE}project`,
    encoding: 'utf8',
  });
  return { ms: performance.now() - start, answer: JSON.parse(output) };
}

/** Explaining every rule of a flat config, against ESLint's printing it. */
export function explain() {
  const eslint = () =>
    timed(`${EXAMPLE}node_modules/eslint/bin/eslint.js`, '--print-config', 'src/a.ts');
  const { rules } = eslint().answer;
  const results = inTurns(ROUNDS, {
    'eslint --print-config': () => ({ ms: eslint().ms }),
    presetkit() {
      const { ms, answer } = timed(pathOf('runs/explain.js'), 'src/a.ts');
      const wrong = Object.keys(rules).filter(
        (rule) => answer[rule]?.severity !== rules[rule][0] || !answer[rule].line,
      );
      return { ms, wrong: wrong.length };
    },
  });
  table(
    `Explaining all ${Object.keys(rules).length} rules of a project with typescript-eslint (lower quartile of ${ROUNDS})`,
    results,
  );
  const ratio = Number(results.presetkit.ms) / Number(results['eslint --print-config'].ms);
  verdict("time, as a multiple of ESLint's", ratio, { atMost: 1.5 });
}
