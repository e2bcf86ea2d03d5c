import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { requestJson } from 'presetkit/daemon';
import { median } from './measure.mjs';
import { makeProject } from './project.mjs';
import { table, verdict } from './report.mjs';

const BIN = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [ROUNDS, REQUESTS] = [15, 40];

/** A whole process against a request on a new connection, both for the whole config. */
export async function daemon() {
  const cwd = makeProject({});
  const expected = JSON.parse(readFileSync(join(cwd, 'expected.json'), 'utf8'));
  expected.settings.name = '.';
  const cli = (/** @type {string[]} */ ...args) =>
    JSON.parse(execFileSync(process.execPath, [BIN, ...args, '--json'], { cwd, encoding: 'utf8' }));
  const { socket } = cli('daemon', 'start');
  const kinds = [
    { name: 'presetkit print', each: 1, ask: () => cli('print', '--name', 'demo') },
    {
      name: 'presetkit, warm request',
      each: REQUESTS,
      ask: () =>
        requestJson({
          socket,
          path: '/v1/print',
          body: { name: 'demo', processEnv: { ...process.env } },
        }),
    },
  ].map((kind) => ({ ...kind, times: /** @type {number[]} */ ([]), wrong: 0 }));
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const kind of kinds) {
        for (let n = 0; n < kind.each; n++) {
          const start = performance.now();
          const answer = await kind.ask();
          kind.times.push(performance.now() - start);
          if (!isDeepStrictEqual(answer, expected)) kind.wrong++;
        }
      }
    }
  } finally {
    cli('daemon', 'stop');
  }
  const [cold = NaN, warm = NaN] = kinds.map(({ times }) => median(times));
  table(
    'The daemon, on the project of 12 presets',
    Object.fromEntries(kinds.map(({ name, times, wrong }) => [name, { ms: median(times), wrong }])),
  );
  verdict('times as fast as the command', cold / warm, { atLeast: 20 });
}
