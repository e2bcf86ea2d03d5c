import { inNode, projectWithPresetkit } from '../support/node';
import { installed, link } from '../support/project';

/**
 * Runs steps against a watching store, and gives the event that followed each. That the process
 * ends by itself shows that close leaves no handle open.
 */
function eventsAfter(files, steps, options = {}) {
  return inNode(
    projectWithPresetkit({ '.git': '', ...files }),
    `const store = require('presetkit/live').createStore({ name: 't', watch: true, debounceMs: 20, user: false, ...${JSON.stringify(options)} });
    const put = (file, text) => (fs.mkdirSync(require('path').dirname(file), { recursive: true }), fs.writeFileSync(file, text));
    const byRename = (file, text) => (put(file + '~', text), fs.renameSync(file + '~', file));
    await store.reload().catch(() => {});
    const seen = [];
    for (const [step, wanted] of [${steps.map(([code, wanted = 'change']) => `[() => { ${code} }, '${wanted}']`)}]) {
      // A missed change then fails the test by name, and not by its time-out.
      const timer = setTimeout(() => { throw new Error('No ' + wanted + ' after ' + step); }, 20000);
      const event = new Promise((done) => store.once(wanted, done));
      step();
      const { code } = await event;
      clearTimeout(timer);
      seen.push(code ? [code, store.getAll()] : store.getAll());
    }
    await store.close();
    return process.env.T_N ?? seen;`,
  );
}

describe('a watching store', () => {
  test.each([
    ['cjs', 'module.exports = { n: require("./lib/h.cjs").n };', 'exports.n = '],
    ['mjs', 'import { n } from "./lib/h.mjs"; export default { n };', 'export const n = '],
    [
      'cjs',
      'module.exports = () => ({ n: require(["./lib", "h.cjs"].join("/")).n });',
      'exports.n = ',
    ],
    [
      'mjs',
      'export default { n: (await import(["./lib", "h.mjs"].join("/"))).n };',
      'export const n = ',
    ],
    ['ts', 'import { n } from "./lib/h"; export default { n };', 'export const n = '],
  ])('case 30: follows a helper of a .%s config (%#)', (extension, config, helper) => {
    const steps = [2, 3].map((n) => [`put('lib/h.${extension}', '${helper}${n}')`]);
    expect(
      eventsAfter(
        { [`t.config.${extension}`]: config, [`lib/h.${extension}`]: `${helper}1` },
        steps,
      ),
    ).toEqual([{ n: 2 }, { n: 3 }]);
  });

  test('case 31: follows saves by rename, and keeps the last good value', () => {
    const steps = [
      ["byRename('.trc', 'n: 2')"],
      ["byRename('.trc', '{')", 'error'],
      ["byRename('.trc', 'n: 3')"],
    ];
    expect(eventsAfter({ '.trc': 'n: 1' }, steps)).toEqual([
      { n: 2 },
      ['PARSE_FAILED', { n: 2 }],
      { n: 3 },
    ]);
  });

  test('case 32: follows .env, and never touches process.env', () => {
    const steps = [["put('.env', 'T_N=2')"], ["put('.env', '')"]];
    expect(eventsAfter({}, steps, { dotenv: true, defaults: { n: 1 } })).toEqual([
      { n: 2 },
      { n: 1 },
    ]);
  });

  test('follows a config that appears, a preset that is missing at first, and an installed one', () => {
    const steps = [
      ["put('.config/trc.yml', 'presets: [a]')"],
      ["put('node_modules/t-preset-a/index.js', 'exports.a = 2')"],
      ["put('.config/trc.yml', 'presets: [../new/p]')", 'error'],
      ["put('new/p.json', '{\"p\": 1}')"],
      ["fs.rmSync('.config/trc.yml')"],
    ];
    expect(eventsAfter(installed('t-preset-a', { a: 1 }), steps)).toEqual([
      { a: 1 },
      { a: 2 },
      ['PRESET_NOT_FOUND', { a: 2 }],
      { p: 1 },
      {},
    ]);
  });

  test('recovers from a first load that failed', () => {
    expect(eventsAfter({ '.trc': '{' }, [["put('.trc', 'n: 1')", 'first']])).toEqual([{ n: 1 }]);
  });

  test('follows a link that is swapped under the file, as in a Kubernetes mount', () => {
    const files = {
      'm/..v1/c.yml': 'n: 1',
      'm/..data': link('m/..v1'),
      'm/c.yml': link('m/..data/c.yml'),
    };
    const swap = (n) => [
      `put('m/..v${n}/c.yml', 'n: ${n}'); fs.symlinkSync('..v${n}', 'm/..tmp'); fs.renameSync('m/..tmp', 'm/..data');${n > 2 ? ` fs.rmSync('m/..v${n - 1}', { recursive: true })` : ''}`,
    ];
    expect(eventsAfter(files, [2, 3, 4].map(swap), { file: 'm/c.yml' })).toEqual([
      { n: 2 },
      { n: 3 },
      { n: 4 },
    ]);
  });

  test('follows a folder that is removed and made again, slowly or at once', () => {
    const remove = "fs.rmSync('conf', { recursive: true });";
    const make = (n) => `put('conf/deep/c.yml', 'n: ${n}');`;
    const steps = [[remove, 'error'], [make(2)], [remove + make(3)], [make(4)]];
    expect(eventsAfter({ 'conf/deep/c.yml': 'n: 1' }, steps, { file: 'conf/deep/c.yml' })).toEqual([
      ['CONFIG_NOT_FOUND', { n: 1 }],
      { n: 2 },
      { n: 3 },
      { n: 4 },
    ]);
  });
});

test('a reload runs a config again, but its new functions and instances are no change', () => {
  const config =
    'class P { f = () => 1 }\nmodule.exports = { f: () => 1, p: new P(), r: /a/, n: +require("fs").readFileSync("n") };';
  const versions = inNode(
    projectWithPresetkit({ '.git': '', 't.config.js': config, n: '1' }),
    `const store = require('presetkit/live').createStore({ name: 't' });
    const changes = [];
    store.on('change', (_, __, paths) => changes.push(paths));
    const versions = [(await store.reload()).version, (await store.reload()).version];
    fs.writeFileSync('n', '2');
    return [...versions, (await store.reload()).version, changes];`,
  );
  expect(versions).toEqual([1, 1, 2, [['n']]]);
});

test('a function of an ES module is no change either', () => {
  const files = {
    '.git': '',
    't.config.mjs': 'import { sep } from "node:path"; export default { f(a){ return a+sep } }',
  };
  const body = `const store = require('presetkit/live').createStore({ name: 't' });
    return [(await store.reload()).version, (await store.reload()).version];`;
  expect(inNode(projectWithPresetkit(files), body)).toEqual([1, 1]);
});
