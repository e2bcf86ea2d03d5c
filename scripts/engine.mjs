// Bundles the workspaces that every load needs. What a plain load runs is one file, and the rest are parts
// that it loads when it first uses something of theirs. The source needs no sign of that.
import { basename, dirname, resolve } from 'node:path';
import * as esbuild from 'esbuild';
import picomatch from 'picomatch';
import { codeOf, exportsOf, externals, wholeEntryOf } from './bundle.mjs';
import { filesIn } from './repository.mjs';

export const ENGINE = [
  'errors',
  'task',
  'merge-deep',
  'formats',
  'disk',
  'modules',
  'schema',
  'core',
  'loader',
];

/**
 * The modules of each part; all others are in engine.js. A module in the wrong place only costs time, and
 * test/engine-parts.test.ts says which parts each kind of load reads.
 */
const PARTS = {
  compiler: [
    'modules/compile/{babel-plugin,compiler,transform}',
    'modules/run/{decorators,evaluate,namespace}',
    'modules/{compiled-source,resolve/gone}',
  ],
  directives: [
    'merge-deep/{apply-directives,customized,indexed-list,item-list,item-query,list-edit,matches,pattern}',
  ],
  explain: [
    'core/explain/!(history)',
    'core/model/align',
    'core/secrets/{names,spellings,strings}',
    'modules/graph/made-from',
  ],
  formats: [
    'formats/{keys/*,locate,parse,parsers/!(memory|bounds),text/!(format)}',
    'disk/read-file',
  ],
  hints: [
    'errors/did-you-mean',
    'core/resolve/hints',
    'loader/search/not-found',
    'merge-deep/{process-warning,too-deep}',
    'modules/load-failure',
    'schema/{ajv-errors,issues}',
  ],
  options: [
    'core/fold/{lazy-copy,post-process,with-defaults}',
    'core/{hooks/driver,model/moves,options/renamed,validate/early-layers,validate/layer-schema}',
    'core/walk/{deprecated-keys,dotted-keys}',
    'loader/{locations,sources/{cascade,custom,dictionary,expand,path-writes,tree}}',
    'modules/{graph/expire,resolve/peers}',
  ],
  schema: [
    'schema/!(shape|ajv-errors|issues)',
    'core/{model/stand-ins,validate/config-schema,validate/restore-references}',
  ],
  types: ['modules/compile/erase-types'],
  variables: ['loader/{text/!(names),sources/{dotenv,flags,texts,variables}}'],
  writing: [
    'disk/{file-lock,private-folder,process-lock,retry,write-file}',
    'formats/{stringify,write-yaml}',
  ],
};

/** `core/walk/open` for packages/core/src/walk/open.ts. */
const idOf = (/** @type {string} */ file) =>
  file.replaceAll('\\', '/').replace(/^.*packages\/([^/]+)\/src\/(.*)\.ts$/, '$1/$2');

const isIndex = (/** @type {string} */ file) => /^(index|internal)\.ts$/.test(basename(file));

const MATCHERS = Object.entries(PARTS).map(([name, globs]) => ({ name, fits: picomatch(globs) }));
const partOf = (/** @type {string} */ file) =>
  MATCHERS.find(({ fits }) => fits(idOf(file)))?.name ?? 'engine';

/** It must be run by Node itself, and says why. */
const HOST = 'modules/host/host';

/**
 * Leaves out the modules of other parts. An index only passes names on, so each part has its own.
 * @param {string} [part]
 * @returns {esbuild.Plugin}
 */
function only(part) {
  return {
    name: 'only',
    setup(build) {
      build.onResolve({ filter: /^@presetkit\// }, ({ path }) => {
        const [, name = ''] = path.split('/');
        return ENGINE.includes(name)
          ? { path: resolve(wholeEntryOf(name)), sideEffects: false }
          : { path: `./${name}.js`, external: true };
      });
      build.onResolve({ filter: /^\./ }, ({ path, importer }) => {
        const file = resolve(dirname(importer), `${path}.ts`);
        if (!importer.includes('packages') || isIndex(file)) return undefined;
        if (idOf(file) === HOST) return { path: './host.js', external: true };
        if (partOf(file) === part) return undefined;
        return { path: `${partOf(file)} ${idOf(file)}`, external: true, sideEffects: false };
      });
    },
  };
}

