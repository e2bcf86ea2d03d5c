import { join } from 'node:path';
import { installed, link, project, repository } from '../support/project';
import { cli, json } from './support';

function withPresets(presets, config) {
  const files = Object.entries(presets).map(([name, value]) =>
    installed(`t-preset-${name}`, value),
  );
  return project(Object.assign({ 't.config.json': config }, ...files));
}

const conflictsIn = (cwd, flags = '--name t') =>
  json(cwd, `check ${flags}`).problems.flatMap(({ conflicts = [] }) =>
    conflicts.map(({ path, loser, winner }) =>
      `${path.join('.')} ${loser.source} ${winner.source}`.replaceAll('t-preset-', ''),
    ),
  );

test('two presets that disagree get a hint with both lines', () => {
  const cwd = withPresets({ a: { port: 1 }, b: { log: 1, port: 2 } }, { presets: ['a', 'b'] });
  expect(cli(cwd, 'check --name t')).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      'hint: t-preset-b overrides port of t-preset-a, and neither lists the other',
      '  port: t-preset-a/index.js:2 loses to t-preset-b/index.js:3',
      '  in   node_modules/t-preset-b/index.js:3:3',
      '  Only their order decides. If that is not intended, swap them, or set the key in the config.',
      '',
      't.config.json: 1 hint',
      '',
    ].join('\n'),
  });
});

test.each([
  ['the project sets the key', { a: { k: 1 }, b: { k: 2 } }, { k: 3 }, []],
  [
    'the project removes its parent',
    { a: { o: { k: 1 } }, b: { o: { k: 2 } } },
    { o: { $replace: {} } },
    [],
  ],
  ['they agree', { a: { k: 1 }, b: { k: 1 } }, {}, []],
  ['lists and objects merge', { a: { k: [1], o: { x: 1 } }, b: { k: [2], o: { y: 1 } } }, {}, []],
  ['a list is replaced', { a: { k: [1] }, b: { k: { $replace: [2] } } }, {}, ['k a b']],
  [
    'an object is replaced by a single value',
    { a: { k: { x: 1 } }, b: { k: false } },
    {},
    ['k a b'],
  ],
  [
    'the later lists the earlier too',
    { a: { k: 1 }, b: { presets: ['c'], k: 2 }, c: { presets: ['a'] } },
    {},
    [],
  ],
  ['a lister has settled it', { a: { presets: ['c'], k: 2 }, b: { k: 2 }, c: { k: 1 } }, {}, []],
  [
    "the later's own base stands between",
    { a: { k: 1 }, b: { presets: ['c'], k: 3 }, c: { k: 2 } },
    {},
    ['k a b'],
  ],
])('conflicts where %s', (_, presets, own, expected) => {
  expect(conflictsIn(withPresets(presets, { presets: ['a', 'b'], ...own }))).toEqual(expected);
});

test('airbnb-base with prettier is one short hint, without the rules that both turn off or the project sets', () => {
  const cwd = project({
    node_modules: link(join(repository, 'test/real-tools/node_modules')),
    '.eslintrc.json': { root: true, extends: ['airbnb-base', 'prettier'], rules: { semi: 2 } },
  });
  const { problems } = json(cwd, 'check --dialect eslintrc');
  expect(problems.map(({ code, message }) => [code, message.split('\n').length])).toEqual([
    ['PRESET_CONFLICT', 7],
  ]);
  const rules = problems[0].conflicts.map(({ path }) => path[1]);
  expect(['quotes', 'semi', 'wrap-regex'].map((rule) => rules.includes(rule))).toEqual([
    true,
    false,
    false,
  ]);
});
