// Seeded graphs of modules that plain Node can run. Each module's value holds all that it got from the others.

function randomOf(seed) {
  let state = seed * 2654435761;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (count) => Math.floor(next() * count);
  return { below, pick: (list) => list[below(list.length)], chance: (share) => next() < share };
}

const FOLDERS = { esm: 'module', cjs: 'commonjs', any: undefined };

const DEFAULTS = [
  (value) => `export default ${value};`,
  (value) => `var whole=${value};export{whole as default};`,
  (value) => `const whole = ${value};\nexport { whole as default, whole as "with space" };`,
  (value) =>
    `const whole = ${value};\nexport default whole;\nexport { whole as "module.exports" };`,
];

const COMMONJS = [
  (id, value) => `exports.v${id} = ${value};\nexports.f${id} = () => ${id};`,
  (id, value) =>
    `const v${id} = ${value}, f${id} = () => ${id};\nmodule.exports = { v${id}, f${id}, hidden: 1, more: 2 };`,
  (id, value) =>
    `Object.defineProperty(exports, '__esModule', { value: true });\nexports.v${id} = ${value};`,
  (id, value) => `module.exports = function named() {};\nmodule.exports.v${id} = ${value};`,
];
const withDefault = (id, value) =>
  `exports.__esModule = true;\nexports.default = exports.v${id} = ${value};`;

function esmUses(other, path, name, { pick }, waits) {
  const { id, isEsm, isJson } = other;
  if (isJson)
    return pick([
      [`import ${name} from '${path}' with { type: 'json' };`, name],
      [`import * as ${name} from '${path}' with { type: 'json' };`, `{ ...${name} }`],
      ['', `createRequire(import.meta.url)('${path}')`],
    ]);
  return pick([
    [`import ${name} from '${path}';`, name],
    [`import { v${id} as ${name} } from '${path}';`, name],
    [`import { default as ${name} } from '${path}';`, name],
    [`import * as ${name} from '${path}';`, `[{ ...${name} }, Object.keys(${name})]`],
    [`import '${path}';`, '0'],
    [`export * from '${path}';`, '0'],
    [`export * as all${name} from '${path}';`, '0'],
    [`export { v${id} as again${name} } from '${path}';`, '0'],
    isEsm
      ? [
          `import { count${id} as ${name}, raise${id} } from '${path}';`,
          `[raise${id}(1), ${name}, raise${id}(0)]`,
        ]
      : ['', `createRequire(import.meta.url)('${path}')`],
    ...(waits
      ? [
          ['', `{ ...(await import('${path}')) }`],
          ['', `(await import('${path}'.trim())).v${id}`],
        ]
      : []),
  ]);
}

const ESM_EXTRAS = [
  ['', '(({ url, dirname, filename }) => [url, dirname, filename])(import.meta)'],
  ['', "[import.meta.url, import.meta['dirname'], import.meta.unknown, Boolean(import.meta.main)]"],
  ['', "[import.meta.resolve('./none'), import.meta.resolve('dual')]"],
  ["import dual from 'dual';", 'dual'],
  ["import { build } from 'dual/sub/a';", 'build'],
  ["import * as compiled from 'compiled';", 'compiled.named'],
  ["import { sep } from 'node:path';", '[sep, typeof this]'],
];
const COMMONJS_EXTRAS = [
  "require('dual')",
  "require('dual/sub/a')",
  '[__dirname, __filename, this === exports]',
];

/** The files of a graph in each of its states, of which all but the first have one module edited. */
export function graphOf(seed, { typed, waits }) {
  const random = randomOf(seed);
  const { below, pick, chance } = random;
  const modules = Array.from({ length: 2 + below(6) }, (_, id) => {
    const folder = pick(Object.keys(FOLDERS));
    const extension =
      id > 0 && chance(0.15)
        ? 'json'
        : pick(['js', 'mjs', 'cjs', ...(typed ? ['ts', 'ts', 'mts', 'cts'] : [])]);
    const type = /^[mc]/.test(extension)
      ? extension[0]
      : (FOLDERS[folder]?.[0] ?? pick(['m', 'c']));
    const isJson = extension === 'json';
    return {
      id,
      file: `${folder}/m${id}.${extension}`,
      isJson,
      isEsm: !isJson && type === 'm',
      isTyped: extension.endsWith('ts'),
    };
  });
  // What is required can neither wait nor lead back to what is being imported.
  const mayWait = ({ id }) =>
    waits && modules.slice(0, id + 1).every(({ isEsm, isJson }) => isEsm || isJson);
  const templates = modules.map((module) => {
    const { id, isEsm, isJson, isTyped } = module;
    if (isJson) return `{ "id": ${id}, "edit": EDIT }`;
    const used = modules.filter((other) => other.id === id + 1 || (other.id > id && chance(0.4)));
    const start = `(globalThis.order ??= []).push(${id});`;
    const valueOf = (parts) =>
      `{ id: ${id}, edit: EDIT${isTyped ? ' as number' : ''}, got: [${parts.join(', ')}] }`;
    if (!isEsm) {
      const parts = used.map(({ file }) =>
        pick([`require('../${file}')`, `require(__dirname + '/../${file}')`]),
      );
      const form = pick(
        typed || id === 0 ? COMMONJS.slice(0, id === 0 ? 2 : 4) : [...COMMONJS, withDefault],
      );
      return `${start}\n${form(id, valueOf([...parts, pick(COMMONJS_EXTRAS)]))}`;
    }
    const uses = used.map((other) =>
      esmUses(other, `../${other.file}`, `n${id}x${other.id}`, random, mayWait(module)),
    );
    const back =
      !waits &&
      modules.slice(0, id).every(({ isEsm }) => isEsm) &&
      id > 0 &&
      chance(0.4) &&
      modules[below(id)];
    if (back) uses.push([`import { f${back.id} as back } from '../${back.file}';`, 'back()']);
    if (!typed) uses.push(['', 'typeof require']);
    uses.push(pick(ESM_EXTRAS));
    return [
      "import { createRequire } from 'node:module';",
      ...uses.map(([statement]) => statement),
      start,
      `export const v${id} = ${valueOf(uses.map(([, part]) => part))};`,
      `export function f${id}() { return ${id}; }`,
      `export let count${id} = 0;\nexport const raise${id} = (to) => (count${id} = to);`.replace(
        'export let',
        id % 2 ? 'let' : 'export let',
      ),
      id % 2 ? `export { count${id} };` : '',
      pick(DEFAULTS)(`{ all: v${id} }`),
    ].join('\n');
  });
  const edits = modules.map(() => 0);
  const states = [0, 1, 2].map((state) => {
    if (state > 0) edits[below(edits.length)]++;
    return Object.fromEntries(
      modules.map(({ file, id }) => [file, templates[id].replace('EDIT', String(edits[id]))]),
    );
  });
  return { entry: modules[0].file, states };
}

export const TYPES = Object.fromEntries(
  Object.entries(FOLDERS).map(([folder, type]) => [
    `${folder}/package.json`,
    JSON.stringify({ type }),
  ]),
);

export const PACKAGES = {
  'node_modules/dual/package.json': {
    exports: {
      '.': { import: './i.mjs', require: './r.cjs' },
      './sub/*': { import: './*.mjs', require: './*.cjs' },
    },
  },
  'node_modules/dual/i.mjs': 'export default "import";',
  'node_modules/dual/r.cjs': 'module.exports = "require";',
  'node_modules/dual/a.mjs': 'export const build = "import";',
  'node_modules/dual/a.cjs': 'exports.build = "require";',
  'node_modules/compiled/index.js': 'exports.__esModule = true;\nexports.named = 1;',
};
