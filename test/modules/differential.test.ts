import { join } from 'node:path';
import { createEngine } from 'presetkit';
import { node, NODE_24, projectWithPresetkit } from '../support/node';
import { graphOf, PACKAGES, TYPES } from './generate';
import { play } from './play.cjs';

const [FIRST, COUNT] = (process.env.PRESETKIT_SEEDS ?? '1 30').split(' ').map(Number);

describe.each([
  ['JavaScript', { typed: false, waits: false }],
  ['JavaScript that awaits', { typed: false, waits: true }],
  ['TypeScript', { typed: true, waits: false }],
  ['TypeScript that awaits', { typed: true, waits: true }],
])('generated graphs of %s', (_, kind) => {
  const graphs = Array.from({ length: COUNT }, (_, n) => graphOf(FIRST + n, kind)).map(
    ({ entry, states }) => ({
      entry,
      states: states.map((files) => ({ ...TYPES, ...files })),
    }),
  );
  const judge = kind.typed ? NODE_24 : process.execPath;
  let cwd, expected;

  function outcomesOf(how, command = process.execPath) {
    const { stdout, stderr } = node([join(__dirname, 'play.cjs'), how], { cwd, command });
    if (how !== 'import') expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  function expectToAgree(outcomes) {
    for (const [n, loads] of expected.entries()) {
      const seed = FIRST + n;
      if (!loads[0].error) expect({ seed, loads: outcomes[n] }).toEqual({ seed, loads });
    }
  }

  beforeAll(() => {
    cwd = projectWithPresetkit({ ...PACKAGES, 'graphs.json': graphs });
    expected = judge && outcomesOf('import', judge);
  });
  const check = judge ? test : test.skip;

  check('are nearly all ones that Node runs', () => {
    const errors = expected.flatMap(([first]) => first.error ?? []);
    // Node 20.19.0 sees a circle where a module is both imported and required.
    const real = errors.filter((one) => process.version !== 'v20.19.0' || !/in a cycle/.test(one));
    expect(real.length).toBeLessThan(COUNT / 10);
  });

  check.each(kind.waits ? ['resolve'] : ['resolve', 'resolveSync'])(
    'give with %s what Node gives, before and after edits',
    (how) => {
      expectToAgree(outcomesOf(how));
    },
  );

  check('give the same under Jest, where the evaluator runs them', async () => {
    const engine = createEngine({ plain: true, merger: (_, next) => next });
    const load = async (file) => (await engine.resolve(file)).config;
    expectToAgree(await play(graphs, (n) => join(cwd, `jest-${n}-`), load));
  });
});