/**
 * esbuild reads an import of another part from its namespace at each use, and `moduleOf` gives that namespace.
 * @param {string | undefined} part
 * @param {string} contents
 */
async function bundlePart(part, contents) {
  const code = await codeOf({
    stdin: { contents, resolveDir: '.' },
    plugins: [only(part), externals],
    // The names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    // Node prints the line of an uncaught error.
    lineLimit: 100,
  });
  // ASCII is read faster. esbuild leaves other characters only in RegExps, where an escape means the same.
  return code
    .replace(/require\(\s*"(\w+) ([\w/-]+)"\)/g, 'moduleOf("$1","$2")')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A namespace that loads its module's part when a name is first read, and then has the names itself. */
const MODULE_OF = `
const parts = { __proto__: null };
function moduleOf(part, id) {
  if (parts[part]) return parts[part](id);
  const get = (_, name) => {
    const names = (parts[part] ??= LOADERS[part]()(moduleOf))(id);
    return Object.assign(Object.setPrototypeOf(namespace, null), names)[name];
  };
  const namespace = Object.create(new Proxy({}, { get }));
  return namespace;
}`;

/** @returns {Promise<Map<string, string>>} the code of each file of the engine, by its name */
export async function bundleEngine() {
  const files = ENGINE.flatMap((name) => filesIn(`packages/${name}/src`)).filter(
    (file) => !isIndex(file) && idOf(file) !== HOST,
  );
  const { metafile } = await esbuild.build({
    entryPoints: files,
    format: 'esm',
    outdir: '.',
    logLevel: 'error',
    metafile: true,
    write: false,
    tsconfigRaw: {},
  });
  const modules = Object.values(metafile.outputs).filter(({ exports }) => exports.length > 0);

  /** The exports are plain properties, since esbuild's getters take a millisecond to define. */
  const fieldsOf = (/** @type {string[]} */ names, /** @type {string} */ from) =>
    `{ ${names.map((name) => `${name}: ${from}.${name}`).join()} }`;
  /** Code that declares `exportsOf(id)`. */
  function tableOf(/** @type {string} */ part) {
    const own = modules.filter(({ entryPoint = '' }) => partOf(entryPoint) === part);
    const imports = own.map(({ entryPoint }, n) => `import * as m${n} from './${entryPoint}';`);
    const cases = own.map(
      ({ entryPoint = '', exports }, n) =>
        `case '${idOf(entryPoint)}': return ${fieldsOf(exports, `m${n}`)};`,
    );
    return `${imports.join('')} function exportsOf(id) { switch (id) { ${cases.join('')} } }`;
  }

  const built = new Map();
  for (const part of Object.keys(PARTS)) {
    const code = await bundlePart(part, `${tableOf(part)} table = exportsOf;`);
    built.set(
      `engine.${part}`,
      `module.exports = (moduleOf) => {"use strict";let table;\n${code}return table;\n};\n`,
    );
  }
  const loaders = Object.keys(PARTS).map((part) => `${part}: () => require('./engine.${part}.js')`);
  const main = fieldsOf(await exportsOf('src/index.ts'), 'main');
  const code = await bundlePart(
    'engine',
    `${tableOf('engine')} import * as main from './src/index.ts';
    import { hasFinishedARun } from '@presetkit/core';
    parts.engine = exportsOf;
    module.exports = { moduleOf, hasFinishedARun, main: ${main} };`,
  );
  const head = `"use strict";const LOADERS = { ${loaders.join()} };${MODULE_OF}\n`;
  built.set('engine', head + code);
  for (const name of ENGINE) {
    const exports = await bundlePart(undefined, `export * from '${wholeEntryOf(name)}';`);
    built.set(name, `"use strict";const { moduleOf } = require('./boot.js');\n${exports}`);
  }
  return built;
}

/**
 * It runs before the engine is loaded, so it has its own copy of the little that it uses of it.
 * @param {Record<string, string>} define
 */
export function bundleBoot(define) {
  const alias = { '@presetkit/disk': './packages/disk/src/cache.ts' };
  return codeOf({ entryPoints: ['src/boot.ts'], alias, external: ['./engine.js'], define });
}
