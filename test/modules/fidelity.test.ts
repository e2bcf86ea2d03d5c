// A module gives what Node gives, at the first load and at each later one.
import { join } from 'node:path';
import { createEngine } from 'presetkit';
import { inNode, projectWithPresetkit } from '../support/node';
import { installed, link, project } from '../support/project';

const DUAL = {
  'node_modules/dual/package.json': {
    exports: { dev: './dev.cjs', import: './i.mjs', require: './r.cjs' },
  },
  'node_modules/dual/i.mjs': 'export class A {}\nexport default { build: "import" };',
  'node_modules/dual/r.cjs': 'exports.A = class {}; exports.build = "require";',
  'node_modules/dual/dev.cjs': 'module.exports = { build: "dev" };',
};

describe.each(['load', 'loadSync'])('%s', (method) => {
  /** Runs a script in which `load()` gives the config of `file` after the cache is cleared. */
  const play = (file, files, body, { options = {}, ...how } = {}) =>
    inNode(
      projectWithPresetkit({ '.git': '', ...files }),
      `const loader = kit.createLoader({ name: 't', user: false, ...${JSON.stringify(options)} });
      const result = async () => (loader.clearCache(), loader.${method}({ file: '${file}' }));
      const load = async () => (await result()).config;
      const failure = () => load().then(() => 'loaded', ({ code, summary, line }) => ({ code, summary, line }));
      const filesOf = async () => (await result()).files.map((one) => require('path').relative('.', one)).sort();
      const edit = (name, from, to) => fs.writeFileSync(name, fs.readFileSync(name, 'utf8').replace(from, to));
      ${body}`,
      how,
    );
  /** The config, which must be the same at each of three loads. */
  function thrice(file, files, how) {
    const [first, ...later] = play(
      file,
      files,
      'return [await load(), await load(), await load()];',
      how,
    );
    expect(later).toEqual([first, first]);
    return first;
  }

  test.each(['mjs', 'ts'])(
    'import.meta in a .%s file is an object, with no trace of a reload',
    (extension) => {
      const text = `const { dirname, url, filename } = import.meta;
      export default { paths: [url, filename].map((one) => one.slice(one.indexOf(dirname) + dirname.length)),
        main: Boolean(import.meta.main), other: typeof import.meta.other,
        dist: import.meta.resolve('./dist').slice(url.lastIndexOf('/')) };`;
      expect(thrice(`c.${extension}`, { [`c.${extension}`]: text })).toEqual({
        paths: Array(2).fill(`/c.${extension}`),
        main: false,
        other: 'undefined',
        dist: '/dist',
      });
    },
  );

  test.each(['mjs', 'ts'])(
    'in a .%s file, CommonJS with the __esModule mark and no default is its own default',
    (extension) => {
      const files = {
        ...installed('c', 'exports.__esModule = true; exports.a = 1;'),
        [`c.${extension}`]: 'import c from "c"; export default { a: c.a };',
      };
      expect(thrice(`c.${extension}`, files)).toEqual({ a: 1 });
    },
  );

  test('only TypeScript takes the default of CommonJS with that mark', () => {
    const text = 'import c from "c"; export default { got: Object.keys(c) };';
    const files = {
      ...installed('c', 'exports.__esModule = true; exports.default = { a: 1 };'),
      'c.ts': text,
      'c.mjs': text,
    };
    expect([thrice('c.ts', files), thrice('c.mjs', files)]).toEqual([
      { got: ['a'] },
      { got: ['__esModule', 'default'] },
    ]);
  });

  test.each([
    ['b.mjs', 'export const x = 2; export default 3;', { default: 3, x: 2, own: 1 }],
    [
      'b.cjs',
      'exports.__esModule = true; exports.x = 2; exports.default = 3;',
      { default: 3, x: 2, own: 1 },
    ],
  ])('a spread of the namespace of %s is a config like any other', (name, text, config) => {
    const files = {
      [name]: text,
      'c.ts': `import * as b from './${name}'; export default { ...b, own: 1 };`,
    };
    expect(thrice('c.ts', files)).toEqual(config);
  });

  test('a minified helper keeps its default export after an edit', () => {
    const files = {
      'h.mjs': 'var a={port:1};export{a as default}',
      'c.mjs': 'import h from"./h.mjs";export default h',
    };
    expect(
      play(
        'c.mjs',
        files,
        "const a = await load(); edit('h.mjs', '1', '2'); return [a, await load()];",
      ),
    ).toEqual([{ port: 1 }, { port: 2 }]);
  });

  test.each(['mts', 'ts'])(
    'a .%s file gets the build of a package that the host imports',
    (extension) => {
      const files = {
        ...DUAL,
        [`c.${extension}`]: 'import { A } from "dual"; export default { a: new A() };',
      };
      const body =
        "const { A } = await import('dual'); return [(await load()).a instanceof A, (await load()).a instanceof A];";
      expect(play(`c.${extension}`, files, body)).toEqual([true, true]);
    },
  );

  test.each(['mjs', 'ts'])(
    'a .%s file can import what the host is still importing',
    (extension) => {
      const files = {
        'node_modules/lib/package.json': { type: 'module', exports: './a.js' },
        'node_modules/lib/a.js': 'export { n } from "./b.js";',
        'node_modules/lib/b.js': 'export const n = 1;',
        [`c.${extension}`]: 'import { n } from "lib"; export default { n };',
      };
      for (const wait of ['await null', 'await new Promise(setImmediate)'])
        expect(
          play(
            `c.${extension}`,
            files,
            `const lib = import('lib'); ${wait}; return [await load(), (await lib).n];`,
          ),
        ).toEqual([{ n: 1 }, 1]);
    },
  );

  test.each(['mjs', 'ts'])("a .%s file is served by the host's resolve hook", (extension) => {
    const files = {
      'hook.mjs':
        "export const resolve = (id, context, next) => next(id === 'alias' ? new URL('./h.mjs', import.meta.url).href : id, context);",
      'h.mjs': 'export default 1;',
      [`c.${extension}`]: 'import n from "alias"; export default { n };',
    };
    const body = `require('module').register('./hook.mjs', require('url').pathToFileURL(__filename));
      const first = await load(); edit('h.mjs', '1', '2'); return [first, await load()];`;
    expect(play(`c.${extension}`, files, body, { flags: ['--no-deprecation'] })).toEqual([
      { n: 1 },
      { n: 2 },
    ]);
  });

  test.each([
    ['c.mjs', 'import d from "dual"; export default d;'],
    ['c.ts', 'import d from "dual"; export default d;'],
    ['c.json', { presets: ['module:dual'] }],
  ])('%s gets the build that --conditions asks for', (name, text) => {
    const files = { ...DUAL, [name]: text };
    expect(thrice(name, files, { flags: ['--conditions=dev'] })).toEqual({ build: 'dev' });
    expect(thrice(name, files, { env: { NODE_OPTIONS: '-C dev' } })).toEqual({ build: 'dev' });
  });

  test.each([
    [
      'cjs',
      'require("shared")',
      'cjs',
      'const { A } = require("shared"); module.exports = { a: new A() };',
    ],
    [
      'cjs',
      'await import("shared")',
      'ts',
      'import { A } from "shared"; export default { a: new A() };',
    ],
    [
      'mjs',
      'await import("shared")',
      'mjs',
      'import { A } from "shared"; export default { a: new A() };',
    ],
    [
      'mjs',
      'await import("shared")',
      'ts',
      'import { A } from "shared"; export default { a: new A() };',
    ],
  ])(
    'a linked .%s package that the host has by %s runs once (%#)',
    (own, take, extension, text) => {
      const files = {
        'shared/package.json': { name: 'shared', exports: `./index.${own}` },
        [`shared/index.${own}`]: `globalThis.runs = (globalThis.runs ?? 0) + 1; class A {}\n${own === 'cjs' ? 'exports.A = A;' : 'export { A };'}`,
        'node_modules/shared': link('shared'),
        [`c.${extension}`]: text,
      };
      for (const before of ['', 'await load();']) {
        const body = `${before} const { A } = ${take}; const all = [await load(), await load()];
        fs.appendFileSync('c.${extension}', '// edited'); all.push(await load());
        return [all.map(({ a }) => a instanceof A), globalThis.runs];`;
        expect(play(`c.${extension}`, files, body)).toEqual([[true, true, true], 1]);
      }
    },
  );

  test.each(['cjs', 'mjs', 'ts'])(
    'a .%s helper that only the config has runs again when the cache is cleared',
    (extension) => {
      const [helper, config] =
        extension === 'cjs'
          ? ['exports.n = process.env.N;', 'module.exports = { ...require("./h.cjs") };']
          : [
              'export const n = process.env.N;',
              `import { n } from "./h.${extension}"; export default { n };`,
            ];
      const body =
        'process.env.N = 1; const first = await load(); process.env.N = 2; return [first, await load()];';
      expect(
        play(`c.${extension}`, { [`h.${extension}`]: helper, [`c.${extension}`]: config }, body),
      ).toEqual([{ n: '1' }, { n: '2' }]);
    },
  );

  test.each([
    [
      'c.mjs',
      'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("./d.json");',
      'd.json',
      '{ "n": 1 }',
    ],
    [
      'c.ts',
      'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("./d.json");',
      'd.json',
      '{ "n": 1 }',
    ],
    [
      'c.cjs',
      '/\\/*$/.test(""); module.exports = require("./b.cjs"); /* */',
      'b.cjs',
      'exports.n = 1;',
    ],
    [
      'c.cjs',
      'module.exports = () => require(["./b", "cjs"].join("."));',
      'b.cjs',
      'exports.n = 1;',
    ],
    ['c.mjs', 'export { default } from "./b.mjs?x=y";', 'b.mjs', 'export default { n: 1 };'],
    ['c.mjs', 'export { default } from "./a%20b.mjs";', 'a b.mjs', 'export default { n: 1 };'],
    ...(method === 'load'
      ? [
          [
            'c.mjs',
            'export default (await import(`./${"b"}.mjs`)).default;',
            'b.mjs',
            'export default { n: 1 };',
          ],
          [
            'c.ts',
            'export default (await import(`./${"b"}.mjs`)).default;',
            'b.mjs',
            'export default { n: 1 };',
          ],
          [
            'c.cjs',
            'module.exports = async () => (await import("./b" + ".mjs")).default;',
            'b.mjs',
            'export default { n: 1 };',
          ],
        ]
      : []),
  ])(
    'what %s really loads is among its files, and an edit of it shows (%#)',
    (name, text, helper, content) => {
      const files = {
        [name]: `${text}\n// require('./unused.cjs')\nconst later = () => import('./unused.cjs');`,
        [helper]: content,
        'unused.cjs': '',
      };
      const body = `const resolve = () => kit.createEngine().${method === 'load' ? 'resolve' : 'resolveSync'}('./${name}');
      const first = await resolve(); edit('${helper}', '1', '2');
      return [first.config, first.files.length, (await resolve()).config, await filesOf()];`;
      expect(play(name, files, body)).toEqual([{ n: 1 }, 2, { n: 2 }, [name, helper].sort()]);
    },
  );

  test.each(['mjs', 'ts'])('a .%s file can import a data URL', (extension) => {
    const text = 'import n from "data:text/javascript,export default 1"; export default { n };';
    expect(thrice(`c.${extension}`, { [`c.${extension}`]: text })).toEqual({ n: 1 });
  });

  test.each(['cjs', 'mjs', 'ts'])(
    'a .%s file that throws a SyntaxError has run once, and its helper runs no more',
    (extension) => {
      const count = (name) => `globalThis.${name} = (globalThis.${name} ?? 0) + 1;`;
      const files = {
        'h.cjs': count('helpers'),
        [`c.${extension}`]: `${extension === 'cjs' ? 'require("./h.cjs");' : 'import "./h.cjs";'} ${count('configs')}\nnew RegExp("(");`,
      };
      const body = `const resolve = async () => kit.createEngine().${method === 'load' ? 'resolve' : 'resolveSync'}('./c.${extension}');
      const fail = () => resolve().catch(({ code, line }) => [code, line, globalThis.configs, globalThis.helpers]);
      return [await fail(), await fail()];`;
      expect(play('', files, body)).toEqual([
        ['LOAD_FAILED', 2, 1, 1],
        ['LOAD_FAILED', 2, 2, 1],
      ]);
    },
  );

  test('a helper that threw runs again once its cause is gone, and those before it do not', () => {
    const files = {
      'a.mjs': 'globalThis.runs = (globalThis.runs ?? 0) + 1;',
      'b.mjs': 'if (!process.env.N) throw new Error("No N"); export default process.env.N;',
      'c.mjs': 'import "./a.mjs"; import n from "./b.mjs"; export default { n };',
    };
    const body = `const resolve = async () => kit.createEngine().${method === 'load' ? 'resolve' : 'resolveSync'}('./c.mjs');
      const { summary } = await resolve().catch((error) => error); process.env.N = 1;
      return [summary, (await resolve()).config, globalThis.runs];`;
    expect(play('', files, body)).toEqual(['Cannot load c.mjs: No N', { n: '1' }, 1]);
  });

  test.each([
    ['mjs', './b.cjs'],
    ['mjs', 'library'],
    ['ts', './b.cjs'],
    ['ts', 'library'],
  ])('a .%s file fails cleanly for as long as the CommonJS in %s throws', (extension, id) => {
    const text = 'if (!process.env.N) throw new Error("No N"); module.exports = process.env.N;';
    const files = {
      'b.cjs': text,
      'node_modules/library/index.js': text,
      [`c.${extension}`]: `import n from "${id}"; export default { n };`,
    };
    const body = `const pause = () => new Promise((done) => setTimeout(done, 5));
      const summaries = [(await failure()).summary, await pause(), (await failure()).summary, await pause()];
      process.env.N = 1;
      return [summaries.filter(Boolean), await load()];`;
    expect(play(`c.${extension}`, files, body)).toEqual([
      Array(2).fill(`Cannot load c.${extension}: No N`),
      { n: '1' },
    ]);
  });

  test.each(['commonjs', undefined])(
    'export default in a .js file of a package with the type %s loads quietly',
    (type) => {
      const files = {
        'package.json': { type },
        'h.js': 'export const a = 1;',
        'c.js': 'import { a } from "./h.js"; export default { a };',
      };
      expect(thrice('c.js', files)).toEqual({ a: 1 });
    },
  );

  test.each([
    ['an enum in a helper', "import { Level } from './enum.ts'; const a = Level.On;"],
    ['an import without its extension', "import { a } from './h';"],
    ['a type that is imported as a value', "import { a, Shape } from './h.ts'; let shape: Shape;"],
    ['a package of types alone', "import { Shape } from 'types-only'; const a: Shape = 1;"],
    ['TypeScript in node_modules', "import { a } from 'typed';"],
    [
      'require and __dirname',
      "const a = require('./d.json').a * Number(__dirname === process.cwd());",
    ],
    ['a name that Node cannot see in CommonJS', "import { a } from 'hidden';"],
    ['such a name through the namespace', "import * as all from 'hidden'; const { a } = all;"],
    ['JSON without attributes', "import { a } from './d.json';"],
    ['import.meta.env', 'const a = Number(import.meta.env.A);'],
    [
      'an older decorator',
      'const set = (_: object, __: string, d: any) => { d.value = () => 1; }; class A { @set a() { return 0; } } const a = new A().a();',
    ],
  ])('TypeScript may have %s', (_, text) => {
    const files = {
      'enum.ts': 'export enum Level { Off, On }',
      'h.ts': 'export const a: number = 1; export interface Shape {}',
      'd.json': { a: 1 },
      'node_modules/types-only/package.json': { types: 'index.d.ts' },
      'node_modules/typed/package.json': { exports: './index.ts' },
      'node_modules/typed/index.ts': 'export const a: number = 1;',
      ...installed('hidden', 'Object.assign(module.exports, { a: 1 });'),
      'c.ts': `${text}\nexport default { a };`,
    };
    expect(thrice('c.ts', files, { env: { A: '1' } })).toEqual({ a: 1 });
  });

  test.each([
    'function twice(method: any, _: unknown) { return () => 2 * method(); }',
    'function twice(_: unknown, context: any) { names.push(context.name); }',
  ])('a standard decorator is refused, and not ignored (%#)', (decorator) => {
    const text = `const names = []; ${decorator}\nclass A { @twice a() { return 1; } }\nexport default { a: new A().a() };`;
    expect(play('c.ts', { 'c.ts': text }, 'return failure();')).toMatchObject({
      code: 'LOAD_FAILED',
      summary: 'The decorator of "a" is a standard one, which cannot be applied in a config',
    });
  });

  describe('tsconfig', () => {
    const pathsTo = (folder, more) => ({
      compilerOptions: { paths: { '@/*': [`./${folder}/*`], '#/*': [`./${folder}/*`] } },
      ...more,
    });
    const files = {
      'tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
      },
      'tsconfig.app.json': pathsTo('app', { include: ['app'] }),
      'tsconfig.node.json': pathsTo('node', { include: ['c.ts'] }),
      'app/h.ts': 'export default "app";',
      'node/h.ts': 'export default "node";',
      'c.ts': 'import a from "@/h"; import b from "#/h"; export default { a, b };',
    };

    test('paths are those of the referenced project that includes the file', () => {
      expect(thrice('c.ts', files)).toEqual({ a: 'node', b: 'node' });
    });

    test('an edit of them shows in the next run', () => {
      const body = `const resolve = async () => (await kit.createEngine().resolve('./c.ts')).config.a;
        const first = await resolve(); edit('tsconfig.node.json', './node/', './app/'); return [first, await resolve()];`;
      expect(play('c.ts', files, body)).toEqual(['node', 'app']);
    });

    test('the nearest paths still serve where the including project has none', () => {
      const other = {
        'tsconfig.json': pathsTo('app', files['tsconfig.json']),
        'tsconfig.node.json': { include: ['c.ts'] },
      };
      expect(thrice('c.ts', { ...files, ...other })).toEqual({ a: 'app', b: 'app' });
    });

    test('the option names another file, or none', () => {
      expect(thrice('c.ts', files, { options: { tsconfig: 'tsconfig.app.json' } })).toEqual({
        a: 'app',
        b: 'app',
      });
      const outcome = (tsconfig) =>
        play('c.ts', files, 'return failure();', { options: { tsconfig } });
      expect(outcome(false)).toMatchObject({
        code: 'LOAD_FAILED',
        summary: expect.stringContaining("'@/h'"),
      });
      expect(outcome('none.json')).toMatchObject({
        code: 'INVALID_OPTIONS',
        summary: expect.stringContaining('"tsconfig"'),
      });
    });

    test.each([
      ['h.tsx', { jsx: 'react', jsxFactory: 'h' }, 'const h = (tag: string) => tag;'],
      ['h.tsx', { jsx: 'react-jsx', jsxImportSource: 'ui' }, ''],
      ['h.jsx', {}, 'const React = { createElement: (tag) => tag };'],
    ])('%s can be imported, with the JSX of %j', (name, compilerOptions, start) => {
      const project = {
        'tsconfig.json': { compilerOptions },
        'node_modules/ui/jsx-runtime.js': 'exports.jsx = (tag) => tag;',
        [name]: `${start}\nexport default <b />;`,
        'c.ts': 'import tag from "./h"; export default { tag };',
      };
      expect(thrice('c.ts', project)).toEqual({ tag: 'b' });
    });
  });

  test.each([
    ['.trc.json', '{ "a": 1 }'],
    ['.trc.toml', 'a = 1'],
    ['t.config.ts', 'export default { a: 1 as number };'],
  ])('the link %s gives the format of a file whose own name does not', (name, text) => {
    for (const target of ['trc.symlink', 'trc'])
      expect(thrice(name, { [target]: text, [name]: link(target) })).toEqual({ a: 1 });
  });

  test('such a link to code is still refused where code is', () => {
    const files = { 'x.symlink': 'throw 1', 't.config.js': link('x.symlink') };
    expect(
      play('t.config.js', files, 'return failure();', { options: { allowCode: false } }).code,
    ).toBe('CODE_NOT_ALLOWED');
  });

  test.each(['cjs', 'mjs'])(
    'a .%s helper behind a link that is swapped is the new one',
    (extension) => {
      const valueOf = (n) =>
        extension === 'cjs' ? `module.exports = ${n};` : `export default ${n};`;
      const files = {
        [`v1/h.${extension}`]: valueOf(1),
        [`v2/h.${extension}`]: valueOf(2),
        now: link('v1'),
        [`c.${extension}`]:
          extension === 'cjs'
            ? 'exports.n = require("./now/h.cjs");'
            : 'import n from "./now/h.mjs"; export default { n };',
      };
      const body =
        "const first = await load(); fs.rmSync('now'); fs.symlinkSync('v2', 'now'); return [first, await load()];";
      expect(play(`c.${extension}`, files, body)).toEqual([{ n: 1 }, { n: 2 }]);
    },
  );
});

