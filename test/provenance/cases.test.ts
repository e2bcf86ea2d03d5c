import { join } from 'node:path';
import { inNode, projectWithPresetkit } from '../support/node';
import { installed, link, repository } from '../support/project';

/** The last step at `path` in the config `c.*`, as `file:line`, `file` or, with `§` for it, the marked place. */
function placeOf(path, files, options = '{}') {
  const cwd = projectWithPresetkit({
    'node_modules/webpack-merge': link(join(repository, 'bench/node_modules/webpack-merge')),
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        typeof text === 'string' ? text.replace('§', '') : text,
      ]),
    ),
  });
  const entry = Object.keys(files).find((name) => name.startsWith('c.'));
  const { file, line, column } = inNode(
    cwd,
    `return (await kit.createEngine(${options}).resolve('./${entry}')).explain('${path}').steps.at(-1);`,
  );
  const name = file.slice(cwd.length + 1);
  if (!line) return name;
  return (files[name] ?? files[`./${name}`]).split('\n')[line - 1][column - 1] === '§'
    ? '§'
    : `${name}:${line}:${column}`;
}

const lib = (text) => installed('lib', text);
const esm = (text) => ({
  'node_modules/lib/package.json': { type: 'module', exports: './i.js' },
  'node_modules/lib/i.js': text,
});
const COPY =
  'exports.copy = (x) => Array.isArray(x) ? x.map(exports.copy) : typeof x === "object" ? Object.keys(x).reduce((o, k) => ({ ...o, [k]: exports.copy(x[k]) }), {}) : x;';

