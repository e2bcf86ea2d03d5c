// What loads although Node would refuse it.
import { installed } from '../support/project';
import { playerOf } from './player';

describe.each(['load', 'loadSync'])('%s', (method) => {
  const { play, thrice } = playerOf(method);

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

  test('a helper that Node refuses to link has its values, also where require is watched', () => {
    const files = {
      'd.json': { a: 1 },
      'h.ts': 'import data from "./d.json"; export const { a } = data;',
      'c.ts': '// We require a version.\nimport { a } from "./h"; export default { a };',
    };
    expect(thrice('c.ts', files)).toEqual({ a: 1 });
  });

  test('TypeScript loads quietly with a library that has no main field', () => {
    const files = {
      'node_modules/lib/package.json': { type: 'module' },
      'node_modules/lib/index.js': 'export default 1;',
      'c.ts': 'import a from "lib"; export default { a };',
    };
    expect(thrice('c.ts', files)).toEqual({ a: 1 });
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

    test('may be in UTF-16', () => {
      const utf16 = Buffer.from(`\uFEFF${JSON.stringify(pathsTo('app'))}`, 'utf16le');
      expect(thrice('c.ts', { ...files, 'tsconfig.json': utf16 })).toEqual({ a: 'app', b: 'app' });
    });

    test('that cannot be read are named where an import is not found', () => {
      const broken = { ...files, 'tsconfig.json': pathsTo('app', { extends: 'gone' }) };
      expect(play('c.ts', broken, 'return load().catch((error) => error.message);')).toContain(
        "the paths of tsconfig.json were not read: File 'gone' not found",
      );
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
});
