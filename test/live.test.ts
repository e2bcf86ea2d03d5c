import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectWithPresetkit } from './support/node';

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
