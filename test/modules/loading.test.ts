import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'presetkit';
import { inNode, node, projectWithPresetkit } from '../support/node';
import { installed, link, project } from '../support/project';

const MODULES = {
  'a.js': 'module.exports = { a: 1 };',
  'a.cjs': '#!/usr/bin/env node\nexports.a = 1;',
  'a.mjs': 'export default { a: 1 };',
  'a.ts': 'const a: number = 1;\nexport default { a };',
  'a.cts': 'import path = require("node:path");\nexport = { a: path.sep.length as number };',
  'a.mts': 'import { sep } from "node:path";\nexport default { a: sep.length } satisfies object;',
  'compiled.js':
    'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = { a: 1 };',
  'typeless.js': 'export default { a: 1 };',
  'esm/a.js':
    'import cjs from "../a.js";\nexport default import.meta.url.endsWith("esm/a.js") && cjs;',
  'uses-ts.js': 'module.exports = require("./a.ts").default;',
  'LOUD.MJS': 'export default { a: 1 };',
  'bom.mjs': '\uFEFFexport default {\r\n a: 1 };\r\n',
  'bom.ts': '\uFEFFexport default { a: 1 };',
  'utf16.js': Buffer.from('\uFEFFmodule.exports = { a: 1 };', 'utf16le'),
  'node_modules/t-preset-ts/index.ts': 'enum Level { Off, On }\nexport default { a: Level.On };',
  'a.jsonc': '{ "a": 1, } // one',
  'a.json5': '{ a: 1 }',
  'a.yml': 'a: 1',
  'a.toml': 'a = 1',
};
const ids = Object.keys(MODULES).map((name) => `./${name}`);
const allOnes = Object.fromEntries(ids.map((id) => [id, { a: 1 }]));
const everyKind = () =>
  projectWithPresetkit({ ...MODULES, 'esm/package.json': { type: 'module' } });

describe.each(['resolve', 'resolveSync'])('%s', (method) => {
  test('every kind of module gives its plain value in Node', () => {
    expect(
      inNode(
        everyKind(),
        `const all = {};
      for (const id of ${JSON.stringify(ids)}) all[id] = (await kit.createEngine().${method}(id)).config;
      return all;`,
      ),
    ).toEqual(allOnes);
  });

  test("and inside a user's Jest test", async () => {
    const cwd = everyKind();
    const all = {};
    for (const id of ids) all[id] = (await createEngine()[method](id, { cwd })).config;
    expect(all).toStrictEqual(allOnes);
  });

  test('TypeScript imports aliases, workspace packages, JSON, libraries and circles', () => {
    const cwd = projectWithPresetkit({
      'tsconfig.base.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, } // base',
      'tsconfig.json': { extends: './tsconfig.base.json' },
      'package.json': { imports: { '#n': './src/n.ts' } },
      'src/n.ts':
        'import { twice } from "./twice.js";\nexport const one = () => 1;\nexport const n = twice();',
      'src/twice.ts': 'import { one } from "./n";\nexport const twice = () => one() * 2;',
      'src/data.json': { j: 3 },
      'packages/shared/package.json': { name: 'shared', exports: './index.ts' },
      'packages/shared/index.ts': 'export const w: number = 4;',
      'node_modules/shared': link('packages/shared'),
      ...installed('library', 'module.exports = () => 5;'),
      'node_modules/esm-only/package.json': { type: 'module', exports: { import: './i.js' } },
      'node_modules/esm-only/i.js': 'export default 6;',
      't.config.ts': `import { defineConfig } from 'presetkit';
        import { n } from '@/n'; import { n as same } from '#n'; import data from './src/data.json';
        import { w } from 'shared'; import library from 'library'; import six from 'esm-only';
        export default defineConfig({ all: [n, same, data.j, w, library(), six] });`,
    });
    const { config, files } = inNode(cwd, `return kit.createEngine().${method}('./t.config.ts');`);
    expect(config.all).toEqual([2, 2, 3, 4, 5, 6]);
    expect(files.map((file) => file.slice(cwd.length + 1)).sort()).toEqual([
      'packages/shared/index.ts',
      'src/data.json',
      'src/n.ts',
      'src/twice.ts',
      't.config.ts',
    ]);
  });

  test.each([
    ['cjs', 'module.exports = { n: require("./helper.cjs") };', 'module.exports = N;'],
    ['cjs', 'module.exports = { n: require(__dirname + "/helper.cjs") };', 'module.exports = N;'],
    ['mjs', 'import n from "./helper.mjs";\nexport default { n };', 'export default N;'],
    ['ts', 'import n from "./helper";\nexport default { n };', 'export default N as number;'],
  ])(
    'an edit to a helper of a .%s config shows in the next run (%#)',
    (extension, config, helper) => {
      const cwd = projectWithPresetkit({ [`c.${extension}`]: config });
      expect(
        inNode(
          cwd,
          `const engine = kit.createEngine();
      const seen = [];
      for (const n of ['1', '2', '(', '3']) {
        fs.writeFileSync('helper.${extension}', ${JSON.stringify(helper)}.replace('N', n));
        try { seen.push((await engine.${method}('./c.${extension}')).config.n); } catch (error) { seen.push(error.code); }
      }
      return seen;`,
        ),
      ).toEqual([1, 2, 'PARSE_FAILED', 3]);
    },
  );
});

