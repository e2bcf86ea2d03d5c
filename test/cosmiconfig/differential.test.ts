import { join } from 'node:path';
import { node } from '../support/node';
import { project, repository } from '../support/project';
import { caseOf } from './generate';

const [FIRST, COUNT] = (process.env.PRESETKIT_SEEDS ?? '1 80').split(' ').map(Number);

describe.each(['cosmiconfig', 'cosmiconfigSync'])('%s on generated folders', (name) => {
  let ours, theirs;

  beforeAll(() => {
    const cases = Array.from({ length: COUNT }, (_, n) => caseOf(FIRST + n));
    const cwd = project({ 'cases.json': cases });
    const play = (library) => {
      const args = ['--no-warnings', join(__dirname, 'play.cjs'), library, name];
      const { stdout, stderr } = node(args, { cwd });
      expect(stderr).toBe('');
      return JSON.parse(stdout);
    };
    ours = play(join(repository, 'dist/cosmiconfig.js'));
    theirs = play(join(repository, 'bench/node_modules/cosmiconfig-9'));
  });

  test('finds configs, empty files, nothing and errors', () => {
    const all = theirs.outcomes.flat();
    const count = (test) => all.filter(test).length;
    expect(count((one) => one?.json)).toBeGreaterThan(COUNT * 3);
    expect(count((one) => one?.isEmpty)).toBeGreaterThan(COUNT / 20);
    expect(count((one) => one?.error === 'ENOENT')).toBeGreaterThan(COUNT / 20);
  });

  test('gives what cosmiconfig 9 gives, call by call', () => {
    for (const [n, calls] of theirs.outcomes.entries())
      expect({ seed: FIRST + n, calls: ours.outcomes[n] }).toEqual({ seed: FIRST + n, calls });
  });

  test('explains each value by the file and line that have it', () => {
    expect(ours.checks.length).toBeGreaterThan(COUNT * 5);
    expect(ours.checks.filter((check) => check !== true).slice(0, 10)).toEqual([]);
  });
});