describe('a value has the place where it is written', () => {
  test.each([
    [
      'in a JSON file that is all a module exports',
      'r.semi',
      { 'c.cjs': 'module.exports = require("./r.json");', 'r.json': '{ "r": {\n §"semi": 2 } }' },
    ],
    [
      'after a spread in a list',
      'y',
      {
        'c.mjs': 'import b from "./b.mjs"; export default [...b, { §y: 2 }];',
        'b.mjs': 'export default [{ y: 2 }].map((x) => JSON.parse(JSON.stringify(x)));',
      },
    ],
    [
      "in another library's defineConfig",
      'y',
      {
        'c.mjs':
          'import { defineConfig } from "lib"; export default defineConfig({ §y: Number("2") });',
        ...esm('export const defineConfig = (x) => x;'),
      },
    ],
    [
      'in a preset with a schema',
      'a',
      {
        'c.mjs':
          'import { definePreset } from "presetkit"; export default definePreset(() => ({ §a: Date.now() }), {});',
      },
    ],
    [
      'behind re-exports',
      'a.b',
      {
        'c.ts': 'export { base as default } from "./i";',
        'i.ts': 'export * from "./b.js";',
        'b.ts': 'export const base: object = { a: { §b: 1 } };',
      },
    ],
    [
      'in a named export that is destructured',
      'a.b',
      {
        'c.cjs': 'const { x: { a } } = require("lib"); module.exports = { a };',
        ...lib('exports.x = { a: { §b: Date.now() } };'),
      },
    ],
    [
      "in a library's function",
      'a',
      {
        'c.mjs': 'import make from "lib"; export default make("warn");',
        ...esm('export default (level) => ({ §a: level });'),
      },
    ],
    [
      'in an argument that a function spreads',
      'a',
      {
        'c.mjs': 'import make from "lib"; export default make({ §a: 1 });',
        ...esm('export default (more) => ({ a: 1, ...more });'),
      },
    ],
    [
      'in compiled TypeScript',
      'a',
      {
        'c.cjs': 'module.exports = require("lib").base;',
        ...lib(
          'var __importDefault = (m) => m; Object.defineProperty(exports, "__esModule", { value: true }); const b_1 = __importDefault(require("./b")); Object.defineProperty(exports, "base", { enumerable: true, get: function () { return b_1.default; } });',
        ),
        'node_modules/lib/b.js': 'exports.__esModule = true; exports.default = { §a: 1 };',
      },
    ],
    [
      'in an import() that is awaited',
      'a',
      {
        'c.mjs': 'export default { ...(await import("./b.mjs")).default };',
        'b.mjs': 'export default { §a: 1 };',
      },
    ],
    [
      'in the one of two builds that was required',
      'a',
      {
        'c.cjs': 'module.exports = require("lib");',
        ...lib(
          'if (process.env.NEVER) module.exports = require("./x"); else module.exports = require("./y");',
        ),
        'node_modules/lib/x.js': 'exports.a = 1;',
        'node_modules/lib/y.js': 'exports.§a = 1;',
      },
    ],
    [
      'by its identity, behind a getter',
      'r.a',
      {
        'c.cjs': 'module.exports = { r: require("lib").all[String("r")] };',
        ...lib('exports.all = Object.create({ get r() { return require("./r"); } });'),
        'node_modules/lib/r.js': 'module.exports = { §a: 1 };',
      },
    ],
    [
      'by its content, in a copy',
      'r.a',
      {
        'c.cjs':
          'module.exports = require("lib").copy([{ r: { a: 1, b: 1 } }, require("./b.cjs")]);',
        'b.cjs': 'exports.r = { §a: 1, b: 2 };',
        ...lib(COPY),
      },
    ],
    [
      'by its content, in a module that only registers it',
      'port',
      {
        'c.cjs': 'require("./b.cjs"); module.exports = require("lib").get();',
        'b.cjs': 'require("lib").add({ §port: 1, host: "h" });',
        ...lib(
          'const all = new Map(); exports.add = (x) => all.set(1, x); exports.get = () => all.get(1);',
        ),
      },
    ],
    [
      'in the last part of a webpack-merge that has it',
      'o.mode',
      {
        'c.cjs':
          'const { merge } = require("webpack-merge"); module.exports = merge(require("./b.cjs"), { o: { §mode: 1 } });',
        'b.cjs': 'exports.o = { mode: 1, path: __dirname };',
      },
    ],
    [
      'in an earlier part of one, though it is computed',
      'o.path',
      {
        'c.mjs':
          'import { merge } from "webpack-merge"; import b from "./b.cjs"; export default merge(b, { o: { mode: 1 } });',
        'b.cjs': 'exports.o = { mode: 1, §path: __dirname };',
      },
    ],
    [
      'in a list that one has joined',
      'l[1].use',
      {
        'c.cjs':
          'const { merge } = require("webpack-merge"); module.exports = merge({ l: [{ use: "a" }] }, { l: [{ §use: "a" }] });',
      },
    ],
    [
      'among instances that are filtered',
      'l[0]',
      {
        'c.cjs':
          'class A {} class B {} module.exports = { l: [process.env.NEVER && new A(), §new B()].filter(Boolean) };',
      },
    ],
    [
      'in a push',
      'l[1].a',
      { 'c.cjs': 'const c = { l: [{ a: 1 }] }; if (c) c.l.push({ §a: 1 }); module.exports = c;' },
    ],
    [
      'in a list that is pushed to after a merge',
      'l[0]',
      {
        'c.cjs':
          'const c = require("webpack-merge").merge({ l: [§new Map()] }, { l: [new Set()] }); c.l.push(new Map()); module.exports = c;',
      },
    ],
    [
      'in a helper that changes its argument',
      'a',
      {
        'c.cjs':
          'function prod(c) { c.§a = false; } const c = { a: 1 }; if (c) prod(c); module.exports = c;',
      },
    ],
    [
      'in the entry of a table that was picked',
      'a',
      {
        'c.cjs':
          'const all = { x: { a: 1 }, y: { §a: 2 } }; module.exports = { ...all[process.env.NEVER ?? "y"] };',
      },
    ],
    [
      'beside the rest of an object that has lost the key',
      'a',
      { 'c.cjs': 'const { a, ...rest } = { a: 1, b: 1 }; module.exports = { §a: 1, ...rest };' },
    ],
    [
      'in the rest of a parameter with a default',
      'a',
      {
        'c.cjs':
          'const make = ({ b = 1, ...more } = {}) => ({ a: 1, b, ...more }); module.exports = make({ §a: 1 });',
      },
    ],
    [
      'behind the helpers of SWC',
      'a',
      {
        'c.cjs':
          'const _object_spread = Object.assign, _interop_require_default = (m) => ({ default: m }); const _b = _interop_require_default(require("./b.cjs")); module.exports = _object_spread({}, _b.default, { z: 1 });',
        'b.cjs': 'exports.§a = 1;',
      },
    ],
    [
      'in a module that a library loads without a trace',
      'r.a',
      {
        'c.cjs': 'module.exports = { r: require("lib").load("other") };',
        ...lib(
          'exports.load = (id) => require("module").createRequire(process.cwd() + "/x.js")(id);',
        ),
        ...installed('other', 'exports.§a = 1;'),
      },
    ],
    [
      "in a library's promise of its own class",
      'r.a',
      {
        'c.mjs': 'import make from "lib"; export default make();',
        ...esm(
          'class P extends Promise {} const base = () => ({ name: "base", r: { §a: 1 } }); export default () => new P((done) => done([base()]));',
        ),
      },
    ],
    [
      'in an increment',
      'port',
      { 'c.cjs': 'const c = { port: 1 }; c.§port++; module.exports = c;' },
    ],
    [
      'in a destructuring assignment',
      'port',
      { 'c.cjs': 'const c = { port: 1 }; [c.§port] = [5]; module.exports = c;' },
    ],
    [
      'in the module that changes an import',
      'r.a',
      {
        'c.cjs': 'require("./m.cjs"); module.exports = require("lib");',
        'm.cjs': 'require("lib").r.§a = 2;',
        ...lib('exports.r = { a: 1 };'),
      },
    ],
    [
      'in a namespace that is an item',
      'r.a',
      {
        'c.mjs': 'import * as ns from "lib"; export default [ns];',
        ...esm('export const r = { §a: 1 };'),
      },
    ],
    [
      'in a function that is an item',
      'a',
      { 'c.mjs': 'export default [{ a: 1 }, async () => ({ §a: 1 })];' },
    ],
  ])('%s', (_, path, files) => expect(placeOf(path, files)).toBe('§'));
});

