import { createEngine } from '@presetkit/core';
import { failure, project } from '../../../test/support/project';

const items = { when: ({ os }) => os !== 'plan9', name: ({ name }) => name, omit: ['os', 'name'] };
const cwd = () =>
  project({
    'c.yml':
      '- { name: base, a: 1 }\n- { os: plan9, a: 2, presets: [[./p, false]] }\n- { os: linux, b: 3, presets: [./p], $env: { test: { b: 4 } } }',
    'p.json': { c: 1 },
    'one.yml': 'os: plan9\na: 1',
  });
const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);

test('an item that applies is a layer of its name, without its condition', () => {
  const { config, layers, explain } = createEngine({ items }).resolveSync('./c.yml', {
    cwd: cwd(),
    env: 'x',
  });
  expect([config, layers.map(({ source }) => source), explain('b').steps[0].line]).toEqual([
    { a: 1, b: 3, c: 1 },
    ['base', 'p.json', 'c.yml (item 3)'],
    3,
  ]);
});

test('the graph has what was skipped only if it is asked for', () => {
  const { graph } = createEngine({ items }).resolveSync('./c.yml', { cwd: cwd(), env: 'x' });
  const skipped = flatten(graph({ skipped: true })).filter(({ status }) => status === 'skipped');
  expect([
    flatten(graph()).map(({ id }) => id),
    skipped.map(({ source, condition }) => [source, condition]),
  ]).toEqual([
    [0, 1, 2, 3],
    [
      ['c.yml (item 2)', { os: 'plan9' }],
      ['c.yml (item 3) ($env.test)', undefined],
    ],
  ]);
});

test('a config that is no list is an item only with "single"', () => {
  const load = (single) =>
    createEngine({ items: { ...items, single } }).resolveSync('./one.yml', { cwd: cwd() }).config;
  expect([load(false), load(true)]).toEqual([{ os: 'plan9', a: 1 }, {}]);
});

test.each([
  [() => JSON.parse('{'), { code: 'INVALID_CONFIG', line: 1 }],
  [async () => true, { code: 'INVALID_OPTIONS' }],
])('a "when" that throws or gives a promise is an error', (when, expected) => {
  expect(
    failure(() => createEngine({ items: { when } }).resolveSync('./c.yml', { cwd: cwd() })),
  ).toMatchObject(expected);
});

test('the keys have the order in which a process hook gives them', () => {
  const engine = createEngine({
    keys: { o: { process: ({ current, value }) => ({ ...value, ...current }) } },
  });
  const result = engine.resolveSync({ presets: [{ o: { a: 1 } }], o: { z: 1 } });
  expect([result.config, result.masked()].map(({ o }) => Object.keys(o).join())).toEqual([
    'z,a',
    'z,a',
  ]);
});
