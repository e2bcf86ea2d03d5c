// How presetkit shares the process with its host.
import { join } from 'node:path';
import { createEngine } from 'presetkit';
import { inNode, projectWithPresetkit } from '../support/node';
import { project } from '../support/project';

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
