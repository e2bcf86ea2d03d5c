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
 * @typedef {object} Shape
 * @property {number} [presets] packages in groups of four, of which the first lists the others
 * @property {number} [packages] folders that each have a config of their own
 * @property {'js' | 'ts' | 'yaml'} [format] of the config
 * @property {boolean} [isEsm] whether the config and the presets are ES modules
 * @property {'names' | 'reversed' | 'imports'} [listing] In c12 the first listed wins, and cosmiconfig's `$import` takes only paths.
 */

/**
 * @param {Config & Record<string, unknown>} config
 * @returns {string}
 */
function yamlOf({ settings, ...lists }) {
  const lines = Object.entries({ ...lists, settings }).flatMap(([key, value]) => [
    `${key}:`,
    ...Object.entries(Object(value)).map(([name, one]) =>
      Array.isArray(value) ? `  - ${one}` : `  ${name}: '${one}'`,
    ),
  ]);
  return `${lines.join('\n')}\n`;
}

/**
 * Writes a repository.
 * @param {Shape} shape
 * @returns {string} its root, which also has the folders to load and the right answer
 */
export function makeProject(shape) {
  const { presets = 12, packages = 0, format = 'js', isEsm = false, listing = 'names' } = shape;
  const root = mkdtempSync(join(scratch, 'project-'));
  const write = (/** @type {string} */ file, /** @type {string | object} */ content) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(
      join(root, file),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  };
  const withPresets = (/** @type {number[]} */ listed, /** @type {any} */ values) => {
    const names = listed.map((n) => `demo-preset-p${n}`);
    if (names.length === 0) return values;
    if (listing === 'imports')
      return {
        $import: names.map((name) => join(root, 'node_modules', name, 'index.js')),
        ...values,
      };
    return { extends: listing === 'reversed' ? names.toReversed() : names, ...values };
  };
  const textOf = (/** @type {any} */ value, as = 'js') => {
    const json = JSON.stringify(value, null, 2);
    if (as === 'ts') return `const config: object = ${json};\nexport default config;\n`;
    if (as === 'yaml') return yamlOf(value);
    return `${isEsm ? 'export default' : 'module.exports ='} ${json};\n`;
  };
  const type = isEsm ? 'module' : undefined;
  write('.git', '');
  write('package.json', { name: 'app', type });
  const leaders = Array.from({ length: presets / GROUP }, (_, group) => group * GROUP);
  for (let n = 0; n < presets; n++) {
    const name = `demo-preset-p${n}`;
    const entry = isEsm ? { type, exports: './index.js' } : { main: 'index.js' };
    const listed = n % GROUP ? [] : [n + 1, n + 2, n + 3];
    write(`node_modules/${name}/package.json`, { name, version: '1.0.0', ...entry });
    write(`node_modules/${name}/index.js`, textOf(withPresets(listed, valuesOf(n))));
  }
  const folders = packages ? Array.from({ length: packages }, (_, n) => `packages/p${n}`) : ['.'];
  for (const name of folders) {
    const config = withPresets(leaders, { settings: { name }, list: ['own'] });
    if (packages) write(`${name}/package.json`, { private: true, type });
    // lilconfig and cosmiconfig look for YAML only under this name.
    const file = format === 'yaml' && listing !== 'reversed' ? '.demorc' : 'demo.config';
    write(`${name}/${file}.${format}`, textOf(config, format));
  }
  const layers = leaders.flatMap((n) => [n + 1, n + 2, n + 3, n]).map(valuesOf);
  const expected = expectedOf([...layers, { rules: {}, settings: {}, list: ['own'] }]);
  write('expected.json', expected);
  write('project.json', { folders, format, isEsm, hasPresets: presets > 0 });
  return root;
}
