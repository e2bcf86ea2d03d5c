import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratch } from './measure.mjs';

/** @typedef {{ rules: Record<string, object>, settings: object, list: string[] }} Config */

const GROUP = 4;
const RULES = 25;

/**
 * A preset shares five rules with the next, so that the order of the merge shows in the answer.
 * @param {number} n
 * @returns {Config}
 */
function valuesOf(n) {
  const rule = (/** @type {number} */ index) => [
    `rule-${n * 20 + index}`,
    { level: index % 2 ? 'error' : 'warn', options: { max: n, strict: index > 9 } },
  ];
  return {
    rules: Object.fromEntries(Array.from({ length: RULES }, (_, index) => rule(index))),
    settings: { last: n, [`own${n % 50}`]: true, target: `es${2015 + (n % 10)}` },
    list: [`item-${n}`],
  };
}

/**
 * @param {Config[]} layers
 * @returns {Config} what they merge to; a later rule has all the keys of an earlier one
 */
function expectedOf(layers) {
  return {
    rules: Object.assign({}, ...layers.map(({ rules }) => rules)),
    settings: Object.assign({}, ...layers.map(({ settings }) => settings)),
    list: layers.flatMap(({ list }) => list),
  };
}

/**
 * Writes a repository with `presets` packages in groups of four, of which the first lists the others.
 * @param {{ presets?: number, packages?: number, extension?: string, isReversed?: boolean }} options
 *   With `packages`, each has a config of its own. `isReversed` is for c12, where the first listed wins.
 * @returns {string} its root, which also has the folders to load and the right answer
 */
export function makeProject({ presets = 12, packages = 0, extension = 'js', isReversed = false }) {
  const root = mkdtempSync(join(scratch, 'project-'));
  const write = (/** @type {string} */ file, /** @type {string} */ text) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  const textOf = (/** @type {number[]} */ listed, /** @type {object} */ values) => {
    const names = (isReversed ? listed.toReversed() : listed).map((n) => `demo-preset-p${n}`);
    return JSON.stringify({ ...(names.length > 0 && { extends: names }), ...values }, null, 2);
  };
  write('.git', '');
  write('package.json', '{ "name": "app" }');
  const leaders = Array.from({ length: presets / GROUP }, (_, group) => group * GROUP);
  for (let n = 0; n < presets; n++) {
    const folder = `node_modules/demo-preset-p${n}`;
    write(
      `${folder}/package.json`,
      JSON.stringify({ name: `demo-preset-p${n}`, version: '1.0.0', main: 'index.js' }),
    );
    write(
      `${folder}/index.js`,
      `module.exports = ${textOf(n % GROUP ? [] : [n + 1, n + 2, n + 3], valuesOf(n))};\n`,
    );
  }
  const folders = packages ? Array.from({ length: packages }, (_, n) => `packages/p${n}`) : ['.'];
  for (const name of folders) {
    const text = textOf(leaders, { settings: { name }, list: ['own'] });
    if (packages) write(`${name}/package.json`, '{ "private": true }');
    write(
      `${name}/demo.config.${extension}`,
      extension === 'ts'
        ? `const config: object = ${text};\nexport default config;\n`
        : `module.exports = ${text};\n`,
    );
  }
  const layers = leaders.flatMap((n) => [n + 1, n + 2, n + 3, n]).map(valuesOf);
  write(
    'expected.json',
    JSON.stringify(expectedOf([...layers, { rules: {}, settings: {}, list: ['own'] }])),
  );
  write('folders.json', JSON.stringify(folders));
  return root;
}
