// A module that fails has run once, and loads once its cause is gone.
import { playerOf } from './player';

describe.each(['load', 'loadSync'])('%s', (method) => {
  const { play } = playerOf(method);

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

  test.each([
    ['c.mjs', 'b.cjs', 'exports.a = (,'],
    ['c.ts', 'b.cjs', 'exports.a = (,'],
    ['c.mjs', 'b.mjs', 'export default (,'],
    ['c.ts', 'b.json', '{ "a": ? }'],
  ])('%s names the line of a syntax error in %s', (config, helper, text) => {
    const files = { [helper]: `\n\n${text}`, [config]: `import "./${helper}"; export default {};` };
    const body =
      "return load().catch(({ code, file, line }) => [code, require('path').basename(file), line]);";
    expect(play(config, files, body)).toEqual(['PARSE_FAILED', helper, 3]);
  });

  test.each(['mjs', 'ts'])('a .%s file has the line of the import that failed', (extension) => {
    const outcome = (id) =>
      play(
        `c.${extension}`,
        {
          'b.mjs': '\n\nthrow new Error("No");',
          [`c.${extension}`]: `\nimport "${id}";\nexport default {};`,
        },
        'return load().catch(({ line, message }) => ({ line, message }));',
      );
    expect(outcome('missing').line).toBe(2);
    expect(outcome('./b.mjs')).toEqual({
      line: 2,
      message: expect.stringContaining('thrown in b.mjs:3'),
    });
  });

  test('a class that the host has imported stays the same after the config threw', () => {
    const files = {
      'a.mjs': 'export class A {}',
      'c.mjs': 'import { A } from "./a.mjs"; fail(); export default { a: new A() };',
    };
    const body = `const { A } = await import('./a.mjs'); const { code } = await failure();
      edit('c.mjs', 'fail();', ''); return [code, (await load()).a instanceof A];`;
    expect(play('c.mjs', files, body)).toEqual(['LOAD_FAILED', true]);
  });

  const latin = (text) => Buffer.from(text, 'latin1');

  test.each(['cjs', 'mjs'])(
    'a .%s helper that is not UTF-8 is read as by Node, until it is mended',
    (extension) => {
      const text = `${extension === 'cjs' ? 'module.exports =' : 'export default'} "é";`;
      const files = {
        [`h.${extension}`]: latin(text),
        'c.mjs': `import a from "./h.${extension}"; export default { a };`,
      };
      const body = `const first = await load(); edit('h.${extension}', '\\uFFFD', 'é'); return [first, await load()];`;
      expect(play('c.mjs', files, body)).toEqual([{ a: '\uFFFD' }, { a: 'é' }]);
    },
  );

  test('a TypeScript helper that is not UTF-8 is refused', () => {
    const files = {
      'h.ts': latin('export default "é";'),
      'c.ts': 'export { default } from "./h.ts";',
    };
    expect(play('c.ts', files, 'return failure();').code).toBe('PARSE_FAILED');
  });
});
