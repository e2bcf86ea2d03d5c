// What is on the disk now counts, whatever Node remembers.
import { link } from '../support/project';
import { playerOf } from './player';

describe.each(['load', 'loadSync'])('%s', (method) => {
  const { play, thrice } = playerOf(method);

  test('a required file that is deleted is gone', () => {
    const files = {
      'local.js': { a: 1 },
      'c.cjs':
        'try { module.exports = require("./local.js"); } catch ({ code }) { module.exports = { code }; }',
    };
    const body = "const first = await load(); fs.rmSync('local.js'); return [first, await load()];";
    expect(play('c.cjs', files, body)).toEqual([{ a: 1 }, { code: 'MODULE_NOT_FOUND' }]);
  });

  test('a new file takes the place of one with a later extension', () => {
    const files = { 'b.json': { a: 1 }, 'c.cjs': 'module.exports = require("./b");' };
    const body =
      "const first = await load(); fs.writeFileSync('b.js', 'exports.a = 2'); return [first, await load()];";
    expect(play('c.cjs', files, body)).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test.each([
    ['now', 'v1', 'v2'],
    ['now.js', 'v1/index.js', 'v2/index.js'],
  ])('the link %s that is pointed elsewhere leads there', (name, before, after) => {
    const files = {
      'v1/index.js': { a: 1 },
      'v2/index.js': { a: 2 },
      [name]: link(before),
      'c.cjs': 'module.exports = require("./now");',
    };
    const body = `const first = await load(); fs.rmSync('${name}'); fs.symlinkSync('${after}', '${name}');
      return [first, await load()];`;
    expect(play('c.cjs', files, body)).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test("a change of the package's type counts", () => {
    const files = { 'package.json': { type: 'module' }, 'c.js': 'export default { a: 1 };' };
    const body = `const first = await load(); fs.writeFileSync('package.json', '{}');
      fs.writeFileSync('c.js', 'module.exports = { a: 2 };'); return [first, await load()];`;
    expect(play('c.js', files, body)).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test('an edit after the host has required a file shows once the cache is cleared', () => {
    const files = { 'b.cjs': 'exports.a = 1;', 'c.cjs': 'module.exports = require("./b.cjs");' };
    const body = "require('./b.cjs'); edit('b.cjs', '1', '2'); await load(); return load();";
    expect(play('c.cjs', files, body)).toEqual({ a: 2 });
  });

  test('a config that takes a file from the cache of require has it run again', () => {
    const files = {
      'b.cjs': 'module.exports = {};',
      'c.cjs': `const first = require("./b.cjs"); delete require.cache[require.resolve("./b.cjs")];
        exports.isSame = first === require("./b.cjs");`,
    };
    expect(thrice('c.cjs', files)).toEqual({ isSame: false });
  });

  test.each([
    [
      'cjs',
      'module.exports = { A: class {}, list: [] };',
      'const { list } = require("./b.cjs"); module.exports =',
    ],
    [
      'mjs',
      'export const list = [], test = /x/, f = () => 1;',
      'import { list } from "./b.mjs"; export const f = () => 1; export default',
    ],
  ])('what a .%s config does to its own helper does not add up', (extension, helper, start) => {
    const files = {
      [`b.${extension}`]: helper,
      [`c.${extension}`]: `${start} { n: list.push(0) };`,
    };
    expect(thrice(`c.${extension}`, files)).toEqual({ n: 1 });
  });

  test('import.meta.resolve of an import has no trace of a reload', () => {
    const files = {
      'b.mjs': '',
      'c.mjs':
        'import "./b.mjs"; export default { name: import.meta.resolve("./b.mjs").split("/").pop() };',
    };
    expect(thrice('c.mjs', files)).toEqual({ name: 'b.mjs' });
  });
});

test.each(['throw new Error("No");', 'export default (,'])(
  'a file below a computed import loads once %j is mended',
  (text) => {
    const files = {
      'c.mjs': 'const name = "b"; export default { a: (await import(`./${name}.mjs`)).default };',
      'b.mjs': 'export { default } from "./d.mjs";',
      'd.mjs': text,
    };
    const body = `const all = [];
      for (const next of ['export default 1;', ${JSON.stringify(text)}, 'export default 2;', '']) {
        all.push(await load().catch(() => 'fails'));
        fs.writeFileSync('d.mjs', next);
      }
      return all;`;
    expect(playerOf('load').play('c.mjs', files, body)).toEqual([
      'fails',
      { a: 1 },
      'fails',
      { a: 2 },
    ]);
  },
);