describe('no line is guessed', () => {
  test.each([
    'const c = { port: Number("1") }; c.port++; module.exports = c;',
    'const c = { port: Number("1") }; [c.port] = [5]; module.exports = c;',
    'module.exports = () => { if (process.env.NEVER) return { port: 2 }; return JSON.parse(\'{"port":2}\'); };',
    'module.exports = require("webpack-merge").merge({ port: 2 }, { port: process.env.NEVER });',
    'module.exports = require("lib").copy([JSON.parse(\'{"port":2}\'), ...(process.env.NEVER ? [{ port: 2 }] : [])]);',
    'const all = { c: { port: Number("1") } }; for (const c of Object.values(all)) c["po" + "rt"] = 2; module.exports = all.c;',
    'const unused = { port: 2 }; module.exports = JSON.parse(\'{"port":2}\');',
    'module.exports = require("lib").copy(process.env.NEVER ? { port: 2 } : JSON.parse(\'{"port":2}\'));',
    'module.exports = require("lib").copy({ port: 2 }, { port: 2 });',
  ])('for %s', (text) => expect(placeOf('port', { 'c.cjs': text, ...lib(COPY) })).toBe('c.cjs'));

  test('for a value that another module may have changed', () => {
    const files = {
      'c.cjs': 'require("./m.cjs"); module.exports = require("./b.cjs");',
      'm.cjs': 'const b = require("./b.cjs"); for (const key in b) b[key] = 2;',
      'b.cjs': 'module.exports = { port: Number("1") };',
    };
    expect(placeOf('port', files)).toBe('b.cjs');
  });

  test('for a list that was reordered through a shallow copy', () => {
    const text =
      'const base = { l: [String(1), String(2)] }; const c = { ...base }; c.l.reverse(); module.exports = base;';
    expect(placeOf('l[0]', { 'c.cjs': text })).toBe('c.cjs');
  });

  test("for an option that a library passes on, which is not the library's", () => {
    const files = {
      'c.cjs': 'module.exports = require("lib")({ own: { a: 2 } });',
      ...lib(
        'const all = new Map(); module.exports = (o) => (all.set(1, o), { r: { b: 1, ...all.get(1)["o" + "wn"] } });',
      ),
    };
    expect(placeOf('r.a', files)).toBe('c.cjs');
  });

  test('for a computed value, whose package is still named', () => {
    const files = {
      'c.cjs': 'module.exports = { r: { ...require("lib").all, b: 1 } };',
      ...lib('exports.all = Object.fromEntries(["a"].map((key) => [key, 1]));'),
    };
    expect(placeOf('r.a', files)).toBe('node_modules/lib/index.js');
  });
});

