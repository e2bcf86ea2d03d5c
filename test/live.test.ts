import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';
import { installed, link } from './support/project';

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
    ['ts', 'import { n } from "./lib/h"; export default { n };', 'export const n = '],
  ])('case 30: follows a helper of a .%s config', (extension, config, helper) => {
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

describe('saving', () => {
  const OPEN =
    "const store = require('presetkit/live').createStore({ name: 't', user: false }); await store.reload();";
  const start = (cwd, body) =>
    spawn(process.execPath, ['-e', `(async () => { ${OPEN} ${body} })()`], {
      cwd,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
  const textWith = (n) => `{\n  "n": ${n},\n  // The rest\n  "pad": "${'x'.repeat(20_000)}"\n}\n`;

  test('200 kills leave the old or the new file whole, and the next save clears up', async () => {
    const cwd = projectWithPresetkit({ '.git': '', '.trc.json': textWith(0) });
    const outcomes = new Set();
    for (let round = 1; round <= 200; round++) {
      const before = readFileSync(join(cwd, '.trc.json'), 'utf8');
      // The process kills itself at one of the calls by which a save changes the disk; in a write, half way.
      const body = `await store.set('n', ${round});
        const fs = require('fs');
        let calls = ${round % 16};
        for (const name of ['mkdirSync', 'writeFileSync', 'fchmodSync', 'fsyncSync', 'renameSync', 'rmSync', 'rmdirSync']) {
          const real = fs[name];
          fs[name] = (...args) => {
            if (calls-- > 0) return real(...args);
            if (name === 'writeFileSync') real(args[0], args[1].slice(0, args[1].length / 2));
            process.kill(process.pid, 'SIGKILL');
          };
        }
        await store.save();
        process.kill(process.pid, 'SIGKILL');`;
      expect(await once(start(cwd, body), 'close')).toEqual([null, 'SIGKILL']);
      outcomes.add([before, textWith(round)].indexOf(readFileSync(join(cwd, '.trc.json'), 'utf8')));
    }
    expect([...outcomes].sort()).toEqual([0, 1]);
    await once(start(cwd, "await store.set('n', -1); await store.save();"), 'close');
    expect(readdirSync(cwd).sort()).toEqual(['.git', '.trc.json', 'node_modules']);
  }, 300_000);

  test('two processes that save different keys lose nothing', async () => {
    const cwd = projectWithPresetkit({ '.git': '', '.trc.yml': '# Shared\n' });
    const children = ['a', 'b'].map((name) =>
      start(
        cwd,
        `for (let n = 0; n < 40; n++) { await store.set('${name}' + n, n); await store.save(); }`,
      ),
    );
    expect(await Promise.all(children.map((child) => once(child, 'close')))).toEqual([
      [0, null],
      [0, null],
    ]);
    const lines = ['a', 'b'].flatMap((name) =>
      Array.from({ length: 40 }, (_, n) => `${name}${n}: ${n}`),
    );
    expect(readFileSync(join(cwd, '.trc.yml'), 'utf8').trim().split('\n').sort()).toEqual(
      ['# Shared', ...lines].sort(),
    );
  });

  test('a write that fails leaves the file as it was', async () => {
    const cwd = projectWithPresetkit({ '.git': '', '.trc.json': textWith(0) });
    const script = `process.on('SIGXFSZ', () => {}); (async () => { ${OPEN} await store.set('n', 1); await store.save().catch(({ code }) => console.log(code, store.get('n'))); })()`;
    // A limit on the size of files, as a full disk would be.
    const child = spawn(
      'bash',
      ['-c', 'ulimit -f 8; exec "$0" -e "$1"', process.execPath, script],
      { cwd },
    );
    const [output] = await once(child.stdout, 'data');
    await once(child, 'close');
    expect([
      String(output),
      readFileSync(join(cwd, '.trc.json'), 'utf8'),
      readdirSync(cwd).length,
    ]).toEqual(['WRITE_FAILED 1\n', textWith(0), 3]);
  });
});
