import { createEngine } from '@presetkit/core';
import { createDeepMerge, deepMerge } from '@presetkit/merge-deep';
import { rootMerge } from '@presetkit/merge-root';
import { project } from '../../../test/support/project';

const COUNT = 150;
const upTo = (length) => Array.from({ length }, (_, n) => n);

/** Explains a config of many presets, each step as `[preset, wrote, value]`. */
function explainer(valuesOf, options = {}) {
  const files = Object.fromEntries(upTo(COUNT).map((n) => [`${n}.json`, valuesOf(n)]));
  const cwd = project({
    ...files,
    'app.json': { presets: Object.keys(files).map((name) => `./${name}`) },
  });
  const { explain } = createEngine({ name: 't', ...options }).resolveSync('./app.json', { cwd });
  return (path) =>
    explain(path).steps.map(({ source, wrote, value }) => [parseInt(source), wrote, value]);
}

test.each([
  ['the default merger', deepMerge],
  ['a merger of the user', (a, b) => ({ l: [...(a.l ?? []), ...b.l] })],
])('with %s, each step of a growing list has the list so far', (_, merger) => {
  const explain = explainer((n) => ({ l: [n] }), { merger });
  expect(explain('l')).toEqual(upTo(COUNT).map((n) => [n, [n], upTo(n + 1)]));
  expect(upTo(COUNT).map((n) => explain(['l', n]))).toEqual(upTo(COUNT).map((n) => [[n, n, n]]));
  expect(explain(['l', COUNT])).toEqual([]);
});

test('an item keeps its history while others are put before it, removed and patched', () => {
  const special = {
    50: { $remove: [{ id: 48 }] },
    100: { $patch: { match: { id: 2 }, set: { on: true } } },
  };
  const explain = explainer((n) => ({
    l: special[n] ?? { [n % 2 ? '$prepend' : '$append']: [{ id: n }] },
  }));
  expect([explain('l[0].id'), explain('l[76]'), explain('l[99]')]).toEqual([
    [[149, 149, 149]],
    [
      [2, { id: 2 }, { id: 2 }],
      [100, { on: true }, { id: 2, on: true }],
    ],
    [[52, { id: 52 }, { id: 52 }]],
  ]);
});

test('a preset that repeats an item of a unique list is in its history', () => {
  const merger = createDeepMerge({ arrays: 'unique' });
  const explain = explainer((n) => ({ l: n % 70 ? [n] : ['shared', n] }), { merger });
  expect([explain('l[0]'), explain('l[71]')]).toEqual([
    [0, 70, 140].map((n) => [n, 'shared', 'shared']),
    [[70, 70, 70]],
  ]);
});

test('a key of a wide object has the steps that write it, or replace what holds it', () => {
  const explain = explainer((n) => ({
    o: n === 100 ? { $replace: { k3: 'new' } } : { [`k${n}`]: n },
  }));
  expect([explain('o.k2'), explain('o.k3'), explain('o.k120'), explain('o').at(101)]).toEqual([
    [
      [2, 2, 2],
      [100, undefined, undefined],
    ],
    [
      [3, 3, 3],
      [100, 'new', 'new'],
    ],
    [[120, 120, 120]],
    [101, { k101: 101 }, { k3: 'new', k101: 101 }],
  ]);
});

test.each([
  [
    'replaces',
    rootMerge,
    [
      [7, 7, 7],
      [8, undefined, undefined],
    ],
  ],
  ['keeps', createDeepMerge({ rules: { o: 'keep' } }), [[7, 7, undefined]]],
])('a merger that %s a whole object decides on each of its keys', (_, merger, steps) => {
  expect(explainer((n) => ({ o: { [`k${n}`]: n } }), { merger })('o.k7')).toEqual(steps);
});

test('secrets are masked in every step of a long history', () => {
  const explain = explainer((n) => ({ o: { token: 'hunter2', [`k${n}`]: n } }), {
    secrets: ['o.token'],
  });
  expect(explain('o')[1]).toEqual([
    1,
    { token: '[secret]', k1: 1 },
    { token: '[secret]', k0: 0, k1: 1 },
  ]);
});
