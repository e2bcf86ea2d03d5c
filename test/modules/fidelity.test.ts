// A module gives what Node gives, at the first load and at each later one.
import { installed, link } from '../support/project';
import { playerOf } from './player';

const DUAL = {
  'node_modules/dual/package.json': {
    exports: { dev: './dev.cjs', import: './i.mjs', require: './r.cjs' },
  },
  'node_modules/dual/i.mjs': 'export class A {}\nexport default { build: "import" };',
  'node_modules/dual/r.cjs': 'exports.A = class {}; exports.build = "require";',
  'node_modules/dual/dev.cjs': 'module.exports = { build: "dev" };',
};

describe.each(['load', 'loadSync'])('%s', (method) => {
  const { play, thrice } = playerOf(method);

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
