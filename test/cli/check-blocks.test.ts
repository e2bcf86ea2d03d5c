import { basename } from 'node:path';
import { installed, project } from '../support/project';
import { cli, demo, json, TOOL } from './support';

function problemsOf(files, args = 'check', env = {}) {
  const report = json(demo(files), args, env);
  return (report.error ?? report).problems.map(
    ({ severity, file, line, message }) =>
      `${severity} ${basename(file)}:${line} ${message.split('\n')[0]}`,
  );
}
const config = (...lines) => ({ 't.config.yaml': ['port: 1', ...lines].join('\n') });

test('a typo in a block that does not apply fails the check, with its line and a hint', () => {
  const { status, stdout } = cli(demo(config('$env:', '  production:', '    prot: 2')), 'check');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /prot: is not a known key\n +in +t.config.yaml:4:5[^]*Did you mean "port"/,
  );
});

test('every block is judged, also where another one or a variable sets the same key', () => {
  const files = config(
    '$overrides:',
    '  - { files: a, port: x }',
    '  - { files: b, port: 2 }',
    '  - files: c',
    '    $env:',
    '      test: { hosts: { $append: [1] } }',
    '$env:',
    '  a: { log: inf }',
  );
  expect(problemsOf(files).sort()).toEqual([
    'error t.config.yaml:3 port: must be an integer, but is "x"',
    'error t.config.yaml:7 hosts[0]: must be a string, but is 1',
    'error t.config.yaml:9 log: must be "info" or "debug", but is "inf"',
  ]);
  expect(problemsOf(config('$env: { a: { port: x } }'), 'check', { T_PORT: '2' })).toEqual([
    'warning t.config.yaml:2 port: must be an integer. The config is valid only because a later layer replaces it',
  ]);
});

test('blocks in presets, and the presets that a block lists, are judged', () => {
  expect(
    problemsOf({
      ...config(
        'presets: [./a.yaml]',
        '$env:',
        '  a: { presets: [./b.yaml] }',
        '  b: { presets: [nothing] }',
      ),
      'a.yaml': '$overrides:\n  - files: a\n    hots: []',
      'b.yaml': 'lgo: info\n$overrides: [{ files: a, db: { usr: u } }]',
    }).sort(),
  ).toEqual([
    'error a.yaml:3 hots: is not a known key',
    'error b.yaml:1 lgo: is not a known key',
    'error b.yaml:2 db.usr: is not a known key',
    'error t.config.yaml:5 Cannot find preset "nothing"',
  ]);
});

test("a block's options for a preset are judged", () => {
  const preset =
    'module.exports = Object.assign(() => ({}), { optionsSchema: { additionalProperties: false } });';
  expect(
    problemsOf({
      ...installed('t-preset-p', preset),
      ...config('presets: [p]', '$env:', '  a: { presetOptions: { p: { x: 1 } } }'),
    }),
  ).toEqual([
    'error t.config.yaml:4 The options of "t-preset-p" are not valid: x: is not a known key',
  ]);
});

test('a fault of the config is reported once, beside those of its blocks', () => {
  expect(
    problemsOf(config('hosts: [1]', '$env:', '  a: { hosts: { $prepend: [a] }, x: 1 }', '  b: {}')),
  ).toEqual([
    'error t.config.yaml:2 hosts[0]: must be a string, but is 1',
    'error t.config.yaml:4 x: is not a known key',
  ]);
});

test('a block may build on an earlier one, but not on nothing', () => {
  const blocks = (match) =>
    config(
      '$overrides:',
      "  - { files: '*.ts', hosts: [a] }",
      `  - { files: '*.test.ts', hosts: { $patch: { match: ${match}, set: b } } }`,
    );
  expect([problemsOf(blocks('a')), problemsOf(blocks('z'))]).toEqual([
    [],
    [expect.stringMatching(/^error t.config.yaml:4 \$patch matches none/)],
  ]);
});

test('another environment may get a required key from its variables', () => {
  expect(
    problemsOf(
      { 't.config.yaml': '$env: { dev: { port: 1 }, production: { log: info } }' },
      'check --env dev',
    ),
  ).toEqual([]);
});

test('a config that cannot run in another environment leaves that block unchecked, and says so', () => {
  const preset =
    "module.exports = (_, { env }) => { if (env === 'production') throw new Error('no key'); return {}; };";
  expect(
    problemsOf({
      ...installed('t-preset-p', preset),
      ...config('presets: [p]', '$env: { production: {} }'),
    }),
  ).toEqual([
    expect.stringMatching(
      /^warning .* t.config.yaml \(\$env.production\) is not checked, .*no key/,
    ),
  ]);
});

test('a secret in a block that does not apply is not shown', () => {
  const { status, stdout, stderr } = cli(
    demo(config('$env:', '  a: { db: { password: 987654321 } }')),
    'check',
  );
  expect([status, /987654321/.test(stdout + stderr)]).toEqual([1, false]);
});

test('a preset that many blocks lead to is judged once, and not once for each way', () => {
  const levels = Array.from({ length: 20 }, (_, level) => [
    `${level}.json`,
    level === 19
      ? { x: 1 }
      : { $overrides: ['a', 'b'].map((files) => ({ files, presets: [`./${level + 1}.json`] })) },
  ]);
  expect(
    problemsOf({
      'tool.json': { ...TOOL, limits: { presetDepth: 100 } },
      ...Object.fromEntries(levels),
      ...config('presets: [./0.json]'),
    }),
  ).toEqual(['error 19.json:2 x: is not a known key']);
});

test("a dialect's own blocks are judged", () => {
  const cwd = project({
    '.git': '',
    '.eslintrc.yml': 'root: true\noverrides:\n  - files: a\n    extends: [nothing]',
  });
  expect(json(cwd, 'check').error.problems).toMatchObject([{ code: 'PRESET_NOT_FOUND', line: 4 }]);
});
