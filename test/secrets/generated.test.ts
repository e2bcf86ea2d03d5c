import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, projectWithPresetkit } from '../support/node';
import { write } from '../support/project';
import { ALWAYS_SECRET, FAILURES, projectOf, SOURCES } from './generate';

const ALL_PAIRS = Object.keys(SOURCES).length * Object.keys(FAILURES).length;
const [FIRST, COUNT] = (process.env.PRESETKIT_SEEDS ?? `0 ${ALL_PAIRS}`).split(' ').map(Number);

/** What a load says. Where a failure cannot arise in a source, the config loads, and starts with "[". */
const OUTCOMES = {
  none: /^\[/,
  derivedIsInvalid: /port: must be/,
  secretIsInvalid: /token: must|^\[/,
  neighbourIsInvalid: /port.*must be|^\[/,
  misspeltKey: /tokne|^\[/,
  syntax: /PARSE_FAILED|LOAD_FAILED|known key|^\[/,
  hookThrows: /HOOK_FAILED/,
  parserQuotes: /HOOK_FAILED/,
  presetThrows: /LOAD_FAILED|HOOK_FAILED/,
  missingPreset: /PRESET_NOT_FOUND|HOOK_FAILED/,
  warning: /UNMATCHED_PRESET/,
};

/** For each project: the outputs that have a trace of its secret, each with the text around that. */
function leaksOf(seeds, isGuarded) {
  const root = projectWithPresetkit();
  const cases = seeds.map((seed) => ({
    ...projectOf(seed, isGuarded),
    cwd: join(root, `p${seed}`),
  }));
  for (const { cwd, files } of cases) write(cwd, { '.git': '', ...files });
  write(root, {
    'cases.json': cases,
    'outputs.cjs': readFileSync(join(__dirname, 'outputs.cjs'), 'utf8'),
  });
  const env = { XDG_CACHE_HOME: join(root, 'cache'), NODE_ENV: undefined };
  const { stdout, stderr, status } = node(['outputs.cjs'], { cwd: root, env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const folder = join(root, 'cache/presetkit');
  const cache = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join();
  return JSON.parse(stdout).map((outputs, index) => {
    const { title, traces, failure } = cases[index];
    // Or the project would test something else than it says.
    expect([title, outputs.load]).toEqual([title, expect.stringMatching(OUTCOMES[failure])]);
    return Object.entries({ ...outputs, cache }).flatMap(([name, text]) => {
      const at = Math.max(...traces.map((trace) => text.indexOf(trace)));
      return at < 0 ? [] : `${title} | ${name}: ${text.slice(Math.max(at - 80, 0), at + 40)}`;
    });
  });
}

const seeds = Array.from({ length: COUNT }, (_, index) => FIRST + index);

test.each([0, 1, 2])(
  'a secret in any source is in no output and no file, whatever fails (%i)',
  (third) => {
    const own = seeds.filter((_, index) => Math.floor((index * 3) / COUNT) === third);
    expect(leaksOf(own, true).flatMap((leaks) => leaks.slice(0, 2))).toEqual([]);
  },
  120_000,
);

test('the same projects show the value if the tool does not call it a secret', () => {
  const first = Object.keys(SOURCES).flatMap((name, index) =>
    ALWAYS_SECRET.includes(name) ? [] : index,
  );
  expect(leaksOf(first, false).map((leaks) => leaks.length > 3)).toEqual(first.map(() => true));
}, 120_000);