describe('a value in an imported module', () => {
  const files = {
    'c.mjs': 'import team from "./team.mjs"; export default { ...team };',
    'team.mjs':
      'globalThis.runs = (globalThis.runs ?? 0) + 1; import { copy, all } from "lib"; export default copy(all);',
    ...lib(
      `exports.all = require("./all");\nObject.defineProperty(exports, "trap", { enumerable: true, get() { globalThis.isSprung = true; } });\n${COPY}`,
    ),
    'node_modules/lib/all.js': 'module.exports = {\n  port: "x" };',
  };
  const run = (body) =>
    inNode(
      projectWithPresetkit(files),
      `const short = (file) => file.slice(process.cwd().length + 1); ${body}`,
    );

  test('keeps its layer as the source, lists the way there, and runs no code', () => {
    const body = `const { explain } = await kit.createEngine().resolve('./c.mjs');
      globalThis.isSprung = false;
      const [{ source, line, through }] = explain('port').steps;
      return [source, line, through.map(short), runs, isSprung];`;
    const through = ['c.mjs', 'team.mjs', 'node_modules/lib/index.js', 'node_modules/lib/all.js'];
    expect(run(body)).toEqual(['c.mjs', 2, through, 1, false]);
  });

  test("is where a schema's error points", () => {
    const body = `const engine = kit.createEngine({ schema: { properties: { port: { type: 'number' } } } });
      const { issues: [{ file, line, source }] } = await engine.resolve('./c.mjs').catch((error) => error);
      return [short(file), line, source];`;
    expect(run(body)).toEqual(['node_modules/lib/all.js', 2, 'c.mjs']);
  });

  test('costs a run that never asks nothing', () => {
    const body = `const { explain } = await kit.createEngine().resolve('./c.mjs');
      const isLoaded = () => Object.keys(require.cache).some((file) => /trace\\.js$|babel-parser/.test(file));
      return [isLoaded(), explain('port') && isLoaded()];`;
    expect(run(body)).toEqual([false, true]);
  });
});

test('an option of a Babel entry has its own line', () => {
  const cwd = projectWithPresetkit({
    ...['a', 'b', 'c'].reduce(
      (all, name) => ({ ...all, ...installed(`babel-preset-${name}`, {}) }),
      {},
    ),
    'babel.config.json': '{ "presets": ["a", "b", [\n"c",\n{ "x": 1,\n"runtime": "automatic" }]] }',
  });
  const body = `const { explain } = await kit.loadConfig(require('presetkit/dialects').babel);
    return ['presets[2].options.runtime', 'presets[2].options', 'presets[2]'].map((path) => explain(path).steps.at(-1).line);`;
  expect(inNode(cwd, body)).toEqual([4, 3, 1]);
});