describe('hooks', () => {
  const SPY = `const Module = require('module'); const { require: before } = Module.prototype; const calls = [];
    for (const name of ['register', 'registerHooks']) { const real = Module[name]; if (real) Module[name] = (...args) => (calls.push(name), real(...args)); }`;
  const run = (files, body) =>
    inNode(
      projectWithPresetkit(files),
      `${SPY} const load = (id) => kit.createEngine().resolve(id); ${body}`,
    );

  test('are not installed for a first load that needs none', () => {
    const files = {
      'a.cjs': { a: 1 },
      'b.mjs': 'import { sep } from "node:path"; export default { sep };',
    };
    expect(
      run(
        files,
        "await load({ presets: ['./a.cjs', './b.mjs'] }); return [calls, Module.prototype.require === before];",
      ),
    ).toEqual([[], true]);
  });

  test("are installed once, and leave the host's own modules as Node has them", () => {
    const files = {
      'h.mjs': 'export default 1;',
      'h.cjs': 'module.exports = 1;',
      'c.mjs': 'import a from "./h.mjs"; import b from "./b.cjs"; export default { a, b };',
      'b.cjs': 'module.exports = require("./h.cjs");',
      'host.mjs': 'export { default } from "./h.mjs";',
      'loose.mjs': 'import "./h";',
      'host.cjs': 'exports.hasCache = Boolean(require.cache);',
    };
    const body = `await load('./c.mjs');
      for (const n of [2, 3]) { fs.writeFileSync('h.mjs', 'export default ' + n); await load('./c.mjs'); }
      const host = [(await import('./host.mjs')).default, (await import('./host.cjs')).hasCache, await import('./loose.mjs').catch(({ code }) => code)];
      return [calls.length, (await load('./c.mjs')).config, host];`;
    expect(run(files, body)).toEqual([1, { a: 3, b: 1 }, [1, true, 'ERR_MODULE_NOT_FOUND']]);
  });

  test('let Node run an ES module again, with no compiler', () => {
    const files = {
      'h.mjs': 'export default 1;',
      'c.mjs': 'import n from "./h.mjs"; export default { n };',
    };
    const body = `await load('./c.mjs'); fs.writeFileSync('h.mjs', 'export default 2;');
      return [(await load('./c.mjs')).config, Object.keys(require.cache).some((file) => file.includes('jiti'))];`;
    expect(run(files, body)).toEqual([{ n: 2 }, false]);
  });

  test('let Node run TypeScript, where it can', () => {
    const files = {
      'h.ts': 'export default 1 as number;',
      'c.ts':
        'import n from "./h"; import { sep } from "node:path"; export default { n, module: { sep } };',
    };
    const body = `const { config } = await load('./c.ts');
      return [config.n, Object.keys(require.cache).some((file) => file.includes('jiti')) === !process.features.typescript];`;
    expect(run(files, body)).toEqual([1, true]);
  });
});

test('under Jest, a module that the test has required is shared with a config', () => {
  const cwd = project({
    'a.cjs': 'require("node:path"); exports.A = class {};',
    'c.cjs': 'module.exports = { a: new (require("./a.cjs").A)() };',
  });
  const { A } = require(join(cwd, 'a.cjs'));
  expect(createEngine().resolveSync('./c.cjs', { cwd }).config.a).toBeInstanceOf(A);
});
