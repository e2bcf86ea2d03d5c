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
