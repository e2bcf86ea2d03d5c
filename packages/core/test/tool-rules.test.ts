import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { failure, installed, project } from '../../../test/support/project';

describe('blocks', () => {
  const cwd = project({
    'a.yml': 'l: [a]',
    'c.yml':
      'l: [own]\n$env: { x: { l: [env] } }\non:\n  - { if: false, l: [no] }\n  - { if: true, extends: ./a, l: [block] }',
  });
  const resolve = (on) =>
    createEngine({
      blocks: { on: { when: (block) => block.if, omit: ['if'], ...on } },
    }).resolveSync('./c.yml', { cwd, env: 'x' });

  test('follow their config, with their own presets and lines', () => {
    const { config, explain } = resolve();
    expect(config).toEqual({ l: ['own', 'a', 'block', 'env'] });
    expect(explain('l[2]').steps).toMatchObject([{ source: 'c.yml (on[1])', line: 5 }]);
  });

  test('may have their presets under the config', () => {
    expect(resolve({ presetsFirst: true }).config.l).toEqual(['a', 'own', 'block', 'env']);
  });

  test.each([
    [{ when: () => JSON.parse('{') }, { code: 'INVALID_CONFIG', line: 4 }],
    [{ when: async () => true }, { code: 'INVALID_OPTIONS' }],
    [{ omitt: [] }, { hint: 'Did you mean "omit"?' }],
  ])('a faulty one is an error (%#)', (on, expected) =>
    expect(failure(() => resolve(on))).toMatchObject(expected),
  );

  test.each([false, true])(
    'one that contains itself is a cycle, with presetsFirst: %s',
    (presetsFirst) => {
      const block = {};
      block.on = [block];
      expect(
        failure(() =>
          createEngine({ blocks: { on: { when: () => true, presetsFirst } } }).resolveSync(block),
        ).code,
      ).toBe('CYCLE');
    },
  );
});

test('a preset knows its surroundings, which are not enumerable', () => {
  const cwd = project({
    ...installed('a', 'module.exports = (_, context) => context.api(context);'),
    ...installed('b', '', 'node_modules/a'),
    'sub/c.json': { presets: ['a'] },
  });
  const api = ({ source, via, from, project: folder, filename, find, ...rest }) => ({
    source,
    via,
    from,
    folder,
    filename,
    found: [find('b'), find('b', cwd) ?? null],
    keys: Object.keys(rest),
  });
  expect(
    createEngine({ api }).resolveSync('./sub/c.json', { cwd, filename: 'x.js' }).config,
  ).toEqual({
    source: 'a',
    via: ['c.json'],
    from: join(cwd, 'sub'),
    folder: join(cwd, 'sub'),
    filename: join(cwd, 'x.js'),
    found: [join(cwd, 'node_modules/a/node_modules/b/index.js'), null],
    keys: ['api', 'env', 'dirname', 'file', 'config'],
  });
});

test('the resolve hook may pick a part of a file, which keeps its lines', () => {
  const cwd = project({ 'all.yml': 'sets:\n  a: { n: 1 }\n  b: { n: 2 }' });
  const engine = createEngine();
  engine.hooks.resolve.tap('sets', ({ id }) => ({ file: './all.yml', key: ['sets', id] }));
  const { steps } = engine.resolveSync({ presets: ['a', 'b'] }, { cwd }).explain('n');
  expect(steps.map(({ source, line }) => [source, line])).toEqual([
    ['a', 2],
    ['b', 3],
  ]);
  expect(failure(() => engine.resolveSync('c', { cwd }))).toMatchObject({
    code: 'PRESET_NOT_FOUND',
    hint: 'It has: a, b.',
  });
});

test.each([
  ['a.json', '.json'],
  ['.arc', '.json'],
  ['.arc', ''],
  ['a.conf', '*'],
])('%s is read as JSON5 under formats[%j], with lines', (name, key) => {
  const cwd = project({ [name]: "{\n  a: 'x',\n}" });
  expect(
    createEngine({ formats: { [key]: 'json5' } })
      .resolveSync(`./${name}`, { cwd })
      .explain('a').steps,
  ).toMatchObject([{ line: 2, value: 'x' }]);
});

test('plain refuses a merger that would apply directives', () => {
  expect(failure(() => createEngine({ plain: true })).code).toBe('INVALID_OPTIONS');
});