test.each(['a.mjs', 'a.ts', 'b.ts'])(
  'top-level await in %s works in an async run, and is named in a sync one',
  (name) => {
    const waits = 'export default { a: await Promise.resolve(1) };';
    const cwd = projectWithPresetkit({
      'a.mjs': waits,
      'a.ts': waits,
      'b.ts': 'export { default } from "./a.mjs";',
    });
    expect(
      inNode(
        cwd,
        `let code;
    try { kit.createEngine().resolveSync('./${name}'); } catch (error) { code = error.code; }
    return [code, (await kit.createEngine().resolve('./${name}')).config];`,
      ),
    ).toEqual(['ASYNC_IN_SYNC', { a: 1 }]);
  },
);

test.each(['a.js', 'a.mjs', 'a.ts'])(
  'a missing import in %s is LOAD_FAILED, and works once it is installed',
  (name) => {
    const cwd = projectWithPresetkit({
      [name]:
        name === 'a.js' ? 'module.exports = require("gone");' : 'export { default } from "gone";',
    });
    const [error, config] = inNode(
      cwd,
      `const run = () => kit.createEngine().resolve({ presets: ['./${name}'] });
    const error = await run().catch((error) => error);
    fs.mkdirSync('node_modules/gone');
    fs.writeFileSync('node_modules/gone/index.js', 'exports.a = 1;');
    return [error, (await run()).config];`,
    );
    expect(error).toMatchObject({
      code: 'LOAD_FAILED',
      message: expect.stringContaining("'gone'"),
      file: join(cwd, name),
      via: ['inline config', name],
    });
    expect(config).toEqual({ a: 1 });
  },
);

test.each(['a.js', 'a.mjs', 'a.ts'])('an empty or comments-only %s is an empty config', (name) => {
  const cwd = projectWithPresetkit({ [name]: '', [`c${name}`]: '// nothing\n/* yet */' });
  expect(
    inNode(
      cwd,
      `return kit.createEngine().resolveSync({ presets: ['./${name}', './c${name}'] }).config;`,
    ),
  ).toEqual({});
});

test('20 loads at once from a read-only folder are equal, run the module once, and write nothing there', () => {
  const cwd = projectWithPresetkit({
    'ro/t.config.ts':
      'await new Promise((done) => setTimeout(done, 5));\nexport default { runs: (globalThis.runs = (globalThis.runs ?? 0) + 1) as number };',
  });
  chmodSync(join(cwd, 'ro'), 0o555);
  const configs = inNode(
    cwd,
    `return Promise.all(Array.from({ length: 20 }, async () => (await kit.createEngine().resolve('./ro/t.config.ts')).config));`,
  );
  chmodSync(join(cwd, 'ro'), 0o755);
  expect(configs).toEqual(Array(20).fill({ runs: 1 }));
  expect([readdirSync(join(cwd, 'ro')), readdirSync(join(cwd, 'node_modules'))]).toEqual([
    ['t.config.ts'],
    ['presetkit'],
  ]);
});

test('under Jest, a TypeScript config sees this realm and this process.env', () => {
  process.env.PRESETKIT_PROBE = 'set';
  const { config } = createEngine().resolveSync('./a.ts', {
    cwd: project({ 'a.ts': 'export default { r: /a/, e: process.env.PRESETKIT_PROBE };' }),
  });
  expect([config.r instanceof RegExp, config.e]).toEqual([true, 'set']);
});

test('formats adds a parser, and its failure names the file', () => {
  const cwd = project({ 'a.KV': 'a 1', 'bad.kv': '' });
  const engine = createEngine({ formats: { '.kv': (text) => ({ [text.match(/\w+/)[0]]: 1 }) } });
  expect(engine.resolveSync('./a', { cwd }).config).toEqual({ a: 1 });
  expect(() => engine.resolveSync('./bad', { cwd })).toThrow(
    /The parser for .kv files failed: .*\n {2}in {3}bad.kv/,
  );
});

test.each([
  ['require', 'const kit = require("presetkit");', 'run.cjs'],
  [
    'import',
    'import * as kit from "presetkit"; import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    'run.mjs',
  ],
])('after %s, a plain run has loaded no library and no other merger', (_, head, script) => {
  const cwd = projectWithPresetkit({
    ...installed('t-preset-a', { a: 1 }),
    'b.json': { presets: ['a'] },
    [script]: `${head}
      const { config } = kit.createEngine({ name: 't' }).resolveSync('./b.json');
      console.log(JSON.stringify([config, Object.keys(require.cache).filter((file) => !file.startsWith(process.cwd()) && /node_modules|libraries|merge-(?!deep)/.test(file))]));`,
  });
  expect(JSON.parse(node([script], { cwd }).stdout)).toEqual([{ a: 1 }, []]);
});

test('all entries share one error class, and lazy mergers keep their rules', () => {
  expect(
    inNode(
      projectWithPresetkit(),
      `let shared;
    try { require('presetkit/formats').parse('{', 'a.json'); } catch (error) { shared = error.constructor === kit.PresetkitError; }
    return [shared, kit.rootMerge({ a: 1 }, { b: 2 }), kit.presets()(() => (f) => (x) => f(x) + 1)(kit.functionalMerge, (x) => x * 2)(2)];`,
    ),
  ).toEqual([true, { a: 1, b: 2 }, 5]);
});

test.each(['mjs', 'ts'])(
  'a name that a .%s file imports in vain is an error at every load',
  (extension) => {
    const cwd = projectWithPresetkit({
      [`p.${extension}`]: `import { a } from './h.${extension}';\nexport default { a };`,
      [`h.${extension}`]: 'export const b = 1;',
    });
    const outcomes = inNode(
      cwd,
      `const engine = kit.createEngine();
    const load = (how) => (async () => engine[how]('./p.${extension}'))().then(({ config }) => config, ({ code, message }) => [code, /export named ['"]a/.test(message)]);
    const outcomes = [await load('resolve'), await load('resolveSync')];
    for (const name of ['a', 'c']) {
      fs.writeFileSync('h.${extension}', 'export const ' + name + ' = 2;');
      outcomes.push(await load('resolve'));
    }
    return outcomes;`,
    );
    const failed = ['LOAD_FAILED', true];
    expect(outcomes).toEqual([failed, failed, { a: 2 }, failed]);
  },
);

test('a type that is exported again is not taken for a missing name', () => {
  const cwd = projectWithPresetkit({
    'p.ts': "import { a } from './index';\nexport default { a };",
    'index.ts': "export { a, Shape } from './h';",
    'h.ts': 'export interface Shape {}\nexport const a = 1;',
  });
  expect(inNode(cwd, "return kit.createEngine().resolveSync('./p.ts').config;")).toEqual({ a: 1 });
});

test('a misspelt module.exports is an error', () => {
  const cwd = projectWithPresetkit({ 'p.js': 'module.export = { a: 1 };' });
  expect(
    inNode(cwd, "return kit.createEngine().resolve('./p.js').catch((error) => error.summary);"),
  ).toBe('Preset "p.js" exports nothing');
});

test('a CommonJS config is loaded as by any require: with a parent, through hooks, and in a circle', () => {
  const cwd = projectWithPresetkit({
    'a.cjs':
      "exports.presets = ['./mocked.cjs']; exports.hasParent = Boolean(module.parent); require('./helper.cjs');",
    'helper.cjs': "require('./a.cjs');",
    'mocked.cjs': { real: true },
  });
  const body = `const Module = require('module');
    const { _load } = Module;
    Module._load = (id, ...rest) => (id.endsWith('mocked.cjs') ? { real: false } : _load(id, ...rest));
    return kit.createEngine().resolveSync('./a.cjs').config;`;
  expect(inNode(cwd, body)).toEqual({ real: false, hasParent: true });
});
